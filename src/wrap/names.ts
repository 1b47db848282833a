// Names for the written file to use.

export const isWord = (name: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

/** Whether a module can declare a constant of this name. */
export function isBindable(name: string): boolean {
  return isWord(name) && !RESERVED.has(name);
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield exports require`.split(/\s+/),
);

/** `DateFns` for "date-fns", `Slug` for "@acme/slug", and `Text` for "../text/index.js". */
export function titleOf(specifier: string): string {
  const path = specifier.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "").replace(/\/index$/, "");
  const isPackage = !/^[./]|^[A-Za-z]:[\\/]/.test(path);
  const meant = isPackage ? path.replace(/^@[^/]*\/|^node:/, "") : path.split(/[\\/]/).at(-1)!;
  const title = (meant.match(/[\p{L}\p{Nd}]+/gu) ?? []).map(capitalised).join("");
  return isWord(title) ? title : `Library${title}`;
}

export const capitalised = (name: string): string => name.replace(/^./u, (c) => c.toUpperCase());

export const uncapitalised = (name: string): string => name.replace(/^./u, (c) => c.toLowerCase());

/** Hands out each name once. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken);
  }

  reserve(names: Iterable<string>): void {
    for (const name of names) this.taken.add(name);
  }

  /** The first wish that is free, or else the last with a number. */
  take(...wishes: string[]): string {
    const isFree = (name: string): boolean => isBindable(name) && !this.taken.has(name);
    let name = wishes.find(isFree);
    for (let count = 2; name === undefined || !isFree(name); count++)
      name = `${wishes.at(-1)}${count}`;
    this.taken.add(name);
    return name;
  }
}

/** The same on every machine, which `localeCompare` is not. */
export function alphabetically(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => `${name.toLowerCase()} ${name}`);
  return left < right ? -1 : Number(left > right);
}
