// The one piece through which every tool calls the compiler.
import {
  analyse,
  parse,
  refuseRelayedUsing,
  tryParse,
  type Parsed,
  split,
  write,
  type Compiled,
  type Host,
  type Options,
  type Split,
} from "../../compiler/compile.js";
import {
  CALLS_USING,
  mayDefine,
  mayHaveCompiledUsing,
  mayHaveRegion,
  mayUseWholeNamespace,
} from "../../compiler/mentions.js";
import { UNDECLARED, UNRESOLVED } from "../../compiler/warnings.js";
import type { Ask, Build } from "./build.js";
import { readingOnce } from "./read-text.js";
import { resolveImport } from "./resolve.js";
import { compose } from "./source-maps.js";

export type Resolve = (specifier: string, importer: string) => string | undefined;

interface Settings extends Omit<Options, "host"> {
  /** Whether this is the file's own module, and no variant of it such as `./a.js?worker`. */
  readonly isPlain: boolean;
  /** Whether other compilers have run, and may have left no sign of what the file defines. */
  readonly isLast?: boolean;
}

export function compileFile(
  source: string,
  file: string,
  resolve: Resolve = resolveImport,
  read = readingOnce(),
): Compiled | undefined {
  const parsed = parse(source, file);
  const host = { resolve, read };
  refuseRelayed(source, file, host, parsed);
  return parsed && write(source, file, analyse(parsed, source, file, { host }));
}

/** Rejects a `using` that comes through another module. The file need not mention this package. */
export function refuseRelayed(source: string, file: string, host: Host, parsed?: Parsed): void {
  const caller = callerOfUsing(source, file, parsed);
  if (caller) refuseRelayedUsing(caller, file, host);
}

/** The file's tree, if it may call a `using` from anywhere. */
function callerOfUsing(
  source: string,
  file: string,
  parsed: Parsed | undefined,
): Parsed | undefined {
  return parsed ?? (CALLS_USING.test(source) ? tryParse(source, file) : undefined);
}

/** For a tool whose resolver has to be awaited. In a production build it also splits the file. */
export async function compileInBuild(
  source: string,
  file: string,
  ask: Ask,
  build: Build,
  settings: Settings,
): Promise<Compiled | undefined> {
  const compile = (): Promise<Compiled | undefined> =>
    compileNow(source, file, ask, build, settings);
  return mayHaveRegion(source, file) ? build.inTurn(compile) : compile();
}

function compileNow(
  source: string,
  file: string,
  ask: Ask,
  build: Build,
  { isPlain, isLast, component }: Settings,
): Promise<Compiled | undefined> {
  const isWanted = !!component?.script || (build.maySplit && mayHaveCompiledUsing(source));
  const parsed = parse(source, file, isWanted);
  const maySplit =
    isPlain &&
    build.maySplit &&
    (isLast || !!parsed || mayDefine(source, file) || mayUseWholeNamespace(source));
  const caller = callerOfUsing(source, file, parsed);
  if (!caller && !maySplit) return Promise.resolve(undefined);
  return build.settle(ask, isPlain ? undefined : file, (host, dependencies) => {
    if (caller) refuseRelayedUsing(caller, file, host);
    const plan = parsed && analyse(parsed, source, file, { host, component });
    if (host.isWaiting!()) return undefined;
    const compiled = write(source, file, plan);
    const code = compiled?.code ?? source;
    const parts = maySplit ? split({ source, parsed, code }, file, host) : undefined;
    return compiled || parts ? inOne(compiled, parts, dependencies()) : undefined;
  });
}

function inOne(
  compiled: Compiled | undefined,
  parts: Split | undefined,
  more: readonly string[],
): Compiled {
  const dependencies = new Set(
    [compiled?.dependencies ?? [], parts?.dependencies ?? [], more].flat(),
  );
  return {
    code: (parts ?? compiled!).code,
    get map() {
      const later = parts?.map();
      return later && compiled ? compose(later, compiled.map) : (later ?? compiled!.map);
    },
    dependencies: [...dependencies],
    warnings: compiled?.warnings ?? [],
    silenced: compiled?.silenced ?? [],
  };
}

export type Warned = Pick<Compiled, "warnings" | "silenced">;

/** A later plugin may add the import of a refinement, as Nuxt's auto-imports do. */
export const mayLackImport = (compiled: Warned): boolean => warnsOf(compiled, UNDECLARED);

export const hasUnresolvedImport = (compiled: Warned): boolean => warnsOf(compiled, UNRESOLVED);

function warnsOf({ warnings, silenced }: Warned, cause: string): boolean {
  return [...warnings, ...silenced].some(({ message }) => message.includes(cause));
}

/** Tells a bundled `using()` that a plugin was there, so that its error does not ask for one. */
export function markedAsCompiling(source: string, file: string): string | undefined {
  return /[\\/]core[\\/]compiler-mark\.m?js$/.test(file)
    ? source.replace("Boolean(0)", "Boolean(1)")
    : undefined;
}
