import Module from "node:module";
import { compileForNode, compileLoaded, compiling, hooksUrl } from "./hooks.js";

type Load = (url: string, context: object) => Module.LoadFnOutput;

/** What the typings of Node 20 lack. */
interface Loader {
  registerHooks(hooks: { load(url: string, context: object, next: Load): ReturnType<Load> }): void;
  _extensions: Record<string, unknown>;
  prototype: { _compile(source: string, file: string, ...rest: unknown[]): unknown };
}

const loader = Module as unknown as Loader;
const { Bun, Deno } = globalThis as { Bun?: { plugin(plugin: object): void }; Deno?: object };

Object.defineProperty(globalThis, Symbol.for("augmented.registered"), { value: true });

if (Bun) Bun.plugin(compiling().bunPlugin());
else {
  if (Deno || hasSoundSynchronousHooks()) {
    loader.registerHooks({
      load(url, context, next) {
        const loaded = next(url, context);
        return isForRequireHook(url, loaded) ? loaded : compileLoaded(url, loaded);
      },
    });
  } else Module.register(hooksUrl);
  // What is required passes here last, after tsx or ts-node has checked and compiled it.
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (source, file, ...rest): unknown {
    return _compile.call(this, compileForNode(source, file), file, ...rest);
  };
}

/** ts-node checks the types of what it is given, and compiled calls have lost theirs. */
function isForRequireHook(url: string, { format }: Module.LoadFnOutput): boolean {
  return (
    ".ts" in loader._extensions &&
    /\.c?tsx?$/.test(url) &&
    !format?.startsWith("module") &&
    format !== "commonjs"
  );
}

/** Early releases of these hooks break a `require` of an ES module from an imported file. */
function hasSoundSynchronousHooks(): boolean {
  const [major, minor] = process.versions.node.split(".").map(Number);
  return major > 25 || minor >= ({ 22: 23, 24: 12, 25: 2 }[major] ?? Infinity);
}
