// What a bundler has told the compiler during one build.
import { dirname } from "node:path";
import type { Host, Splitting } from "../../compiler/2-analyse/host.js";
import { exposureOf, type Exposure } from "../../compiler/2-analyse/shaking/exposure.js";
import { readText } from "./read-text.js";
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

const exposures = new WeakMap<object, Exposure | Promise<unknown>>();

export class Build {
  private readonly answers = new Map<string, Resolution | Promise<unknown>>();
  private readonly texts = new Map<string, string | undefined>();

  constructor(private readonly bundling?: Bundling) {}

  get maySplit(): boolean {
    return !!this.bundling?.seesAll;
  }

  /** Repeats what the tool's resolver has answered, with no need to wait. */
  readonly resolve = (specifier: string, importer: string): string | undefined => {
    const answer = this.answers.get(keyOf(specifier, importer));
    return !answer || answer instanceof Promise ? resolveImport(specifier, importer) : answer.file;
  };

  /** Repeats the work until it asks for nothing that has to be awaited. `unsplit` is a file to leave whole. */
  async settle<Result>(
    ask: Ask,
    unsplit: string | undefined,
    work: (host: Host) => Result,
  ): Promise<{ result: Result; dependencies: readonly string[] }> {
    for (;;) {
      const pending = new Set<Promise<unknown>>();
      let dependencies: readonly string[] = [];
      const settled = <Value>(value: Value | Promise<unknown>): Value | undefined =>
        value instanceof Promise ? void pending.add(value) : value;
      const resolutionOf = (specifier: string, importer: string): Resolution | undefined =>
        settled(this.answerFor(specifier, importer, ask));
      const splittingOf = (file: string): Splitting => {
        const exposure = this.maySplit && file !== unsplit && settled(this.exposed(ask));
        if (!exposure) return "none";
        dependencies = exposure.filesRead;
        return exposure.limits.get(file) ?? "exported";
      };

      const result = work({
        resolve: (...at) => resolutionOf(...at)?.file,
        read: this.read,
        isWaiting: () => pending.size > 0,
        bundle: this.bundling && {
          holds: (...at) => !resolutionOf(...at)?.isExternal,
          splittingOf,
          leavesItToMinifier: this.bundling.leavesItToMinifier,
        },
      });
      if (pending.size === 0) return { result, dependencies };
      await Promise.all(pending);
    }
  }

  /** A server has no end to its build, and so reads afresh. */
  private readonly read = (file: string): string | undefined => {
    if (!this.bundling) return readText(file);
    if (!this.texts.has(file)) this.texts.set(file, readText(file));
    return this.texts.get(file);
  };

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
    const { result } = await this.settle(ask, undefined, (host) => {
      // An entry may pass on thousands of files, so the tool is asked only for its aliases.
      const resolve: Host["resolve"] = (specifier, importer) =>
        (specifier.startsWith(".") && resolveImport(specifier, importer)) ||
        host.resolve(specifier, importer);
      return exposureOf(entries, importsPackage, { resolve, read: host.read });
    });
    return result;
  }
}

const keyOf = (specifier: string, importer: string): string => `${dirname(importer)}\0${specifier}`;
