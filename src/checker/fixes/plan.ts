// Decides whether and where a refinement can be made active. `write.ts` turns that into text.
import { reachOf } from "../../compiler/analysis.js";
import { holds, isFeature, type Known } from "../known.js";
import type { Project } from "../project.js";
import type { Source } from "../source.js";
import { keepsMeaning } from "./meaning.js";
import { isVisible, nameOfRefinement } from "./names.js";
import { endOfImports, regionsFor, wouldLoadSooner, type Region } from "./places.js";
import { remember } from "../remember.js";
import { hasToStayScript } from "./scripts.js";
import { routeTo, type Route } from "./specifier.js";
import { formOf } from "./style.js";
import { unimportedUsing } from "./unimported.js";

export interface Addition {
  readonly known: Known;
  readonly position: number;
  readonly region: Region;
  /** Where new imports go. */
  readonly importsEnd: number;
  /** The name that the file has for the refinement, or else where to import it from. */
  readonly from: string | Route;
  /** Whether the `using` is there, and lacks only imports. */
  readonly isWritten?: boolean;
}

const routeOf = remember((source: Source, project: Project) =>
  remember((known: Known) => routeTo(project, source, known)),
);

function routeAt(project: Project, source: Source, known: Known, at: number): Route | undefined {
  const route = routeOf(source, project)(known);
  return route?.file && wouldLoadSooner(project, source, route.file, at) ? undefined : route;
}

export function planAddition(
  project: Project,
  source: Source,
  known: Known,
  position: number,
): Addition | undefined {
  const { value, constant } = known;
  const isLocal = !isFeature(value) && value.module.file === source.module.file;
  if (isLocal && (!constant || constant.end > position)) return undefined;
  if (hasToStayScript(source, project)) return undefined;

  const written = formOf(source, project) !== "equals" && unimportedUsing(source, known, position);
  if (written) {
    const { call, name } = written;
    const importsEnd = endOfImports(project, source, call.node.start!);
    const from = name ?? routeAt(project, source, known, importsEnd);
    const region = { ...reachOf(call), scope: call.scope };
    return from ? { known, position, region, from, importsEnd, isWritten: true } : undefined;
  }
  const importsEnd = endOfImports(project, source, position);
  for (const region of regionsFor(project, source, position, isLocal ? constant!.end : 0)) {
    const from = isLocal
      ? isVisible(source, constant!.name, region) && constant!.name
      : (nameOfRefinement(source, known, region) ?? routeAt(project, source, known, importsEnd));
    if (!from) continue;
    const brought = isLocal ? [known] : broughtBy(project, source, known);
    if (brought.every((one) => keepsMeaning(project, source, one, region, position, brought)))
      return { known, position, region, from, importsEnd };
  }
  return undefined;
}

/** A refinement may be exported only in a list, whose other items then come with it. */
function broughtBy(project: Project, { evaluator, module }: Source, known: Known): Known[] {
  if (!known.exported) return [known];
  const { specifier, name } = known.exported;
  const { value } = known;
  const entry =
    !isFeature(value) && (specifier ? evaluator.modules.import(specifier, module) : value.module);
  if (!entry) return [known];
  const exported = evaluator.exportOf(entry, name);
  return project.known.filter((one) => one === known || holds(exported, one));
}
