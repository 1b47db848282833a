// For every bundler that has rollup's hooks.
import type { Plugin } from "rollup";
import { holdsUsing, tryParse } from "../../compiler/compile.js";
import {
  anyOf,
  MAY_BE_SHAKEN,
  mayHaveRegion,
  MENTIONS_RUNTIME,
  SCRIPT_FILE,
} from "../../compiler/mentions.js";
import { markedAsCompiling, mayLackImport } from "../shared/compile-file.js";
import { COMPONENT_FILE } from "../shared/scripts.js";
import { refuseOlder } from "../shared/start-up.js";
import { refuseLeftovers } from "./leftovers.js";
import { ModuleCompiler, type RollupSettings } from "./module-compiler.js";
import { pathOf } from "./resolving.js";

const NAME = "augmented";
/** A plugin that checks the types of what it is given, which compiled code no longer has. */
const CHECKS_TYPES = "rpt2";
const MAY_BE_TEMPLATE = anyOf(MAY_BE_SHAKEN, /ender\(_ctx/);

/**
 * Two plugins, so that their place among the others does not matter. The first compiles a script
 * before new syntax is lowered to `.call`. The last compiles what other plugins have made: of a
 * component, of any other kind of file, of no file, or in the place of the first result.
 */
export function rollupPlugins(settings: RollupSettings): [first: Plugin, last: Plugin] {
  const compiler = new ModuleCompiler(settings);
  const unchanged = new Set<string>();
  let isFirstSkipped = false;

  const first: Plugin = {
    name: NAME,
    buildStart(options = {} as never) {
      refuseOlder("augmented/plugin/rollup", "rollup", this.meta?.rollupVersion, "2.78");
      const { plugins = [] } = options;
      compiler.start(this, options);
      isFirstSkipped = plugins.some(({ name }) => name === CHECKS_TYPES);
    },
    watchChange: () => compiler.forget(),
    shouldTransformCachedModule({ meta }) {
      // `false` would keep the other plugins from being asked.
      return compiler.isStale(this, meta) || null;
    },
    transform: {
      order: "pre",
      filter: { code: MAY_BE_SHAKEN },
      async handler(source, id) {
        const marked = markedAsCompiling(source, pathOf(id));
        if (marked) return { code: marked, map: null };
        if (isFirstSkipped || !SCRIPT_FILE.test(pathOf(id))) return null;
        const compiled = await compiler.compile(this, source, id);
        unchanged.delete(id);
        if (compiled && mayLackImport(compiled)) return null;
        if (!compiled || compiled.code === source) unchanged.add(id);
        return compiled ? compiler.deliver(this, compiled, source, id) : null;
      },
    },
  };
  const last: Plugin = {
    name: `${NAME}:last`,
    transform: {
      order: settings.isVite ? null : "post",
      filter: { code: { include: MAY_BE_TEMPLATE, exclude: MENTIONS_RUNTIME } },
      async handler(source, id) {
        if (MENTIONS_RUNTIME.test(source) || !isCode(source, id)) return null;
        if (unchanged.has(id) && !holdsUsing(source, pathOf(id))) return null;
        const compiled = await compiler.compile(this, source, id);
        return compiled ? compiler.deliver(this, compiled, source, id) : null;
      },
    },
    generateBundle(_, bundle) {
      refuseLeftovers(this, bundle);
    },
  };
  return [first, last];
}

function isCode(source: string, id: string): boolean {
  const file = pathOf(id);
  if (COMPONENT_FILE.test(file)) return !/[?&](type=(style|custom)|raw\b|url\b)/.test(id);
  // Any other text may have yet to become a script.
  return (
    SCRIPT_FILE.test(file) ||
    SCRIPT_FILE.test(id) ||
    (mayHaveRegion(source, file) && !!tryParse(source, file))
  );
}

/** A list that is also its first plugin, for a config that spreads it or reads its name. */
export function asOne(plugins: readonly [{ name: string }, ...object[]]): { name: string } {
  return Object.assign([...plugins], plugins[0]);
}
