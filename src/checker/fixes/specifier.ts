// How a file should import a refinement: as it or its neighbours already do.
import { posix } from "node:path";
import { PACKAGE } from "../../compiler/analysis.js";
import { MENTIONS_PACKAGE, isInstalled } from "../../compiler/mentions.js";
import { isFeature, type Known } from "../known.js";
import type { Project } from "../project.js";
import type { Source } from "../source.js";
import { leadsTo } from "./circles.js";
import { askAround, filesIn, homeOf, isInside, nearestFirst, type Home } from "./neighbours.js";
import { remember } from "../remember.js";
import { formOf, isModular, isTypeScript } from "./style.js";

/** An import, and the project's file that it leads to. An installed package has none. */
export interface Route {
  readonly specifier: string;
  readonly file?: string | undefined;
}

interface Written {
  readonly importer: string;
  readonly specifier: string;
}

const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

export function routeTo(project: Project, source: Source, known: Known): Route | undefined {
  const importer = source.module.file;
  const { exported, value } = known;
  if (!exported || !hasThisPackage(project, homeOf(project, importer))) return undefined;
  if (exported.specifier || isFeature(value)) {
    const specifier = exported.specifier!;
    const isThere = isFeature(value) || project.oracle.resolve(specifier, importer);
    return isThere ? { specifier } : undefined;
  }
  const isRequired =
    formOf(source, project) === "require" ||
    (project.oracle.needsExtensions && !isModular(project, importer));
  for (const { specifier, file } of candidates(project, importer, value.module.file, known)) {
    if (!file || !offers(project, file, known) || leadsTo(project, file, importer)) continue;
    const cannotLoad = isRequired && isModular(project, file);
    if (!cannotLoad || project.importsOf(importer).includes(specifier)) return { specifier, file };
  }
  return undefined;
}

/** One package of a workspace may lack it. Under Yarn's PnP only the manifest says so. */
const hasThisPackage = remember((project: Project, { package: folder }: Home): boolean => {
  const manifest = `${folder}/package.json`;
  const isListed = !folder || MENTIONS_PACKAGE.test(project.oracle.textOf(manifest) ?? "");
  return isListed || !!project.oracle.resolve(PACKAGE, manifest);
});

/** The best comes first, and later ones cost more to find. */
function* candidates(
  project: Project,
  importer: string,
  origin: string,
  known: Known,
): Generator<Route> {
  const [ours, theirs] = [importer, origin].map((file) => homeOf(project, file));
  const folder = posix.dirname(importer);
  const follow = ({ specifier, importer }: Written): Route => ({
    specifier,
    file: project.oracle.resolve(specifier, importer),
  });
  const own = project.importsOf(importer).map((specifier) => follow({ specifier, importer }));
  yield* own.filter(({ file }) => file === origin);
  yield* own;

  for (const written of namedAround(project, folder)(known, ours)) {
    const { specifier, file } = follow(written);
    if (!isRelative(specifier)) yield { specifier, file };
    else if (file && homeOf(project, file).package === ours.package)
      yield relativeRoute(project, importer, file);
  }

  const isNear = ours.package === theirs.package && mayReachInto(project, ours)(theirs);
  const prefersAlias = !isNear || !own.some(({ specifier }) => isRelative(specifier));
  const aliases = [...own, ...(isNear ? [] : aliasesIn(project, ours).map(follow))].filter(
    ({ specifier, file }) =>
      prefersAlias && file && !isRelative(specifier) && homeOf(project, file) === theirs,
  );
  yield* aliases;
  // Beside "@/lib/dates" there may be a "@/lib/lists".
  for (const { specifier, file } of aliases) {
    const path = posix.relative(posix.dirname(file!), origin);
    for (const base of [posix.dirname(specifier), specifier])
      yield follow({
        importer,
        specifier: withEnding(posix.join(base, path), endingOf(specifier)),
      });
  }
  if (isNear) yield relativeRoute(project, importer, origin);
  else if (theirs.name && theirs.package !== ours.package)
    yield follow({ importer, specifier: theirs.name });
}

