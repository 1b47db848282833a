// For every bundler that has rollup's hooks.
import type {
  NormalizedInputOptions,
  Plugin,
  PluginContext,
  TransformPluginContext,
  TransformResult,
} from "rollup";
import { MAY_BE_SHAKEN, SCRIPT_FILE } from "../../compiler/mentions.js";
import { Build, type Library } from "../shared/build.js";
import { compileInBuild, markedAsCompiling } from "../shared/compile-file.js";
import { readText } from "../shared/read-text.js";
import { componentOf } from "./components.js";
import { lineFor, noticesOf, Shown } from "../shared/notices.js";
import { askerFor, libraryOf, pathOf } from "./resolving.js";
import { COMPONENT_FILE } from "../shared/scripts.js";

export interface RollupSettings {
  /** Vite sorts by `enforce`, and its own last plugins have to stay last. */
  readonly isVite?: boolean;
  isBundling: boolean;
  skipsMaps?: boolean;
  /** The files to warn of, where another pass over the rest will do so. */
  readonly warnsOf?: RegExp;
  /** For plugins that work on the same files. */
  readonly shown?: Shown;
  onCompiled?(id: string, dependencies: readonly string[]): void;
}

/** A plugin that checks the types of what it is given, which compiled code no longer has. */
const CHECKS_TYPES = "rpt2";
const MAY_BE_TEMPLATE = new RegExp(`${MAY_BE_SHAKEN.source}|ender\\(_ctx`);

/**
 * Two plugins, so that their place among the others does not matter. The first compiles a script
 * before new syntax is lowered to `.call`. The last compiles what a framework has made of a
 * component, and a script whose first result another plugin has replaced.
 */
export function rollupPlugins(settings: RollupSettings): [first: Plugin, last: Plugin] {
  // Vite can run the builds of several environments at once, each with its own imports and entries.
  let builds = new WeakMap<object, Build>();
  const inputs = new WeakMap<object, Partial<NormalizedInputOptions>>();
  const keyOf = (context: object): object =>
    (context as { environment?: object }).environment ?? settings;
  const unchanged = new Set<string>();
  const { shown = new Shown() } = settings;
  let isFirstSkipped = false;

  function buildOf(context: PluginContext): Build {
    const key = keyOf(context);
    const library = (): Promise<Library> => libraryOf(context, inputs.get(key) ?? {});
    if (!builds.has(key))
      builds.set(key, new Build(settings.isBundling ? { seesAll: true, library } : undefined));
    return builds.get(key)!;
  }

  async function compile(
    context: TransformPluginContext,
    source: string,
    id: string,
  ): Promise<TransformResult> {
    const file = pathOf(id);
    const resolve = askerFor(context, inputs.get(keyOf(context)) ?? {});
    const { isBundling, onCompiled } = settings;
    const component = COMPONENT_FILE.test(file) ? componentOf(source, file) : undefined;
    const build = buildOf(context);
    const isPlain = id === file && SCRIPT_FILE.test(file);
    const compiled = await compileInBuild(source, file, resolve, build, { isPlain, component });
    if (!compiled) return null;
    for (const dependency of compiled.dependencies) context.addWatchFile(dependency);
    onCompiled?.(id, compiled.dependencies);
    if (settings.warnsOf?.test(file) ?? true) {
      const notices = noticesOf(compiled, source, file, build.resolve);
      for (const notice of shown.fresh(notices)) {
        // A build with vite prints the message alone, and its server maps a place back once more.
        const isInText = settings.isVite && (isBundling || source !== readText(file));
        const loc = { file, line: notice.line, column: notice.column - 1 };
        const message = isInText ? lineFor(notice) : notice.message;
        context.warn(isInText && !isBundling ? { message, id } : { message, id, loc });
      }
    }
    if (compiled.code === source) return null;
    return { code: compiled.code, map: settings.skipsMaps ? null : compiled.map };
  }

  const first: Plugin = {
    name: "augmented",
    buildStart(options = {} as never) {
      const { plugins = [] } = options;
      builds.delete(keyOf(this));
      inputs.set(keyOf(this), options);
      // Vite starts a build for each of its environments.
      if (!settings.isVite) shown.clear();
      isFirstSkipped = plugins.some(({ name }) => name === CHECKS_TYPES);
    },
    watchChange() {
      builds = new WeakMap();
      shown.clear();
    },
    transform: {
      order: "pre",
      filter: { code: MAY_BE_SHAKEN },
      async handler(source, id) {
        const marked = markedAsCompiling(source, pathOf(id));
        if (marked) return { code: marked, map: null };
        if (isFirstSkipped || !SCRIPT_FILE.test(pathOf(id))) return null;
        const result = await compile(this, source, id);
        if (result) unchanged.delete(id);
        else unchanged.add(id);
        return result;
      },
    },
  };
  const last: Plugin = {
    name: "augmented:last",
    transform: {
      order: settings.isVite ? null : "post",
      filter: { code: { include: MAY_BE_TEMPLATE, exclude: /augmented\/runtime/ } },
      handler(source, id) {
        const isCode = COMPONENT_FILE.test(pathOf(id))
          ? !/[?&](type=(style|custom)|raw\b|url\b)/.test(id)
          : SCRIPT_FILE.test(pathOf(id)) || SCRIPT_FILE.test(id);
        return isCode && !unchanged.has(id) && !source.includes("augmented/runtime")
          ? compile(this, source, id)
          : null;
      },
    },
  };
  return [first, last];
}

/** A list that is also its first plugin, for a config that spreads it or reads its name. */
export function asOne(plugins: readonly [{ name: string }, ...object[]]): { name: string } {
  return Object.assign([...plugins], plugins[0]);
}
