// Writes the file: its imports, its refinement, and then the typings.
import { BUILT_INS, interfacesOf, typeParametersOf, type BuiltIn } from "../built-ins.js";
import type { Alias, Method, Reading, Request } from "../model.js";
import { alphabetically } from "../names.js";
import { aliasesIn } from "../snippets.js";
import { Bindings } from "./bindings.js";
import { group, list, render, WIDTH } from "./layout.js";
import { aliasLayout, methodLayout } from "./types.js";

/** A run of whole lines, and the methods that would have to go if it did not compile. */
export interface Passage {
  readonly text: string;
  readonly methods?: readonly Method[];
  /** Whether an error here is about the project, and leaving methods out would not help. */
  readonly isEssential?: boolean;
}

export function passagesOf(request: Request, reading: Reading): Passage[] {
  const { methods } = reading;
  const bindings = new Bindings(request.name, reading);
  const groups = BUILT_INS.map((builtIn): Group => [
    builtIn,
    methods.filter((one) => one.builtIn === builtIn),
  ]).filter(([, some]) => some.length > 0);
  const body = [
    ...importsOf(reading, bindings, groups.length > 1 ? "Refinements" : "Refinement"),
    ...refinementOf(request, groups, bindings),
    ...typingsOf(groups, bindings),
    ...aliasesOf(methods, bindings),
  ];
  // These are the library's, and not for the user to mend.
  const offendsLinters = body.some(({ text }) => /[<: (|]any\b|\{\}|: Function\b/.test(text));
  return [{ text: request.header + (offendsLinters ? "/* eslint-disable */\n" : "") }, ...body];
}

type Group = readonly [BuiltIn, readonly Method[]];

const plain = (...lines: string[]): Passage => ({ text: lines.map((one) => `${one}\n`).join("") });

const owned = (methods: readonly Method[], ...lines: string[]): Passage => ({
  ...plain(...lines),
  methods,
});

function importsOf(reading: Reading, bindings: Bindings, type: string): Passage[] {
  const { methods, needsRequire } = reading;
  const from = JSON.stringify(reading.specifier);
  const ours = plain(`import { asMethod, refinement, type ${type} } from "augmented";`);
  const passages: Passage[] = [{ ...ours, isEssential: true }];
  if (bindings.whole) {
    const source = needsRequire ? `= require(${from})` : `from ${from}`;
    passages.push(plain(`import ${bindings.whole} ${source};`));
  }
  const named = [...bindings.functions].map(([name, local]) => ({
    text: name === local ? name : `${name} as ${local}`,
    methods: methods.filter((one) => one.name === name),
  }));
  const short = `import { ${named.map(({ text }) => text).join(", ")} } from ${from};`;
  if (short.length > WIDTH && named.length > 1) {
    const lines = named.map(({ text, methods }) => owned(methods, `  ${text},`));
    passages.push(plain("import {"), ...lines, plain(`} from ${from};`));
  } else if (named.length > 0) passages.push(plain(short));
  for (const [specifier, local] of bindings.namespaces)
    passages.push(plain(`import type * as ${local} from ${JSON.stringify(specifier)};`));
  return passages;
}

function refinementOf({ name, label }: Request, groups: Group[], bindings: Bindings): Passage[] {
  const members = (methods: readonly Method[], depth: number): Passage[] =>
    methods.map((method) => {
      const call = group("asMethod", list("()", [bindings.valueOf(method)]));
      const key = method.name === "__proto__" ? '["__proto__"]' : method.name;
      return owned([method], render([key, ": ", call, ","], depth));
    });
  const comment = plain("", commentOf(`Adds functions of ${label} as methods.`, [], 0));
  // With the types of its methods, the export would have to name all that the library's mention.
  if (groups.length === 1) {
    const [[builtIn, methods]] = groups;
    const start = plain(`export const ${name}: Refinement = refinement(${builtIn}, {`);
    return [comment, start, ...members(methods, 1), plain("});")];
  }
  const items = groups.flatMap(([builtIn, methods]) => [
    plain(`  refinement(${builtIn}, {`),
    ...members(methods, 2),
    plain("  }),"),
  ]);
  return [comment, plain(`export const ${name}: Refinements = [`), ...items, plain("];")];
}

/** Method signatures in the interface itself are the one form that merges with a name's other typings. */
function typingsOf(groups: Group[], bindings: Bindings): Passage[] {
  const interfaces = groups.flatMap(([builtIn, methods]) => {
    const members = methods.map((method) => owned([method], ...linesOf(method, bindings)));
    return interfacesOf(builtIn).map((name) => [
      plain(`  interface ${name}${typeParametersOf(builtIn)} {`),
      ...members,
      plain("  }"),
    ]);
  });
  const spaced = interfaces.flatMap((one, index) => (index > 0 ? [plain(""), ...one] : one));
  return [plain("", "declare global {"), ...spaced, plain("}")];
}

function linesOf(method: Method, bindings: Bindings): string[] {
  const { name, summary, overloads } = method;
  const text = `${summary} See {@link\0${bindings.nameOf(method)}}.`.trim();
  return overloads.flatMap(({ signature, deprecation }, index) => {
    const tags = deprecation === undefined ? [] : [`@deprecated ${deprecation}`.trim()];
    // An editor shows the first overload's comment for those that have none.
    const comment = index === 0 || tags.length > 0 ? [commentOf(text, tags, 2)] : [];
    return [...comment, render(methodLayout(name, bindings.fill(signature)), 2)];
  });
}

function aliasesOf(methods: readonly Method[], bindings: Bindings): Passage[] {
  const users = new Map<Alias, Method[]>();
  for (const method of methods)
    for (const alias of aliasesIn([method]))
      users.set(alias, [...(users.get(alias) ?? []), method]);
  const passages = [...users]
    .map(([alias, some]) => ({ name: bindings.aliases.get(alias)!, alias, some }))
    .sort((a, b) => alphabetically(a.name, b.name))
    .map(({ name, alias, some }) =>
      owned(some, "", render(aliasLayout(name, bindings.fill(alias.definition)))),
    );
  const comment = plain("", "// The library has these types, and does not export them.");
  return passages.length > 0 ? [comment, ...passages] : [];
}

/** A NUL in `text` is a space at which no line may end. */
function commentOf(text: string, tags: readonly string[], depth: number): string {
  const margin = "  ".repeat(depth);
  const short = `${margin}/** ${text} */`;
  const filled = (paragraph: string): string[] =>
    paragraph.split(" ").reduce((lines: string[], word) => {
      const longer = `${lines.at(-1)} ${word}`;
      const hasRoom = lines.length > 0 && longer.length <= WIDTH;
      return hasRoom ? [...lines.slice(0, -1), longer] : [...lines, `${margin} * ${word}`];
    }, []);
  const lines =
    tags.length === 0 && short.length <= WIDTH
      ? [short]
      : [`${margin}/**`, ...[text, ...tags].flatMap(filled), `${margin} */`];
  return lines.join("\n").replaceAll("\0", " ");
}
