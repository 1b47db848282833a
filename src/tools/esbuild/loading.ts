import type { Plugin, PluginBuild } from "esbuild";
import { readFile } from "node:fs/promises";
import { refuseOlder } from "../shared/start-up.js";
import { compilerFor, type Compile } from "./compiling.js";
import { intercept } from "./later-plugins.js";
import { refuseLeftovers } from "./leftovers.js";
import { loaderFor, scriptFilter } from "./loaded.js";
import { loadStdin } from "./stdin.js";

const NAME = "augmented";
/** On what a later plugin is given, so that a second copy of this one stays idle. */
const IS_COMPILED = Symbol.for("augmented.esbuild.compiled");

/** esbuild gives a file to the first plugin that loads it. So this one loads last, and compiles for all. */
export function esbuildPlugin(): Plugin {
  return { name: NAME, setup };
}

function setup(build: PluginBuild): void {
  if (IS_COMPILED in build) return;
  refuseOlder("augmented/plugin/esbuild", "esbuild", build.esbuild?.version, "0.14.8");
  const options = build.initialOptions;
  const plugins = options.plugins ?? [];
  const place = plugins.findIndex((plugin) => plugin?.name === NAME);
  const later = place < 0 ? [] : plugins.slice(place + 1);
  const seen = new Set<string>();
  const compile = compilerFor(build, seen, place <= 0);
  loadStdin(build, compile);
  if (place !== 0) refuseLeftovers(build, seen);

  let isLoading = false;
  // esbuild keeps callbacks by their plugin, so this one goes with the last.
  function loadTheRest(last: PluginBuild): void {
    isLoading = true;
    last.onLoad({ filter: scriptFilter(options), namespace: "file" }, async (args) =>
      compile(args, {
        contents: await readFile(args.path, "utf8"),
        loader: loaderFor(args.path, options),
      }),
    );
  }
  if (later.length === 0) return loadTheRest(build);

  build.onStart(() => {
    if (isLoading) return;
    throw new Error(
      "augmented() did not see the plugins after it being set up. Put it last in plugins.",
    );
  });
  intercept(later, {
    options,
    change: (next) => compilingLoads(next, compile),
    afterLast: loadTheRest,
  });
}

function compilingLoads(build: PluginBuild, compile: Compile): PluginBuild {
  const onLoad: PluginBuild["onLoad"] = (options, load) =>
    build.onLoad(options, async (args) => {
      const loaded = await load(args);
      const loader =
        loaded?.loader === "default" ? loaderFor(args.path, build.initialOptions) : loaded?.loader;
      return loaded && ((await compile(args, { ...loaded, loader }, true)) ?? loaded);
    });
  return Object.assign({ ...build, onLoad }, { [IS_COMPILED]: true });
}
