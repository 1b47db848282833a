// As much of Babel as the plugin uses.
import type { File, Node } from "@babel/types";
import type { Host } from "../../compiler/compile.js";
import type { Notice } from "../shared/notices.js";

export interface Position {
  line: number;
  column: number;
  index: number;
}

export interface ParserOptions {
  plugins?: unknown[];
}

export interface Babel {
  readonly version: string;
  readonly types: { traverseFast(node: Node, enter: (node: Node) => void): void };
  caller?(read: (caller?: { name?: string; platform?: string | null }) => unknown): unknown;
  parseSync(code: string, options: object): File;
  transformFromAstSync(tree: File, code: string, options: object): { code: string };
}

/** How one compilation reaches other files, and where its warnings go. */
export interface Guide extends Pick<Host, "resolve" | "read"> {
  readonly isMetro: boolean;
  notify(notice: Notice): void;
}

/** The file that Babel is transforming. */
export interface BabelFile {
  readonly ast: File;
  /** Empty where Babel was given a tree alone. */
  readonly code: string;
  readonly opts: {
    readonly filename?: string | null;
    readonly parserOpts: ParserOptions;
    readonly plugins: readonly { readonly options?: { readonly augmentedErrand?: object } }[];
  };
  readonly scope: { crawl(): void };
  get(key: string): unknown;
  set(key: string, value: unknown): void;
}
