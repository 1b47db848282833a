// No plugin is shown the option `stdin`, so it becomes an entry point that this plugin loads.
import type { OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { resolve } from "node:path";
import { MAY_BE_COMPILED } from "../../compiler/mentions.js";
import { textOf } from "../shared/read-text.js";
import { changeOptions } from "./options.js";

const ENTRY = "<augmented:stdin>";

export function loadStdin(
  build: PluginBuild,
  compile: (args: OnLoadArgs, loaded: OnLoadResult) => Promise<OnLoadResult | undefined>,
): void {
  const { stdin, entryPoints = [], absWorkingDir = "" } = build.initialOptions;
  if (!stdin || !MAY_BE_COMPILED.test(textOf(stdin.contents))) return;
  const { contents, loader = "js", sourcefile = "<stdin>" } = stdin;
  const resolveDir = resolve(absWorkingDir, stdin.resolveDir ?? "");
  const others = Array.isArray(entryPoints)
    ? entryPoints
    : Object.entries(entryPoints).map(([out, path]) => ({ in: path, out }));
  changeOptions(build, {
    stdin: undefined,
    entryPoints: [{ in: ENTRY, out: "stdin" }, ...others] as never,
  });

  build.onResolve({ filter: new RegExp(`^${ENTRY}$`) }, () => ({
    path: sourcefile,
    namespace: "stdin",
    pluginData: ENTRY,
  }));
  build.onLoad({ filter: /^/, namespace: "stdin" }, async (args) => {
    if (args.pluginData !== ENTRY) return undefined;
    const loaded = { contents, loader, resolveDir };
    return (await compile(args, loaded)) ?? loaded;
  });
}
