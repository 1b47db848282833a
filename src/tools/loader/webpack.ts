import { fileURLToPath } from "node:url";
import type { LoaderContext } from "webpack";
import { compile, SCRIPT_FILE, type SourceMap } from "../../compiler/compile.js";
import { compose } from "../shared/source-maps.js";

interface Options {
  readonly stage: "pre" | "post";
}

/**
 * A file is compiled before other loaders turn new syntax into `.call`. The exception is a file
 * whose types ts-loader checks: compiled calls have lost their types, so it is compiled after.
 */
export const webpackRules = (["pre", "post"] as const).map((stage) => ({
  enforce: stage,
  test: SCRIPT_FILE,
  loader: fileURLToPath(import.meta.url),
  options: { stage },
}));

export default function loader(
  this: LoaderContext<Options>,
  source: string,
  map?: SourceMap | string,
): void {
  const { stage } = this.getOptions();
  const isDue = stage === (this.loaders.some(checksTypes) ? "post" : "pre");
  // The first stage always parses, so that an error is reported at the user's own place.
  const compiled = isDue || stage === "pre" ? compile(source, this.resourcePath) : undefined;
  if (!compiled || !isDue) return this.callback(null, source, map as string);
  if (!this.sourceMap) return this.callback(null, compiled.code);

  const earlier: SourceMap | undefined = typeof map === "string" ? JSON.parse(map) : map;
  const composed = earlier ? compose(compiled.map, earlier) : compiled.map;
  this.callback(null, compiled.code, { ...composed, file: this.resourcePath });
}

function checksTypes({ path, options }: { path: string; options?: unknown }): boolean {
  const isTsLoader = /[\\/]ts-loader[\\/]/.test(path);
  return isTsLoader && !(options as { transpileOnly?: boolean } | undefined)?.transpileOnly;
}
