// Compiles one module for a bundler that has rollup's hooks, and keeps what a build's modules share.
import type {
  NormalizedInputOptions,
  PluginContext,
  TransformPluginContext,
  TransformResult,
} from "rollup";
import type { Compiled } from "../../compiler/compile.js";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { Build, type Library } from "../shared/build.js";
import { compileInBuild } from "../shared/compile-file.js";
import { componentOf } from "../shared/components.js";
import { lineFor, noticesOf, Shown } from "../shared/notices.js";
import { readText } from "../shared/read-text.js";
import { askerFor, libraryOf, pathOf, type Input, type Outside } from "./resolving.js";
import { Stamps, type Stamp } from "./stamps.js";

export interface RollupSettings extends Outside {
  /** Vite sorts by `enforce`, and its own last plugins have to stay last. */
  readonly isVite?: boolean;
  isBundling: boolean;
  /** The files to warn of, where another pass over the rest will do so. */
  readonly warnsOf?: RegExp;
  /** For plugins that work on the same files. */
  readonly shown?: Shown;
  skipsMaps?(context: PluginContext): boolean;
  onCompiled?(id: string, compiled: Compiled): void;
}

export class ModuleCompiler {
  // Vite can run the builds of several environments at once, each with its own imports and entries.
  private builds = new WeakMap<object, { build: Build; stamps: Stamps }>();
  private readonly inputs = new WeakMap<object, Input>();
  private readonly starts = new WeakMap<object, PluginContext>();
  private readonly shown: Shown;

  constructor(private readonly settings: RollupSettings) {
    this.shown = settings.shown ?? new Shown();
  }

  start(context: PluginContext, input: Partial<NormalizedInputOptions>): void {
    this.builds.delete(this.keyOf(context));
    this.inputs.set(this.keyOf(context), input);
    this.starts.set(this.keyOf(context), context);
    // Vite starts a build for each of its environments.
    if (!this.settings.isVite) this.shown.clear();
  }

  forget(): void {
    this.builds = new WeakMap();
    this.shown.clear();
  }

  isStale(context: PluginContext, meta: { augmented?: Stamp }): boolean {
    if (!meta.augmented) return false;
    if (!this.buildOf(context).stamps.holds(meta.augmented)) return true;
    for (const [file] of meta.augmented.digests) context.addWatchFile(file);
    return false;
  }

  compile(context: PluginContext, source: string, id: string): Promise<Compiled | undefined> {
    const file = pathOf(id);
    const ask = askerFor(context, this.inputOf(context), this.settings);
    return compileInBuild(source, file, ask, this.buildOf(context).build, {
      isPlain: id === file && SCRIPT_FILE.test(file),
      component: componentOf(source, file),
    });
  }

  /** Hands the bundler the code, the warnings and the files to watch. */
  deliver(
    context: TransformPluginContext,
    compiled: Compiled,
    source: string,
    id: string,
  ): TransformResult {
    const { isVite, warnsOf, skipsMaps, onCompiled } = this.settings;
    for (const dependency of compiled.dependencies)
      this.watcherOf(context).addWatchFile(dependency);
    onCompiled?.(id, compiled);
    if (warnsOf?.test(pathOf(id)) ?? true) this.warn(context, compiled, source, id);
    const meta =
      isVite && !this.settings.isBundling
        ? undefined
        : { augmented: this.buildOf(context).stamps.for(compiled) };
    if (compiled.code === source) return { meta };
    return { code: compiled.code, map: skipsMaps?.(context) ? null : compiled.map, meta };
  }

  /**
   * Rollup gives a file that a transform has read a second watcher, and then both lose it when an editor
   * saves by renaming. So there it is watched for the build as a whole, and the stamps do the rest.
   */
  private watcherOf(context: PluginContext): PluginContext {
    const isRollup = this.settings.isBundling && !("rolldownVersion" in context.meta);
    return (isRollup && this.starts.get(this.keyOf(context))) || context;
  }

  private warn(
    context: TransformPluginContext,
    compiled: Compiled,
    source: string,
    id: string,
  ): void {
    const { isVite, isBundling } = this.settings;
    const file = pathOf(id);
    const notices = noticesOf(compiled, source, file, this.buildOf(context).build.resolve);
    for (const notice of this.shown.fresh(notices)) {
      // A build with vite prints the message alone, and its server maps a place back once more.
      const isInText = isVite && (isBundling || source !== readText(file));
      const loc = { file, line: notice.line, column: notice.column - 1 };
      const message = isInText ? lineFor(notice) : notice.message;
      context.warn(isInText && !isBundling ? { message, id } : { message, id, loc });
    }
  }

  private buildOf(context: PluginContext): { build: Build; stamps: Stamps } {
    const key = this.keyOf(context);
    if (!this.builds.has(key)) {
      const input = this.inputOf(context);
      const library = (): Promise<Library> => libraryOf(context, input);
      const build = new Build(this.settings.isBundling ? { seesAll: true, library } : undefined);
      this.builds.set(key, { build, stamps: new Stamps(input.input, build.read) });
    }
    return this.builds.get(key)!;
  }

  private inputOf(context: PluginContext): Input {
    return this.inputs.get(this.keyOf(context)) ?? {};
  }

  private keyOf(context: object): object {
    return (context as { environment?: object }).environment ?? this;
  }
}
