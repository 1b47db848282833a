// Checks what the user has typed.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { DECLARATION_FILE } from "../../../compiler/mentions.js";
import { BUILT_INS, isBuiltIn } from "../../../wrap/built-ins.js";
import type { Asked, Request } from "../../../wrap/model.js";
import { alphabetically, isBindable, titleOf } from "../../../wrap/names.js";
import { OWN_NAMES } from "../../../wrap/write/bindings.js";
import { realPathOf } from "../../shared/lookup.js";
import { pathInPackage, withSlashes, type Library } from "./library.js";
import { headerFor } from "./output.js";

export interface Flags {
  readonly out?: string | undefined;
  readonly name?: string | undefined;
  readonly except?: readonly string[] | undefined;
  readonly all?: boolean | undefined;
  readonly project?: string | undefined;
}

export function outOf({ out }: Flags): string {
  if (!out) throw new Error("wrap needs the file to write, as in: --out src/dates.ts");
  if (!/\.(?:[cm]?ts|tsx)$/.test(out) || DECLARATION_FILE.test(out))
    throw new Error(`--out takes a TypeScript source file, such as src/dates.ts, not ${out}`);
  return withSlashes(withRealFolders(resolve(out)));
}

function withRealFolders(path: string): string {
  const folder = dirname(path);
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new Error(`${relative("", folder)} is not a folder. Choose another --out.`);
  return join(existsSync(folder) ? realPathOf(folder) : withRealFolders(folder), basename(path));
}

export function requestFor(
  { library, label }: Library,
  names: readonly string[],
  flags: Flags,
  out: string,
  preface: string,
): Request {
  const [sorted, except] = [names, (flags.except ?? []).flatMap((one) => one.split(","))].map(
    (some) => [...new Set(some)].sort(alphabetically),
  );
  const words = [
    ...["npx", "augmented", "wrap", label, ...sorted],
    ...(flags.all && names.length > 0 ? ["--all"] : []),
    ...(except.length > 0 ? ["--except", except.join(",")] : []),
    ...(flags.name === undefined ? [] : ["--name", flags.name]),
    ...(flags.project === undefined
      ? []
      : ["-p", pathInPackage(realPathOf(resolve(flags.project)), out) || "."]),
    ...["--out", pathInPackage(out, out)],
  ];
  return {
    ...{ library, label, out },
    asked: sorted.map(askedBy),
    except: except.map(askedBy),
    takesAll: !!flags.all || names.length === 0,
    name: exportNameOf(flags.name, label),
    header: preface + headerFor(label, words.map(quoted).join(" ")),
  };
}

const quoted = (word: string): string =>
  /^[\w./:@,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

function askedBy(word: string): Asked {
  const [, builtIn, name] = /^(?:([^.]+)\.)?(.*)$/s.exec(word)!;
  if (builtIn === undefined || isBuiltIn(builtIn)) return { name, builtIn };
  throw new Error(`in "${word}", ${builtIn} is not one of ${BUILT_INS.join(", ")}.`);
}

/** A file that imports `Math` or `Path2D` from here would lose the global. */
function exportNameOf(given: string | undefined, label: string): string {
  const isTaken = (name: string): boolean => OWN_NAMES.includes(name) || name in globalThis;
  if (given === undefined)
    return titleOf(label).replace(/.*/, (name) => (isTaken(name) ? `${name}Methods` : name));
  if (!isBindable(given))
    throw new Error(`--name takes a name for a constant, such as Dates, not "${given}"`);
  if (OWN_NAMES.includes(given))
    throw new Error(`--name cannot be ${given}, which the file itself needs`);
  return given;
}
