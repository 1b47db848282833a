// Bun gives a file to the first plugin that loads it. So this one loads last, and compiles for all.
import { extname, resolve } from "node:path";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { Build } from "../shared/build.js";
import { compileInBuild, markedAsCompiling } from "../shared/compile-file.js";
import { noticesOf, printNotice } from "../shared/notices.js";
import { readText, textOf } from "../shared/read-text.js";
import { withMapFrom } from "../shared/source-maps.js";
import { isScriptLoader, namedFor, syntaxOf } from "../shared/syntax.js";
import type { Builder, Load, LoadArgs, Loaded, Plugin } from "./builder.js";
import { refuseMissed } from "./missed.js";
import { askerFor } from "./resolving.js";

export const NAME = "augmented";

type Compile = (args: LoadArgs, loaded: Loaded) => Promise<Loaded | undefined>;

export function loadInBuild(builder: Builder): void {
  const { plugins = [], loader: loaders = {} } = builder.config;
  const seen = new Set<string>();
  const compile = compilerFor(builder, seen);
  const filter = Object.keys(loaders).length > 0 ? /./ : SCRIPT_FILE;
  // Bun keeps callbacks by their plugin, so this one goes with the last.
  const loadTheRest = (last: Builder): unknown =>
    last.onLoad({ filter, namespace: "file" }, (args) =>
      SCRIPT_FILE.test(args.path) || isScriptLoader(loaders[extname(args.path)])
        ? compile(args, { contents: readText(args.path) })
        : undefined,
    );

  const place = plugins.findIndex((plugin) => plugin?.name === NAME);
  const last = plugins.length - 1;
  const canStandIn = place >= 0 && place < last && !Object.isFrozen(plugins);
  for (let index = place + 1; canStandIn && index <= last; index++)
    standIn(plugins, index, compile, index === last ? loadTheRest : undefined);
  if (!canStandIn) loadTheRest(builder);
  refuseMissed(builder, seen);
}

function compilerFor(builder: Builder, seen: Set<string>): Compile {
  return async ({ path, namespace = "file", loader: usual }, loaded) => {
    const { contents, loader = usual ?? syntaxOf(path).replace(/^js$/, "jsx") } = loaded;
    if (contents === undefined || !isScriptLoader(loader)) return undefined;
    seen.add(path);
    const source = textOf(contents);
    const marked = markedAsCompiling(source, path);
    if (marked) return { ...loaded, contents: marked, loader };

    const name = namedFor(loader, path);
    const file = namespace === "file" ? name : resolve(name);
    const ask = askerFor(builder, source, file);
    // Its answers hold for this file alone, since the next may `require` what this one imports.
    const build = new Build();
    const compiled = await compileInBuild(source, file, ask, build, { isPlain: true });
    if (!compiled) return undefined;
    noticesOf(compiled, source, file, build.resolve).forEach(printNotice);
    return { ...loaded, contents: withMapFrom(source, compiled, path), loader };
  };
}

/** Compiles what a later plugin loads. The list is as it was once Bun has set that plugin up. */
function standIn(
  plugins: Plugin[],
  index: number,
  compile: Compile,
  afterwards: ((last: Builder) => unknown) | undefined,
): void {
  const plugin = plugins[index];
  const compiling =
    (load: Load): Load =>
    async (args) => {
      const loaded = await load(args);
      return loaded && ((await compile(args, loaded)) ?? loaded);
    };
  plugins[index] = {
    name: plugin?.name ?? NAME,
    setup(builder) {
      plugins[index] = plugin;
      const given: Builder = {
        ...builder,
        onLoad: (options, load) => (builder.onLoad(options, compiling(load)), given),
      };
      const finish = (): void => void afterwards?.(builder);
      // A second copy of this plugin has nothing left to do.
      const result = !plugin || plugin.name === NAME ? undefined : plugin.setup(given);
      return result instanceof Promise ? result.then(finish) : finish();
    },
  };
}
