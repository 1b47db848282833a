// Warnings, at their places in the file that the user wrote. Another compiler may have run first,
// moved the code and dropped the comment that silences one.
import type { Compiled, Warning } from "../../compiler/compile.js";
import { mayHaveRegion } from "../../compiler/mentions.js";
import { MOVED_WARNING, PATTERN_WARNING } from "../../compiler/warnings.js";
import { compileFile, mayLackImport, type Resolve, type Warned } from "./compile-file.js";
import { readText } from "./read-text.js";
import { COMPONENT_FILE, scriptsOnly } from "./scripts.js";
import { placedInTemplate } from "./template-patterns.js";
import { limitsIn } from "./vue-limits.js";

export interface Notice extends Warning {
  readonly file: string;
}

/** `original` is the file that `file` was built from, if that is another. */
export function noticesOf(
  compiled: Compiled,
  source: string,
  file: string,
  resolve?: Resolve,
  original = file,
): Notice[] {
  const isOfMove = ({ message }: Warning): boolean => message.startsWith(MOVED_WARNING);
  const [warnings, silenced] = [compiled.warnings, compiled.silenced].map((all) =>
    all.filter((one) => !isOfMove(one)),
  );
  const notices = placed({ warnings, silenced }, source, file, resolve, original);
  if (!file.endsWith(".vue") || !mayHaveRegion(source, file)) return notices;
  const moved = [...compiled.warnings, ...compiled.silenced]
    .filter(isOfMove)
    .map(({ message }) => message);
  return [...notices, ...limitsIn(readText(file) ?? "", file, moved).map(inFile(file))];
}

const inFile =
  (file: string) =>
  (warning: Warning): Notice => ({ ...warning, file });

function placed(
  { warnings, silenced }: Warned,
  source: string,
  file: string,
  resolve: Resolve | undefined,
  original: string,
): Notice[] {
  const text = warnings.length > 0 ? readText(original) : undefined;
  const written = text && text !== source && compileAsWritten(text, original, resolve);
  // Without an import that a plugin has added, the written text has other warnings altogether.
  if (!written || (mayLackImport(written) && !mayLackImport({ warnings, silenced })))
    return warnings.map(inFile(file));
  // A pattern is the same in both, but for its type, which may show that it is for something else.
  const isOfPattern = ({ message }: Warning): boolean => message.startsWith(PATTERN_WARNING);
  const [here, there] = [
    [...warnings, ...silenced],
    [...written.warnings, ...written.silenced],
  ].map((all) => all.filter((one) => !isOfPattern(one)));
  // The other compiler's output may be harder to follow than its input.
  const others =
    here.length > there.length
      ? warnings.filter((one) => !there.some(({ message }) => isAlike(message, one.message)))
      : [];
  const messages = COMPONENT_FILE.test(original) ? warnings.filter(isOfPattern) : [];
  const inTemplate = [...new Set(messages.map(({ message }) => message))].flatMap((message) =>
    placedInTemplate(message, text, original),
  );
  return [
    ...[...written.warnings, ...inTemplate].map(inFile(original)),
    ...others.filter((one) => !isOfPattern(one)).map(inFile(file)),
  ];
}

function compileAsWritten(text: string, file: string, resolve?: Resolve): Compiled | undefined {
  try {
    return compileFile(COMPONENT_FILE.test(file) ? scriptsOnly(text, file) : text, file, resolve);
  } catch {
    // Only the other compiler can read it, so the places in its output have to do.
    return undefined;
  }
}

/** The same but for the place of the cause. */
function isAlike(a: string, b: string): boolean {
  return a.split(" (")[0] === b.split(" (")[0];
}

/** As terminals and editors link it. */
export function lineFor({ file, line, column, message }: Notice): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** For a tool that has no warnings of its own for a plugin to add to. */
export function printNotice(notice: Notice): void {
  console.warn(`augmented: warning: ${lineFor(notice)}`);
}

/** Lets each notice by once, for a tool that compiles a file for several targets. */
export class Shown {
  private readonly lines = new Set<string>();

  fresh(notices: readonly Notice[]): Notice[] {
    return notices.filter(
      (notice) => !this.lines.has(lineFor(notice)) && this.lines.add(lineFor(notice)),
    );
  }

  clear(): void {
    this.lines.clear();
  }
}
