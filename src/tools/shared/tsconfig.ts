// What a tsconfig.json says about imports and files. TypeScript itself may not be installed.
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { lookUp, realPathOf } from "./lookup.js";
import { readText, unmarked } from "./read-text.js";

/** Every path is absolute, but for the targets of `paths`, which may depend on `baseUrl`. */
export interface Settings {
  readonly files?: string[];
  readonly include?: string[];
  readonly exclude?: string[];
  readonly outDir?: string;
  readonly baseUrl?: string;
  readonly paths?: { readonly folder: string; readonly targets: [string, string[]][] };
}

export interface Tsconfig extends Settings {
  readonly folder: string;
  readonly references: string[];
}

/** What reading configs has met with. */
export interface Reading {
  /** Each config that was looked for. */
  readonly files: Set<string>;
  /** What is wrong with them. */
  readonly faults: string[];
}

type Json = Record<string, unknown>;

/** How TypeScript finds a config in a package. */
const IN_PACKAGE = {
  conditionNames: ["require", "types", "node"],
  extensions: [".json"],
  mainFields: ["tsconfig"],
  mainFiles: ["tsconfig"],
};

/** Reads all that it can, and notes in `reading` what it cannot. */
export function readTsconfig(file: string, reading: Reading): Tsconfig {
  const folder = dirname(file);
  const json = jsonIn(file, reading);
  const references = stringsIn([json.references].flat().map((one) => objectIn(one).path)).map(
    (path) => pathIn(folder, path),
  );
  return {
    ...settingsOf(json, [file], reading),
    folder,
    references: references.map((path) =>
      path.endsWith(".json")
        ? join(realPathOf(dirname(path)), basename(path))
        : join(realPathOf(path), "tsconfig.json"),
    ),
  };
}

/** `chain` leads from the project's own config to the one that `json` is from. */
function settingsOf(json: Json, chain: string[], reading: Reading): Settings {
  const file = chain.at(-1)!;
  const folder = dirname(file);
  const settings = {};
  for (const name of stringsIn(json.extends)) {
    const base = baseNamed(name, folder);
    if (!base) reading.faults.push(`${file} extends "${name}", which is not there`);
    else if (chain.includes(base)) reading.faults.push(`${file} extends itself`);
    else Object.assign(settings, settingsOf(jsonIn(base, reading), [...chain, base], reading));
  }

  const filledIn = (value: unknown): string[] =>
    stringsIn(value).map((path) => path.replace(/^\$\{configDir\}/, () => dirname(chain[0])));
  const list = (value: unknown): string[] => filledIn(value).map((path) => pathIn(folder, path));
  const single = (value: unknown): string | undefined => list(value)[0];
  // `null` takes an inherited setting away.
  const take = (from: Json, name: keyof Settings, read: (value: unknown) => unknown): unknown =>
    name in from &&
    Object.assign(settings, { [name]: from[name] === null ? undefined : read(from[name]) });
  const options = objectIn(json.compilerOptions);
  for (const name of ["files", "include", "exclude"] as const) take(json, name, list);
  for (const name of ["outDir", "baseUrl"] as const) take(options, name, single);
  take(options, "paths", (paths) => ({
    folder,
    targets: Object.entries(objectIn(paths)).map(([pattern, to]) => [pattern, filledIn(to)]),
  }));
  return settings;
}

function baseNamed(name: string, folder: string): string | undefined {
  if (!/^\.\.?[\\/]/.test(name) && !isAbsolute(name))
    return lookUp(name, folder, IN_PACKAGE) ?? baseNamed(`./${name}`, folder);
  const path = pathIn(folder, name);
  return [path, `${path}.json`].find((file) => readText(file) !== undefined);
}

/** TypeScript takes either slash on every system. */
export const pathIn = (folder: string, path: string): string =>
  resolve(folder, path.replaceAll("\\", "/"));

function jsonIn(file: string, reading: Reading): Json {
  reading.files.add(file);
  const text = readText(file);
  try {
    if (text !== undefined) return objectIn(parseLoosely(unmarked(text)));
    reading.faults.push(`${file} cannot be read`);
  } catch (error) {
    reading.faults.push(
      `${file} is not valid JSON (${(error as Error).message.replace(/\s+/g, " ")})`,
    );
  }
  return {};
}

/** Each takes a string or a comment that never ends as well, so that no text is searched twice. */
const STRING_OR_BLANK = /"(?:[^"\\]|\\[^])*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[^\S \n]/g;
const STRING_OR_LAST_COMMA = /"(?:[^"\\]|\\[^])*"?|,(?=\s*[\]}])/g;

/** JSON with comments and trailing commas. They become spaces, so that an error's position holds. */
export function parseLoosely(text: string): unknown {
  const blank = (found: string): string => (found[0] === '"' ? found : found.replace(/./g, " "));
  const json = text.replace(STRING_OR_BLANK, blank).replace(STRING_OR_LAST_COMMA, blank);
  return json.trim() ? JSON.parse(json) : {};
}

const objectIn = (value: unknown): Json =>
  value && typeof value === "object" ? (value as Json) : {};
const stringsIn = (value: unknown): string[] =>
  [value].flat().filter((one) => typeof one === "string");
