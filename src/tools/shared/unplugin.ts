import { extname } from "node:path";
import type * as Unplugin from "unplugin";
import { compile, MENTIONS_PACKAGE, SCRIPT_FILE } from "../../compiler/compile.js";
import { checkPeers, peer } from "../../compiler/peers.js";
import { webpackRules } from "../loader/webpack.js";

type Bundler = "vite" | "rollup" | "esbuild" | "webpack";

export function createPlugin<Plugin>(bundler: Bundler): Plugin {
  const tool = `augmented/plugin/${bundler}`;
  if (bundler === "webpack") checkPeers(tool, "unplugin", "@jridgewell/remapping");
  else checkPeers(tool, "unplugin");
  const { createUnplugin } = peer<typeof Unplugin>("unplugin");
  const plugins = createUnplugin(bundler === "webpack" ? forWebpack : forOthers);
  return plugins[bundler](undefined) as Plugin;
}

/** unplugin's own loader drops the source map of the first transform, which this one is. */
function forWebpack(): Unplugin.UnpluginOptions {
  return {
    name: "augmented",
    webpack: (compiler) => void compiler.options.module.rules.push(...webpackRules),
  };
}

type Loaders = Record<string, string | undefined>;

function forOthers(): Unplugin.UnpluginOptions {
  let loaders: Loaders = {};
  return {
    name: "augmented",
    // Before types and new syntax are compiled away, which turns some calls into `.call`.
    enforce: "pre",
    transform: {
      filter: { code: MENTIONS_PACKAGE },
      handler(source, id) {
        const file = scriptFile(id);
        const compiled = file ? compile(source, file) : undefined;
        return compiled && { code: compiled.code, map: compiled.map };
      },
    },
    esbuild: {
      onLoadFilter: SCRIPT_FILE,
      config: (options) => void (loaders = options.loader ?? {}),
      loader: (_, file) =>
        (loaders[extname(file)] ?? extname(file).replace(/^\.[cm]?/, "")) as "js",
    },
  };
}

/** Vite adds queries, and names a component's script as in `App.vue?type=script&lang.ts`. */
function scriptFile(id: string): string | undefined {
  return [id.replace(/\?.*/, ""), id].find((name) => SCRIPT_FILE.test(name));
}
