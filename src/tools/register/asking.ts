// Asks Node where an import leads, through every hook that the program has, and loads nothing.
import Module, { createRequire, type ResolveHook, type ResolveHookContext } from "node:module";

type Next = (specifier: string, context: ResolveHookContext) => Module.ResolveFnOutput;
type Load = (url: string, context: object) => Module.LoadFnOutput;

/** What the typings of Node 20 lack. */
export type RegisterHooks = (hooks: {
  resolve?(specifier: string, context: ResolveHookContext, next: Next): ReturnType<Next>;
  load?(url: string, context: object, next: Load): ReturnType<Load>;
}) => { deregister(): void };

/** As it was before this package began to watch it. */
export const { registerHooks } = Module as { registerHooks?: RegisterHooks };

interface Question {
  readonly specifier: string;
  readonly parentURL: string;
  answer?: string;
}

/** Each question is a specifier of its own, since Node remembers the answers. */
let count = 0;
const nextKey = (): string => `augmented-question:${count++}`;

/** Where a question itself leads. */
const NOWHERE = { url: "node:path", format: "builtin", shortCircuit: true } as const;

/** `send` imports or requires the key, and so decides on the conditions. */
export function askNow(question: Question, send: (key: string) => unknown): string | undefined {
  const key = nextKey();
  // The latest hook is the first to be called.
  const hook = registerHooks!({
    resolve(specifier, context, next) {
      if (specifier !== key) return next(specifier, context);
      question.answer = next(question.specifier, { ...context, parentURL: question.parentURL }).url;
      return NOWHERE;
    },
  });
  try {
    send(key);
  } finally {
    hook.deregister();
  }
  return question.answer;
}

/** `import.meta.resolve`. This file is also built as CommonJS, which has to borrow it from an ES module. */
export function importResolver(): ((specifier: string) => string) | undefined {
  if (typeof import.meta.resolve === "function") return import.meta.resolve;
  return process.features.require_module
    ? createRequire(import.meta.url)("../../../../esm/src/tools/register/meta.mjs").resolve
    : undefined;
}

const open = new Map<string, Question>();

/** On the thread of the hooks, where `import()` passes through them all. */
export async function askLater(question: Question): Promise<string | undefined> {
  const key = nextKey();
  open.set(key, question);
  await import(key).finally(() => open.delete(key));
  return question.answer;
}

export const answerQuestions: ResolveHook = async (specifier, context, next) => {
  const question = open.get(specifier);
  if (!question) return next(specifier, context);
  const { url } = await next(question.specifier, { ...context, parentURL: question.parentURL });
  question.answer = url;
  return NOWHERE;
};
