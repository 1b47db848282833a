import { createHash } from "node:crypto";
import type { Compiled, SourceMap } from "../../compiler/compile.js";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { reject } from "../../core/reject.js";
import { compileFile } from "../shared/compile-file.js";
import { lineFor, noticesOf, printNotice, Shown } from "../shared/notices.js";
import { attachedMap, compose, withInlineMap } from "../shared/source-maps.js";
import { isFirstInRun } from "./once.js";
import { loadTransformer, resolverFor, type ProjectConfig } from "./project.js";

interface Transformed {
  code: string;
  map?: unknown;
}

/** The part of jest's interface that every transformer offers. */
export interface Transformer {
  process(source: string, file: string, options: unknown): Transformed;
  processAsync(source: string, file: string, options: unknown): Promise<Transformed>;
  getCacheKey(source: string, file: string, options: unknown): string;
}

type Inner = Pick<Transformer, "process"> &
  Partial<Transformer> & { createTransformer?(options: unknown): Inner };

export function createTransformer(settings?: object): Transformer {
  const { transformer = "ts-jest", ...rest } = (settings ?? {}) as { transformer?: unknown };
  const [name, innerSettings = rest] = [transformer].flat();
  if (typeof name !== "string")
    reject("augmented/jest", "transformer to be a name, or a name and options", name);
  const checksTypes = name === "ts-jest";
  // Jest copies the environment for each test file, after it has made its transformers.
  process.env.AUGMENTED_COMPILES_TESTS = "true";

  let loaded: Inner | undefined;
  function inner(options: unknown): Inner {
    if (!loaded) {
      const exported = loadTransformer(name as string, configOf(options)) as Inner;
      loaded = exported.createTransformer?.(innerSettings) ?? exported;
    }
    return loaded;
  }
  // Jest instruments the result itself, with its map.
  const forInner = (options: unknown): object => ({
    ...(options as object),
    instrument: false,
    transformerConfig: innerSettings,
  });

  /** Jest asks for a file's key just before it has the file processed. */
  const pending = new Map<string, [source: string, compiled: Compiled | undefined]>();
  function compiledOnce(source: string, file: string, options: unknown): Compiled | undefined {
    const [known, compiled] = pending.get(file) ?? [];
    pending.delete(file);
    if (known === source) return compiled;
    return SCRIPT_FILE.test(file) ? compileAndWarn(source, file, configOf(options)) : undefined;
  }

  return {
    process(source, file, options) {
      const compiled = compiledOnce(source, file, options);
      const run = (text: string): Transformed =>
        inner(options).process(text, file, forInner(options));
      if (!compiled) return run(source);
      return checksTypes
        ? mapped(passes(source, compiled).map(run)[1], belowPragma(compiled), file)
        : mapped(run(compiled.code), compiled.map, file);
    },

    async processAsync(source, file, options) {
      const compiled = compiledOnce(source, file, options);
      const other = inner(options);
      const run = async (text: string): Promise<Transformed> =>
        other.processAsync?.(text, file, forInner(options)) ??
        other.process(text, file, forInner(options));
      if (!compiled) return run(source);
      if (!checksTypes) return mapped(await run(compiled.code), compiled.map, file);
      return mapped(
        (await Promise.all(passes(source, compiled).map(run)))[1],
        belowPragma(compiled),
        file,
      );
    },

    getCacheKey(source, file, options) {
      pending.clear();
      const compiled = compiledOnce(source, file, options);
      pending.set(file, [source, compiled]);
      const { instrument, configString } = options as {
        instrument?: boolean;
        configString?: string;
      };
      const key = inner(options).getCacheKey?.(source, file, forInner(options)) ?? [
        source,
        file,
        configString,
      ];
      return createHash("sha256")
        .update(JSON.stringify([compiled?.code, key, instrument]))
        .digest("hex");
    },
  };
}

const shown = new Shown();

/** Also for a file's key, so that a run from a warm cache has the warnings too. */
function compileAndWarn(source: string, file: string, config: ProjectConfig): Compiled | undefined {
  const resolve = resolverFor(config);
  const compiled = compileFile(source, file, resolve);
  for (const notice of compiled ? shown.fresh(noticesOf(compiled, source, file, resolve)) : [])
    if (isFirstInRun(lineFor(notice), config.cacheDirectory)) printNotice(notice);
  return compiled;
}

function configOf(options: unknown): ProjectConfig {
  return (options as { config?: ProjectConfig }).config ?? {};
}

/**
 * What ts-jest is given, in turn: the file as written, for its type errors; the compiled file,
 * whose calls have lost their types, for its code; and the file as written once more, so that
 * the files that import it are checked against its real types.
 */
function passes(source: string, { code }: Compiled): string[] {
  // A shebang is one only on the first line, and of two pragmas the later counts.
  const text = code
    .replace(/^(\uFEFF?)#!/, "$1//")
    .replace(/^([ \t\uFEFF]*\/\/\/?[ \t]*)@ts-check/gm, "$1 ts-check");
  return [source, `// @ts-nocheck\n${text}`, source];
}

function belowPragma({ map }: Compiled): SourceMap {
  return { ...map, mappings: `;${map.mappings}` };
}

function mapped({ code, map }: Transformed, earlier: SourceMap, file: string): Transformed {
  const later = (typeof map === "string" ? JSON.parse(map) : map) ?? attachedMap(code, file);
  return { code: withInlineMap(code, { ...(later ? compose(later, earlier) : earlier), file }) };
}
