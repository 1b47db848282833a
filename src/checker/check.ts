import { MENTIONS_PACKAGE } from "../compiler/mentions.js";
import type { Finding } from "./finding.js";
import { inactiveMethods } from "./findings/inactive-method.js";
import { mismatchedTypings } from "./findings/mismatched-typings.js";
import { opaqueUsings } from "./findings/opaque-using.js";
import { unusedUsings } from "./findings/unused-using.js";
import { isDeclarations, type Project } from "./project.js";

/** The findings in one file, in order. A file that does not parse has none: TypeScript reports it. */
export function check(project: Project, file: string): Finding[] {
  const text = project.oracle.textOf(file) ?? "";
  const mayHaveAny =
    MENTIONS_PACKAGE.test(text) ||
    project.known.some(({ names }) => names.some(({ name }) => text.includes(name)));
  const source = mayHaveAny && !isDeclarations(file) && project.sourceOf(file);
  if (!source) return [];
  return [
    ...inactiveMethods(project, source),
    ...unusedUsings(source),
    ...mismatchedTypings(project, source),
    ...opaqueUsings(source),
  ].sort((a, b) => a.start - b.start);
}
