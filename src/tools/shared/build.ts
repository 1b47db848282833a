// What a bundler has told the compiler during one build.
import { dirname } from "node:path";
import { exposureOf, type Exposure, type Host, type Splitting } from "../../compiler/compile.js";
import { readingOnce, readText } from "./read-text.js";
import { resolveImport } from "./resolve.js";

/** Where an import leads. What stays outside the bundle is read where it is installed. */
export interface Resolution {
  readonly file: string | undefined;
  readonly isExternal?: boolean;
}

export type Ask = (specifier: string, importer: string) => Promise<Resolution>;

export function external(specifier: string, importer: string): Resolution {
  return { file: resolveImport(specifier, importer), isExternal: true };
}

/** What the compiler has to know of a production build, to leave methods out of it. */
export interface Bundling {
  /** Whether every script in the bundle passes through the compiler, which splitting relies on. */
  readonly seesAll: boolean;
  /** The entries whose exports the bundle keeps, and whether it imports this package from outside. */
  library(): Promise<Library>;
  readonly leavesItToMinifier?: boolean;
  /** For a tool that has a `Build` for each file: what stands for the build as a whole. */
  readonly identity?: object | undefined;
}

export interface Library {
  readonly entries: readonly string[];
  readonly importsPackage: boolean;
}

const FIRST_FILE_MS = 1000;

const exposures = new WeakMap<object, Exposure | Promise<unknown>>();

export class Build {
  private readonly answers = new Map<string, Resolution | Promise<unknown>>();
  readonly read: Host["read"];

  private first: Promise<void> | undefined;

  constructor(private readonly bundling?: Bundling) {
    // A server has no end to its build, and so reads afresh.
    this.read = bundling ? readingOnce() : readText;
  }

  get maySplit(): boolean {
    return !!this.bundling?.seesAll;
  }

  /** Repeats what the tool's resolver has answered, with no need to wait. */
  readonly resolve = (specifier: string, importer: string): string | undefined => {
    const answer = this.answers.get(keyOf(specifier, importer));
    return !answer || answer instanceof Promise ? resolveImport(specifier, importer) : answer.file;
  };

  /**
   * Lets one file go first. It waits for the answers that most others need too, and they would wait
   * with their trees in memory. The tool's resolver may in turn wait for one of them, hence the limit.
   */
  inTurn<Result>(compile: () => Promise<Result>): Promise<Result> {
    if (this.first) return this.first.then(compile);
    const result = compile();
    this.first = new Promise((resolve) => {
      const timer = setTimeout(resolve, FIRST_FILE_MS);
      const done = (): void => resolve(clearTimeout(timer));
      result.then(done, done);
    });
    return result;
  }

  /**
   * Repeats the work until it asks for nothing that has to be awaited. Mostly it is done at once, which
   * lets its trees go before the next file is parsed. `unsplit` is a file to leave whole.
   */
  settle<Result>(
    ask: Ask,
    unsplit: string | undefined,
    work: (host: Host, dependencies: () => readonly string[]) => Result,
  ): Promise<Result> {
    const pending = new Set<Promise<unknown>>();
    let exposure: Exposure | undefined;
    const settled = <Value>(value: Value | Promise<unknown>): Value | undefined =>
      value instanceof Promise ? void pending.add(value) : value;
    const resolutionOf = (specifier: string, importer: string): Resolution | undefined =>
      settled(this.answerFor(specifier, importer, ask));
    const splittingOf = (file: string): Splitting => {
      if (!this.maySplit || file === unsplit) return "none";
      exposure = settled(this.exposed(ask));
      return exposure ? (exposure.limits.get(file) ?? "exported") : "none";
    };

    const host: Host = {
      resolve: (specifier, importer) => resolutionOf(specifier, importer)?.file,
      read: this.read,
      isWaiting: () => pending.size > 0,
      bundle: this.bundling && {
        holds: (specifier, importer) => !resolutionOf(specifier, importer)?.isExternal,
        splittingOf,
        leavesItToMinifier: this.bundling.leavesItToMinifier,
      },
    };
    const result = work(host, () => exposure?.filesRead ?? []);
    return pending.size === 0
      ? Promise.resolve(result)
      : Promise.all(pending).then(() => this.settle(ask, unsplit, work));
  }

  private answerFor(specifier: string, importer: string, ask: Ask): Resolution | Promise<unknown> {
    const key = keyOf(specifier, importer);
    if (!this.answers.has(key)) {
      const asked = ask(specifier, importer).catch(() => ({ file: undefined }));
      this.answers.set(
        key,
        asked.then((answer) => this.answers.set(key, answer)),
      );
    }
    return this.answers.get(key)!;
  }

  private exposed(ask: Ask): Exposure | Promise<unknown> {
    const { identity = this } = this.bundling!;
    if (!exposures.has(identity))
      exposures.set(
        identity,
        this.expose(ask).then((found) => exposures.set(identity, found)),
      );
    return exposures.get(identity)!;
  }

  private async expose(ask: Ask): Promise<Exposure> {
    const { entries, importsPackage } = await this.bundling!.library();
    return this.settle(ask, undefined, (host) => {
      // An entry may pass on thousands of files, so the tool is asked only for its aliases.
      const resolve: Host["resolve"] = (specifier, importer) =>
        (specifier.startsWith(".") && resolveImport(specifier, importer)) ||
        host.resolve(specifier, importer);
      return exposureOf(entries, importsPackage, { resolve, read: host.read });
    });
  }
}

const keyOf = (specifier: string, importer: string): string => `${dirname(importer)}\0${specifier}`;
