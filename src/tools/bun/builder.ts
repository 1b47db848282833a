// The part of Bun's interface for a build's plugins that is used.

export interface Plugin {
  name: string;
  setup(builder: Builder): unknown;
}

export interface LoadArgs {
  path: string;
  namespace?: string;
  loader?: string;
}

export interface Loaded {
  contents?: string | Uint8Array;
  loader?: string;
}

export type Load = (args: LoadArgs) => Loaded | undefined | Promise<Loaded | undefined>;

export interface Builder {
  config: {
    plugins?: Plugin[];
    conditions?: string | string[];
    target?: string;
    loader?: Record<string, string>;
  };
  onLoad(options: { filter: RegExp; namespace?: string }, load: Load): unknown;
  onResolve(options: { filter: RegExp }, note: (args: { importer: string }) => undefined): unknown;
  onEnd?(callback: (result: { success: boolean; outputs: Blob[] }) => Promise<void>): unknown;
  resolve?(
    specifier: string,
    options: { kind: string; importer: string; resolveDir: string },
  ): Promise<{ path: string; external: boolean; namespace: string }>;
}
