// Where `paths` and `baseUrl` send an import, by the TypeScript project that holds the importer.
import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { realPathOf } from "./lookup.js";
import { pathIn, readTsconfig, type Reading, type Tsconfig } from "./tsconfig.js";

/** The nearest tsconfig.json or jsconfig.json, in the folder or above. */
export function configFor(folder: string): string | undefined {
  const found = ["tsconfig.json", "jsconfig.json"]
    .map((name) => join(folder, name))
    .find(existsSync);
  return found ?? (dirname(folder) === folder ? undefined : configFor(dirname(folder)));
}

/** The paths to try, in order. The configs are read afresh. */
export function aliasesOf(specifier: string, importer: string, reading: Reading): string[] {
  const config = configFor(dirname(importer));
  if (!config) return [];
  const projects = projectsOf(config, reading, new Set());
  const nearest = projects.at(-1)!;
  const names = [importer, realPathOf(importer)];
  const holder = projects.find((project) => names.some((name) => holds(project, name)));
  // A file that no project lists is still part of one that imports it.
  const chosen = holder
    ? [holder, nearest]
    : [nearest, ...projects.filter(({ folder }) => matches(folder, importer))];
  return [...new Set(chosen)].flatMap((project) => targetsOf(specifier, project));
}

/** Those that it references come first, as they do for TypeScript. */
function projectsOf(config: string, reading: Reading, seen: Set<string>): Tsconfig[] {
  if (seen.has(config)) return [];
  seen.add(config);
  const project = readTsconfig(config, reading);
  return [...project.references.flatMap((one) => projectsOf(one, reading, seen)), project];
}

/** Its output counts too, since tsc leaves an alias there as it is. */
function holds({ folder, files, include, exclude = [], outDir }: Tsconfig, file: string): boolean {
  const isIn = (patterns: string[]): boolean => patterns.some((one) => matches(one, file));
  return (
    isIn([files ?? [], outDir ?? []].flat()) ||
    (isIn(include ?? (files ? [] : [folder])) && !isIn(exclude))
  );
}

/** Whether the pattern, with its `**`, `*` and `?`, stands for the file or for a folder around it. */
function matches(pattern: string, file: string): boolean {
  const partsOf = (path: string): string[] =>
    (sep === "\\" ? path.toLowerCase() : path).split(sep).filter(Boolean);
  const fitsName = (wanted: string, name: string): boolean =>
    fits([...wanted], [...name], "*", (one, other) => one === "?" || one === other);
  return fits([...partsOf(pattern), "**"], partsOf(file), "**", fitsName);
}

/** `star` stands for any number of items. Only the last one that was met is ever tried again. */
function fits(
  pattern: string[],
  items: string[],
  star: string,
  isSame: (wanted: string, item: string) => boolean,
): boolean {
  let [next, lastStar, starEnd] = [0, -1, 0];
  for (let at = 0; at < items.length;) {
    if (pattern[next] === star) [lastStar, starEnd] = [next++, at];
    else if (next < pattern.length && isSame(pattern[next], items[at]))
      [next, at] = [next + 1, at + 1];
    else if (lastStar >= 0) [next, at] = [lastStar + 1, ++starEnd];
    else return false;
  }
  return pattern.slice(next).every((one) => one === star);
}

/** An exact pattern wins, and then the one with the most before its star. */
function targetsOf(specifier: string, { paths, baseUrl }: Tsconfig): string[] {
  const fitting = (paths?.targets ?? []).flatMap(([pattern, targets]) => {
    if (!pattern.includes("*")) return pattern === specifier ? [{ rank: Infinity, targets }] : [];
    const [start, end] = pattern.split("*");
    const rest = specifier.slice(start.length);
    if (!specifier.startsWith(start) || !rest.endsWith(end)) return [];
    const middle = rest.slice(0, rest.length - end.length);
    return [
      {
        rank: start.length,
        targets: targets.map((one) => one.replace(/\*(?=[^*]*$)/, () => middle)),
      },
    ];
  });
  const [best] = fitting.sort((a, b) => b.rank - a.rank);
  return [
    ...(best?.targets.map((target) => pathIn(baseUrl ?? paths!.folder, target)) ?? []),
    ...(baseUrl ? [join(baseUrl, specifier)] : []),
  ];
}
