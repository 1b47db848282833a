import type { OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import type { Compiled, ParseFailure } from "../../compiler/compile.js";
import { linesOf } from "../../compiler/warnings.js";
import { Build } from "../shared/build.js";
import { compileInBuild, markedAsCompiling } from "../shared/compile-file.js";
import { noticesOf, type Notice } from "../shared/notices.js";
import { readText, textOf } from "../shared/read-text.js";
import { withMapFrom } from "../shared/source-maps.js";
import { isScriptLoader } from "../shared/syntax.js";
import { askerFor, bundlingOf } from "./bundling.js";
import { fileFor } from "./loaded.js";

/** `isMade` is for what another plugin has loaded. */
export type Compile = (
  args: OnLoadArgs,
  loaded: OnLoadResult,
  isMade?: boolean,
) => Promise<OnLoadResult | undefined>;

/** `isFirst` is whether no earlier plugin can take a file. */
export function compilerFor(build: PluginBuild, seen: Set<string>, isFirst: boolean): Compile {
  const ask = askerFor(build);
  let current = new Build(bundlingOf(build, isFirst));
  build.onStart(() => void (current = new Build(bundlingOf(build, isFirst))));

  return async (args, loaded, isMade) => {
    const { path } = args;
    const { contents, loader = "js", watchFiles = [], warnings = [] } = loaded;
    if (contents === undefined) return undefined;
    seen.add(`${args.namespace === "file" ? "" : `${args.namespace}:`}${path}${args.suffix}`);
    if (args.with?.type || !isScriptLoader(loader)) return undefined;
    const source = textOf(contents);
    const marked = markedAsCompiling(source, path);
    if (marked) return { ...loaded, contents: marked };

    const file = fileFor(args, loaded);
    const isPlain = file === path && args.namespace === "file" && !args.suffix;
    let compiled: Compiled | undefined;
    try {
      compiled = await compileInBuild(source, file, ask, current, { isPlain, isLast: isMade });
    } catch (error) {
      const { loc, reason } = error as Partial<ParseFailure>;
      // What is thrown is placed in esbuild's own code. Another plugin's output has no place in the file.
      if (!loc || source !== readText(path)) throw error;
      const notice = { file, message: reason!, line: loc.line, column: loc.column + 1 };
      return { errors: [messageFor(notice, path)] };
    }
    if (!compiled) return undefined;
    const code = build.initialOptions.sourcemap
      ? withMapFrom(source, compiled, path)
      : compiled.code;
    const notices = noticesOf(compiled, source, file, current.resolve);
    return {
      ...loaded,
      contents: code,
      watchFiles: [...watchFiles, ...compiled.dependencies],
      warnings: [...warnings, ...notices.map((notice) => messageFor(notice, path))],
    };
  };
}

function messageFor({ message, line, column }: Notice, file: string): PartialMessage {
  const lineText = linesOf(readText(file) ?? "")[line - 1] ?? "";
  // It counts bytes.
  const offset = lineText ? Buffer.byteLength(lineText.slice(0, column - 1)) : column - 1;
  return {
    pluginName: "augmented",
    text: message,
    location: { file, line, column: offset, lineText },
  };
}
