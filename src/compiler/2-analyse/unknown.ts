// Why the analysis gave up on an expression, in the words that a warning has.
import { dirname, relative } from "node:path";
import type { Node } from "../1-parse/ast.js";
import type { Unknown, Module } from "./value.js";

export function unknown(cause: string, module: Pick<Module, "file">, node?: Node): Unknown {
  return { kind: "unknown", cause, file: module.file, position: node?.loc?.start };
}

/** For a value that is unknown because this part of it is. */
export function causedBy({ cause, file, position, isUnread }: Unknown): Unknown {
  return { kind: "unknown", cause, file, position, isUnread };
}

/** The path by which `from` would import the file. It is the same on every machine. */
export function pathFrom(from: string, file: string): string {
  const path = relative(dirname(from), file).replaceAll("\\", "/");
  return path.startsWith("../") ? path : `./${path}`;
}

/** The one sentence that the warning, the checker and the error for a getter have in common. */
export function explain({ cause, file, position }: Unknown, text: string, root: Module): string {
  const at = position ? `:${position.line}:${position.column + 1}` : "";
  const place = at || file !== root.file ? ` (${pathFrom(root.file, file)}${at})` : "";
  return `The compiler cannot tell which names ${text} refines: ${cause}${place}.`;
}

export function opaqueWarning(explanation: string): string {
  return `${explanation} It rewrites every call below, and refuses a getter that it cannot see.`;
}
