import { createHash } from "node:crypto";
import type { Compiled, SourceMap } from "../../compiler/compile.js";
import { MENTIONS_PACKAGE, SCRIPT_FILE } from "../../compiler/mentions.js";
import { compileFile } from "../shared/compile-file.js";
import { lineFor, noticesOf, printNotice, Shown } from "../shared/notices.js";
import { attachedMap, compose, withInlineMap } from "../shared/source-maps.js";
import { warnIfWatchingInBand } from "./in-band.js";
import { isFirstInRun } from "./once.js";
import {
  innerFrom,
  loadTransformer,
  type ProjectConfig,
  type TransformOptions,
} from "./project.js";
import { resolverFor } from "./resolving.js";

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
  const [name, innerSettings] = innerFrom(settings);
  warnIfWatchingInBand();
  const checksTypes = name === "ts-jest";
  // Jest copies the environment for each test file, after it has made its transformers.
  process.env.AUGMENTED_COMPILES_TESTS = "true";

  let loaded: Inner | undefined;
  function inner(options: unknown): Inner {
    if (!loaded) {
      const exported = loadTransformer(name, configOf(options)) as Inner;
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
    return SCRIPT_FILE.test(file) ? compileAndWarn(source, file, options) : undefined;
  }

  const transformer: Transformer = {
    process(source, file, options) {
      const compiled = compiledOnce(source, file, options);
      const run = (text: string): Transformed =>
        inner(options).process(text, file, forInner(options));
      if (!compiled) return compileOutput(run(source), source, file, options);
      return checksTypes
        ? fromPasses(passes(source, compiled).map(run), compiled, file)
        : mapped(run(compiled.code), compiled.map, file);
    },

    async processAsync(source, file, options) {
      const compiled = compiledOnce(source, file, options);
      const other = inner(options);
      const run = async (text: string): Promise<Transformed> =>
        other.processAsync?.(text, file, forInner(options)) ??
        other.process(text, file, forInner(options));
      if (!compiled) return compileOutput(await run(source), source, file, options);
      if (!checksTypes) return mapped(await run(compiled.code), compiled.map, file);
      return fromPasses(await Promise.all(passes(source, compiled).map(run)), compiled, file);
    },

    getCacheKey(source, file, options) {
      pending.clear();
      const compiled = compiledOnce(source, file, options);
      pending.set(file, [source, compiled]);
      const { instrument, configString } = options as TransformOptions;
      // What a component compiles to depends on its refinements too, and only its output tells how.
      const code =
        SCRIPT_FILE.test(file) || !MENTIONS_PACKAGE.test(source)
          ? compiled?.code
          : transformer.process(source, file, options).code;
      const key = inner(options).getCacheKey?.(source, file, forInner(options)) ?? [
        source,
        file,
        configString,
      ];
      return createHash("sha256")
        .update(JSON.stringify([code, key, instrument]))
        .digest("hex");
    },
  };
  return transformer;
}

const shown = new Shown();

/** Also for a file's key, so that a run from a warm cache has the warnings too. */
function compileAndWarn(source: string, file: string, options: unknown): Compiled | undefined {
  const resolve = resolverFor(source, file, options as TransformOptions);
  const compiled = compileFile(source, file, resolve);
  for (const notice of compiled ? shown.fresh(noticesOf(compiled, source, file, resolve)) : [])
    if (isFirstInRun(lineFor(notice), configOf(options).cacheDirectory)) printNotice(notice);
  return compiled;
}

/** For a `using` that only the other transformer's output shows, as with a component. */
function compileOutput(
  output: Transformed,
  source: string,
  file: string,
  options: unknown,
): Transformed {
  const wasRead = SCRIPT_FILE.test(file) && MENTIONS_PACKAGE.test(source);
  const compiled = wasRead ? undefined : compileAndWarn(output.code, file, options);
  if (!compiled) return output;
  const earlier = mapOf(output, file);
  const map = earlier ? compose(compiled.map, earlier) : compiled.map;
  return { code: withInlineMap(compiled.code, { ...map, file }) };
}

function configOf(options: unknown): ProjectConfig {
  return (options as TransformOptions).config ?? {};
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

function fromPasses(
  [written, result]: Transformed[],
  { map }: Compiled,
  file: string,
): Transformed {
  // ts-jest does not promise to prefer the text that it is given to the file.
  if (result.code === written.code)
    throw new Error(
      `${file}: this version of ts-jest ignores the compiled text, so its using() would stay as it is. Use ts-jest 29, or the option { transformer: "babel-jest" }.`,
    );
  const belowPragma = { ...map, mappings: `;${map.mappings}` };
  return mapped(result, belowPragma, file);
}

function mapOf({ code, map }: Transformed, file: string): SourceMap | undefined {
  return (typeof map === "string" ? JSON.parse(map) : map) ?? attachedMap(code, file);
}

function mapped(output: Transformed, earlier: SourceMap, file: string): Transformed {
  const later = mapOf(output, file);
  const map = later ? compose(later, earlier) : earlier;
  return { code: withInlineMap(output.code, { ...map, file }) };
}
