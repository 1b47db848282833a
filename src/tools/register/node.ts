// Puts the compiler among Node's hooks, and keeps it after all the others.
import { readFileSync } from "node:fs";
import Module, { createRequire, syncBuiltinESMExports } from "node:module";
import { askNow, importResolver, registerHooks, type RegisterHooks } from "./asking.js";
import { askersForDeno } from "./deno.js";
import type { Askers, Script } from "./resolving.js";
import { compiling, needsCompiling, remembered, scriptIn } from "./scripts.js";

/** What the typings of Node 20 lack. Node does not document `_compile`. */
interface Loader {
  register(...args: unknown[]): void;
  registerHooks?: RegisterHooks;
  prototype: { _compile(source: string, file: string, ...rest: unknown[]): unknown };
}

const loader = Module as unknown as Loader;
const { register } = loader;

const HOOKS = new URL("../../../../esm/src/tools/register/hooks.mjs", import.meta.url).href;

let askers: Askers = {};

const compile = (script: Script): string =>
  remembered(script, compiling().compileNow(script, askers));

export function hookIntoDeno(): void {
  if (!registerHooks) throw lacking("module.registerHooks", `Deno ${process.versions.deno}`);
  askers = askersForDeno();
  addSynchronousHook();
  hookRequire();
}

export function hookIntoNode(): void {
  const node = `Node ${process.versions.node}`;
  if (!register) throw lacking("module.register", node);
  if (!loader.prototype._compile) throw lacking("Module.prototype._compile", node);
  if (hasSoundSynchronousHooks()) {
    askers = throughHooks();
    addSynchronousHook();
  } else {
    register(HOOKS);
    followLater("register", () => register(HOOKS));
  }
  let last: ReturnType<RegisterHooks> | undefined;
  // These come after those of `register`, so even an early release has to have one of ours.
  followLater("registerHooks", () => {
    if (!askers.require) askers = throughHooks();
    last?.deregister();
    last = addSynchronousHook();
  });
  hookRequire();
}

function throughHooks(): Askers {
  const resolve = importResolver();
  return {
    import: (specifier, parentURL) => resolve && askNow({ specifier, parentURL }, resolve),
    require: (specifier, parentURL) => askNow({ specifier, parentURL }, createRequire(parentURL)),
  };
}

function lacking(name: string, runtime: string): Error {
  return new Error(
    `augmented/register needs ${name}, which ${runtime} does not have. See docs/setup.md for the versions that work.`,
  );
}

/** A later hook may make a module and ask no earlier one, as Playwright's does. So ours is added again. */
function followLater(name: "register" | "registerHooks", addOurs: () => void): void {
  const add = loader[name] as ((...args: unknown[]) => unknown) | undefined;
  if (!add) return;
  const following = (...args: unknown[]): unknown => {
    const result = add(...args);
    addOurs();
    return result;
  };
  Object.assign(loader, { [name]: following });
  syncBuiltinESMExports();
}

function addSynchronousHook(): ReturnType<RegisterHooks> {
  return registerHooks!({
    load(url, context, next) {
      const loaded = withSource(url, () => next(url, context));
      const script = !isForRequireHook(url, loaded) && scriptIn(url, loaded);
      return script ? { ...loaded, source: compile(script) } : loaded;
    },
  });
}

/** Early releases fail where a hook of `register` leaves the text of a CommonJS file to Node. */
function withSource(url: string, load: () => Module.LoadFnOutput): Module.LoadFnOutput {
  try {
    return load();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const lacksSource = code === "ERR_INVALID_RETURN_PROPERTY_VALUE" && message.endsWith("null.");
    if (!lacksSource || hasSoundSynchronousHooks() || !url.startsWith("file:")) throw error;
    return { format: "commonjs", source: readFileSync(new URL(url), "utf8"), shortCircuit: true };
  }
}

/** What is required passes here last, after tsx or ts-node has checked and compiled it. */
function hookRequire(): void {
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (source, file, ...rest): unknown {
    const script = { source, file };
    return _compile.call(this, needsCompiling(script) ? compile(script) : source, file, ...rest);
  };
}

/** ts-node checks the types of what it is given, and compiled calls have lost theirs. */
function isForRequireHook(url: string, { format }: Module.LoadFnOutput): boolean {
  return (
    /\.c?tsx?$/.test(url) &&
    !format?.startsWith("module") &&
    format !== "commonjs" &&
    ".ts" in createRequire(import.meta.url).extensions
  );
}

/** Early releases of these hooks break a `require` of an ES module from an imported file. */
function hasSoundSynchronousHooks(): boolean {
  const [major, minor] = process.versions.node.split(".").map(Number);
  return major > 25 || minor >= ({ 22: 23, 24: 12, 25: 2 }[major] ?? Infinity);
}
