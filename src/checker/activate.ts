import { dirname, relative } from "node:path";
import { PACKAGE } from "../compiler/analysis.js";
import type { Fix } from "./finding.js";
import { Imports } from "./imports.js";
import { isFeature, type Known } from "./known.js";
import { isDeclarations, isInstalledFile, type Project } from "./project.js";
import type { Source } from "./source.js";

/** The import and the `using` that make a refinement active at a position, where there is a sound one. */
export function activation(
  project: Project,
  source: Source,
  known: Known,
  position: number,
): Fix | undefined {
  const imports = new Imports(project, source, position);
  const { value, constant } = known;
  const isLocal = !isFeature(value) && value.module.file === source.module.file;
  const using = (): string => imports.nameFor(PACKAGE, "using");

  if (isLocal) {
    if (!constant || constant.end > position) return undefined;
    const text = `${imports.newline}${using()}(${constant.name})${imports.semicolon}`;
    return {
      title: `Add using(${constant.name})`,
      edits: [...imports.edits(), { start: constant.end, end: constant.end, text }],
    };
  }
  const specifier = specifierFor(project, source, known);
  if (!specifier) return undefined;
  const { name } = known.exported!;
  const title = `Add using(${name}) from "${specifier}"`;
  const call = source
    .callsOf("using")
    .find(({ node, scope }) => !scope.parent && node.end! < position && node.start! >= imports.end);
  const last = call?.node.arguments.at(-1);
  if (last) {
    const text = `, ${imports.nameFor(specifier, name, known.label)}`;
    return { title, edits: [...imports.edits(), { start: last.end!, end: last.end!, text }] };
  }
  const statement = `${using()}(${imports.nameFor(specifier, name, known.label)})`;
  return { title, edits: imports.edits(statement) };
}

function specifierFor(
  project: Project,
  { module }: Source,
  { value, exported }: Known,
): string | undefined {
  if (!exported || exported.specifier || isFeature(value)) return exported?.specifier;
  const { file } = value.module;
  // The `using` would run before a refinement from a circle of imports exists.
  if (leadsTo(project, file, module.file, new Set())) return undefined;
  const written = project.importsOf(module.file);
  const existing = written.find(
    (specifier) => project.oracle.resolve(specifier, module.file) === file,
  );
  if (existing) return existing;

  const path = relative(dirname(module.file), file)
    .replaceAll("\\", "/")
    .replace(/^(?!\.\.\/)/, "./");
  const namesSources = (other: string): boolean =>
    !isInstalledFile(other) &&
    !isDeclarations(other) &&
    project.importsOf(other).some((one) => /^\..*\.[cm]?tsx?$/.test(one));
  if (project.oracle.files.some(namesSources)) return path;
  const hasExtension =
    project.oracle.needsExtensions ||
    /\.[cm][jt]s$/.test(file) ||
    written.some((one) => /^\..*\.js$/.test(one));
  return hasExtension ? path.replace(/\.([cm]?)tsx?$/, ".$1js") : path.replace(/\.[jt]sx?$/, "");
}

function leadsTo(project: Project, from: string, to: string, seen: Set<string>): boolean {
  if (from === to) return true;
  if (seen.has(from) || isInstalledFile(from)) return false;
  seen.add(from);
  return project.importsOf(from).some((specifier) => {
    const next = specifier.split("/")[0] !== PACKAGE && project.oracle.resolve(specifier, from);
    return !!next && leadsTo(project, next, to, seen);
  });
}
