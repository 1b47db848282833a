import Module from "node:module";
import { checkPeers } from "../../compiler/peers.js";
import { compileForNode, compileLoaded, hooksUrl } from "./hooks.js";

type Load = (url: string, context: object) => Module.LoadFnOutput;

/** What the typings of Node 20 lack. */
interface Loader {
  registerHooks(hooks: { load(url: string, context: object, next: Load): ReturnType<Load> }): void;
  prototype: { _compile(source: string, file: string, ...rest: unknown[]): unknown };
}

checkPeers("augmented/register", "@jridgewell/remapping");

const loader = Module as unknown as Loader;
if (hasSoundSynchronousHooks()) {
  loader.registerHooks({ load: (url, context, next) => compileLoaded(url, next(url, context)) });
} else {
  // These hooks see `import` alone.
  Module.register(hooksUrl);
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (source, file, ...rest): unknown {
    return _compile.call(this, compileForNode(source, file), file, ...rest);
  };
}

/** Early releases of these hooks break a `require` of an ES module from an imported file. */
function hasSoundSynchronousHooks(): boolean {
  const [major, minor] = process.versions.node.split(".").map(Number);
  return major > 25 || minor >= ({ 22: 23, 24: 12, 25: 2 }[major] ?? Infinity);
}
