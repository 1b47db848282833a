// Tells the file of an earlier run from anybody else's.
import { lstatSync, statSync } from "node:fs";
import { relative } from "node:path";
import { readUnmarked } from "../../shared/read-text.js";

export interface Output {
  /** What the file has now, if it is there. */
  readonly text: string | undefined;
  /** The comments that the user has put above ours, such as a licence. */
  readonly preface: string;
}

const MARK = /^\/\/ Written by `augmented wrap` for (".*")\.\r?$/m;
const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** `command` is the one that writes the file again. */
export function headerFor(label: string, command: string): string {
  return [
    `// Written by \`augmented wrap\` for ${JSON.stringify(label)}.`,
    "// Do not edit it. After you upgrade the library, run this again:",
    `// ${command}`,
    "",
  ].join("\n");
}

export function outputAt(file: string, label: string): Output {
  const name = relative("", file);
  if (!lstatSync(file, { throwIfNoEntry: false })) return { text: undefined, preface: "" };
  const text = readUnmarked(file);
  if (text === undefined) {
    const isFolder = statSync(file, { throwIfNoEntry: false })?.isDirectory();
    throw new Error(
      `${name} ${isFolder ? "is a folder" : "cannot be read"}. Choose another --out.`,
    );
  }
  const mark = MARK.exec(text);
  const preface = text.slice(0, mark?.index);
  if (!mark || preface.replace(COMMENT, "").trim() !== "")
    throw new Error(
      `${name} was not written by augmented wrap, and is left as it is. Choose another --out.`,
    );
  if (mark[1] !== JSON.stringify(label))
    throw new Error(
      `${name} wraps ${mark[1]}, and is left as it is. Choose another --out, or delete it first.`,
    );
  return { text, preface: preface.replace(/\r\n?/g, "\n") };
}