function offers(project: Project, file: string, { value, exported }: Known): boolean {
  if (!isFeature(value) && file === value.module.file) return true;
  const text = isInstalled(file) ? "" : (project.oracle.textOf(file) ?? "");
  const mayPassOn =
    /\bexport ?[*{]|\bexports\b/.test(text) &&
    (text.includes(exported!.name) || /\bexport ?\*/.test(text));
  const barrel = mayPassOn && project.sourceOf(file);
  return !!barrel && barrel.evaluator.exportOf(barrel.module, exported!.name) === value;
}

/** The imports that seem to take this name. `offers` makes sure. */
const importsNaming = remember((project: Project, home: Home) =>
  remember(({ exported, label }: Known): Written[] =>
    filesIn(project, home).flatMap((importer) => {
      const text = project.oracle.textOf(importer) ?? "";
      const name = exported!.name === "default" ? label : exported!.name;
      const at = text.search(new RegExp(`[\\s{,]${name.replace(/[^\w]/g, ".")}[\\s,}]`));
      const [, specifier] = at < 0 ? [] : (/["']([^"'\r\n]*)/.exec(text.slice(at)) ?? []);
      const isImport = specifier && project.importsOf(importer).includes(specifier);
      return isImport ? [{ importer, specifier }] : [];
    }),
  ),
);

const namedAround = remember((project: Project, folder: string) =>
  remember((known: Known, home: Home) =>
    nearestFirst(importsNaming(project, home)(known), folder, ({ importer }) => importer),
  ),
);

const importsIn = remember((project: Project, home: Home): Written[] =>
  filesIn(project, home).flatMap((importer) =>
    project.importsOf(importer).map((specifier) => ({ importer, specifier })),
  ),
);

const aliasesIn = remember((project: Project, home: Home): Written[] => {
  const all = importsIn(project, home).filter(({ specifier }) => !isRelative(specifier));
  return [...new Map(all.map((one) => [one.specifier, one])).values()];
});

/** A path into the folder of another tsconfig.json needs a precedent. */
const mayReachInto = remember((project: Project, ours: Home) =>
  remember(({ config }: Home): boolean => {
    if (!config || config === ours.config || isInside(ours.config ?? "", config)) return true;
    return importsIn(project, ours).some(
      ({ importer, specifier }) =>
        isRelative(specifier) && isInside(posix.join(importer, "..", specifier), config),
    );
  }),
);

/** Whether an import names the source, what that is compiled to, or neither. */
type Ending = "source" | "output" | "none";

function endingOf(specifier: string): Ending {
  if (isTypeScript(specifier)) return "source";
  return /\.[cm]?jsx?$/.test(specifier) ? "output" : "none";
}

function withEnding(path: string, ending: Ending): string {
  if (ending === "source") return path;
  return ending === "output" || /\.[cm][jt]s$/.test(path)
    ? path.replace(/\.([cm]?)tsx?$/, ".$1js")
    : path.replace(/(?:\/index)?\.[jt]sx?$/, "");
}

/** An import of a style sheet, or of a script that needs its extension anyway, shows nothing. */
const endingAround = askAround((project, file) => {
  const endings = project
    .importsOf(file)
    .filter((specifier) => isRelative(specifier) && /(?:\/[^./]+|\.m?tsx?|\.jsx?)$/.test(specifier))
    .map(endingOf);
  return endings.includes("source") ? "source" : endings[0];
});

export function relativeRoute(project: Project, importer: string, file: string): Route {
  const path = posix.relative(posix.dirname(importer), file).replace(/^(?!\.\.\/)/, "./");
  const isModule = isModular(project, importer);
  const needsOne = isModule && (project.oracle.needsExtensions || !isTypeScript(importer));
  const ending = endingAround(project, importer);
  const fallback = needsOne || project.oracle.needsExtensions ? "output" : "none";
  const isSound = ending && (ending !== "none" || !(isModule && project.oracle.needsExtensions));
  return { specifier: withEnding(path, isSound ? ending : fallback), file };
}
