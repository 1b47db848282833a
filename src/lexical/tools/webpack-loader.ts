import { fileURLToPath } from "node:url";
import type { LoaderContext } from "webpack";
import { compile, SCRIPT_FILE } from "../compiler/compile.js";

/** `pre` puts it before the loaders that compile types and new syntax away. */
export const webpackRule = {
  enforce: "pre" as const,
  test: SCRIPT_FILE,
  loader: fileURLToPath(import.meta.url),
};

type Map = Parameters<LoaderContext<unknown>["callback"]>[2];

export default function loader(this: LoaderContext<unknown>, source: string, map?: Map): void {
  const compiled = compile(source, this.resourcePath);
  if (compiled && this.sourceMap) map ??= { file: this.resourcePath, ...compiled.map };
  this.callback(null, compiled?.code ?? source, map);
}
