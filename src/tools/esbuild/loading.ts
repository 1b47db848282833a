import type {
  Loader,
  OnLoadArgs,
  OnLoadResult,
  PartialMessage,
  Plugin,
  PluginBuild,
} from "esbuild";
import { readFile } from "node:fs/promises";
import { extname, resolve } from "node:path";
import type { Compiled, ParseFailure } from "../../compiler/compile.js";
import { mayHaveRegion, SCRIPT_FILE } from "../../compiler/mentions.js";
import { linesOf } from "../../compiler/warnings.js";
import { Build } from "../shared/build.js";
import { compileFile, compileInBuild, markedAsCompiling } from "../shared/compile-file.js";
import { readText } from "../shared/read-text.js";
import { askerFor, bundlingOf } from "./bundling.js";
import { noticesOf, type Notice } from "../shared/notices.js";
import { withMapFrom } from "../shared/source-maps.js";
import { syntaxOf } from "../shared/syntax.js";

const NAME = "augmented";

/** esbuild gives a file to the first plugin that loads it. So this one loads last, and compiles for all. */
export function esbuildPlugin(): Plugin {
  return {
    name: NAME,
    setup(build) {
      const plugins = build.initialOptions.plugins ?? [];
      const place = plugins.findIndex(({ name }) => name === NAME);
      const later = place < 0 ? [] : plugins.slice(place + 1);
      const seen = new Set<string>();
      const compile = compilerFor(build, seen, place <= 0);
      // esbuild keeps callbacks by their plugin, so these go with the last one.
      const loadTheRest = (last: PluginBuild): void =>
        last.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, async (args) =>
          compile(args, {
            contents: await readFile(args.path, "utf8"),
            loader: loaderFor(args, build),
          }),
        );

      for (const plugin of later)
        wrapOnce(plugin, compile, plugin === later.at(-1) ? loadTheRest : undefined);
      if (later.length === 0) loadTheRest(build);
      if (place > 0) refuseMissed(build, seen);
    },
  };
}

/** `isMade` is for what another plugin has loaded. */
type Compile = (
  args: OnLoadArgs,
  loaded: OnLoadResult,
  isMade?: boolean,
) => Promise<OnLoadResult | undefined>;

function compilerFor(build: PluginBuild, seen: Set<string>, isFirst: boolean): Compile {
  const ask = askerFor(build);
  let current = new Build(bundlingOf(build, isFirst));
  build.onStart(() => void (current = new Build(bundlingOf(build, isFirst))));

  return async (args, loaded, isMade) => {
    const { path } = args;
    const { contents, loader = "js", watchFiles = [], warnings = [] } = loaded;
    if (contents === undefined) return undefined;
    seen.add(path);
    if (args.with?.type || !/^[jt]sx?$/.test(loader)) return undefined;
    const source = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
    const marked = markedAsCompiling(source, path);
    if (marked) return { ...loaded, contents: marked };

    // The name chooses the grammar, and another plugin may have made a script of anything.
    const file =
      SCRIPT_FILE.test(path) && loader[0] === syntaxOf(path)[0] ? path : `${path}.${loader}`;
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
  return { pluginName: NAME, text: message, location: { file, line, column: offset, lineText } };
}

function loaderFor({ path }: OnLoadArgs, { initialOptions }: PluginBuild): Loader {
  return initialOptions.loader?.[extname(path)] ?? (syntaxOf(path) as Loader);
}

/** Compiles what the plugin loads. It is left as it was once esbuild has set it up. */
function wrapOnce(
  plugin: Plugin,
  compile: Compile,
  afterwards: ((build: PluginBuild) => void) | undefined,
): void {
  const { setup } = plugin;
  plugin.setup = async (build) => {
    plugin.setup = setup;
    await setup({
      ...build,
      onLoad: (options, load) =>
        build.onLoad(options, async (args) => {
          const loaded = await load(args);
          const loader = loaded?.loader === "default" ? loaderFor(args, build) : loaded?.loader;
          return loaded && ((await compile(args, { ...loaded, loader }, true)) ?? loaded);
        }),
    });
    afterwards?.(build);
  };
}

/** An earlier plugin cannot be wrapped any more, so a file that it has taken fails the build. */
function refuseMissed(build: PluginBuild, seen: ReadonlySet<string>): void {
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => {
    const errors: PartialMessage[] = [];
    for (const [input, { with: attributes }] of Object.entries(metafile?.inputs ?? {})) {
      const file = resolve(build.initialOptions.absWorkingDir ?? "", input);
      const source =
        (SCRIPT_FILE.test(file) && !seen.has(file) && !attributes?.type && readText(file)) || "";
      if (mayHaveRegion(source, file) && compileFile(source, file)) {
        errors.push({
          text: `${input} was loaded by an earlier plugin, and its using() was not compiled. Put augmented() first in plugins.`,
        });
      }
    }
    return { errors };
  });
}
