// What Metro's main process and its workers tell each other. Paths are relative to the project's
// root, since Metro shares its cache between copies of a project.
import type { Guide } from "../babel/shapes.js";
import type { Notice } from "../shared/notices.js";

/** What the compiled code of a file rests on, besides its own text. */
export interface Facts {
  readonly imports: readonly [specifier: string, importer: string, file: string | null][];
  readonly hashes: readonly [file: string, hash: string | null][];
}

export interface Report extends Facts {
  readonly notices: readonly Notice[];
}

/** What a worker asks of its Babel transformer for one file. */
export interface Errand {
  readonly guide: Guide;
  /** The project's own `babelTransformerPath`. */
  readonly wraps: string;
  isDone: boolean;
}

export interface TransformOptions {
  readonly platform?: string | null;
  readonly dev?: boolean;
  readonly type?: string;
  /** Metro hands these to the worker, and makes them part of the key in its cache. */
  readonly customTransformOptions?: Readonly<Record<string, unknown>>;
}

export interface Transformed {
  readonly output: readonly { readonly data: { readonly augmented?: Report } }[];
}

/** The part of Metro's `Bundler` that is used. Metro documents none of it. */
export interface Bundler {
  transformFile(file: string, options: TransformOptions, text?: Buffer): Promise<Transformed>;
  getDependencyGraph(): Promise<Graph>;
  getWatcher(): NodeJS.EventEmitter;
}

export interface Graph {
  readonly _config: MetroConfig;
  resolveDependency(
    importer: string,
    dependency: object,
    platform: string | null,
    options: object,
  ): { readonly filePath?: string };
}

export interface TransformerConfig {
  readonly babelTransformerPath?: string;
  /** The `transformerPath` that ours has taken the place of. */
  readonly augmentedWraps?: string;
}

export interface MetroConfig {
  readonly projectRoot?: string;
  readonly cacheVersion?: string;
  readonly transformerPath?: string;
  readonly transformer?: TransformerConfig;
}
