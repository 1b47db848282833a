// The last step, for a production bundle alone. It works on compiled code, so a package that was
// compiled long ago is split just as a file of the project is.
import type * as Runtime from "../../runtime/index.js";
import { tryParse, type Parsed } from "../1-parse/module.js";
import { exportsOf } from "../2-analyse/exports.js";
import type { Host } from "../2-analyse/host.js";
import { RUNTIME } from "../2-analyse/imports.js";
import {
  candidatesIn,
  declarationsIn,
  handlesIn,
  isHandle,
} from "../2-analyse/shaking/definitions.js";
import type { Definitions } from "../2-analyse/shaking/definitions.js";
import { HandleImports } from "../2-analyse/shaking/handle-imports.js";
import { mayBeSplit, mayKnowPackage } from "../2-analyse/shaking/splittable.js";
import { analyserFor, type Analyser } from "../2-analyse/shared-exports.js";
import { isRefinements, namesOf, type Module } from "../2-analyse/value.js";
import { applyChanges, Edits } from "../3-rewrite/edits.js";
import { mapOf } from "../3-rewrite/mappings.js";
import type { SourceMap } from "../compiled.js";
import { mayUseWholeNamespace } from "../mentions.js";
import { hideHandles, namespacesToHideIn } from "./namespaces.js";
import { PieceFinder } from "./pieces.js";
import { Splitter } from "./splitter.js";
import { standInsFor } from "./stand-ins.js";

export interface Split {
  readonly code: string;
  /** It leads back to the compiled code. */
  readonly map: () => SourceMap;
  readonly dependencies: readonly string[];
}

/** One file, as the tool has given it and as the earlier steps have left it. */
export interface Versions {
  readonly source: string;
  readonly parsed: Parsed | undefined;
  readonly code: string;
}

interface Version extends Analyser {
  readonly module: Module;
  readonly definitions: Definitions | undefined;
}

export function split(
  { source, parsed, code }: Versions,
  file: string,
  host: Host,
): Split | undefined {
  const treeOf = (text: string): Parsed | undefined =>
    (text === source && parsed) || tryParse(text, file);
  const mayDefine = (text: string): boolean => {
    const tree = mayBeSplit(text, file, host) && treeOf(text);
    return !!tree && candidatesIn(tree).length > 0;
  };
  const versionOf = (text: string, written: string): Version | undefined => {
    const tree = treeOf(text);
    if (!tree) return undefined;
    const module = { file, parsed: tree, isForeign: false };
    const analyser = analyserFor(
      { module, source: written, parsed: (written !== text && treeOf(written)) || tree },
      host,
    );
    return { ...analyser, module, definitions: analyser.supplier.definitionsOf(module) };
  };

  // Other files go by the text on the disk, which another tool may have changed on its way here.
  const saved = host.read(file);
  const isPromised = saved !== undefined && mayDefine(saved);
  const mayHide = mayUseWholeNamespace(code) && mayKnowPackage(source, file, host);
  if (!isPromised && !mayHide && (saved === source || !mayDefine(source))) return undefined;
  const actual = versionOf(code, source);
  const promised = !isPromised ? undefined : code === saved ? actual : versionOf(saved, saved);
  if (!actual || host.isWaiting?.()) return undefined;

  if (source !== saved && promised?.definitions)
    refuseAddedNames(promised.definitions, actual, file);
  if (host.isWaiting?.()) return undefined;

  const changes = editsFor(actual, code).settle();
  const ending = endingFor(actual, promised?.definitions, code, host);
  // A cache knows the text that the tool gave, and the exports follow the one on the disk.
  const own = saved === undefined || saved === source ? [] : [file];
  return {
    code: applyChanges(code, changes) + (ending && `\n${ending}\n`),
    map: () => mapOf(code, file, changes),
    dependencies: [
      ...new Set([...own, ...actual.modules.filesRead, ...(promised?.modules.filesRead ?? [])]),
    ],
  };
}

/** Other files take only the names that they saw on the disk, and would miss a new one without a word. */
function refuseAddedNames(
  { exported }: Definitions,
  { evaluator, module }: Version,
  file: string,
): void {
  for (const [name, { value }] of exported) {
    const saved = new Set(namesOf(value).map((one) => one.name));
    const now = evaluator.exportOf(module, name);
    const added = isRefinements(now) && namesOf(now).find((one) => !saved.has(one.name));
    if (!added) continue;
    throw new Error(
      `${file}: another plugin has added "${added.name}" to ${name}, and the files that use it go by the saved text. ` +
        "Write it in the file. If no file uses it, put the comment // augmented-whole there.",
    );
  }
}

type Helper = (name: keyof typeof Runtime) => string;

function editsFor(version: Version, code: string): Edits {
  const edits = new Edits(code);
  const prefix = prefixFor(code);
  const helpers = new Set<string>();
  const helper: Helper = (name) => {
    helpers.add(name);
    return prefix + name;
  };
  if (version.definitions) writeDefinitions(version, code, edits, helper);
  for (const place of namespacesToHideIn(version.module, version))
    hideHandles(place, helper("withoutHandles"), edits);
  if (helpers.size > 0) {
    const list = Array.from(helpers, (name) => `${name} as ${prefix}${name}`).join(", ");
    edits.open(
      version.module.parsed.program.body[0].start!,
      `;import { ${list} } from "${RUNTIME}"; `,
    );
  }
  return edits;
}

function writeDefinitions(
  { module, modules, evaluator, supplier, definitions }: Version,
  code: string,
  edits: Edits,
  helper: Helper,
): void {
  const { byNode } = definitions!;
  const { top } = module.parsed;
  const imports = new HandleImports(module, modules, [...byNode.keys()][0]);
  const declarations = declarationsIn(module.parsed);
  const byName = new Map(declarations.map((one) => [one.name, one]));
  new Splitter({
    module,
    source: code,
    edits,
    prefix: prefixFor(code),
    leavesItToMinifier: !!modules.host.bundle?.leavesItToMinifier,
    finder: new PieceFinder(module, code, evaluator, byName),
    helper,
    watchOf(list) {
      const supply = supplier.of(list, top, module);
      if (supply?.kind !== "listed") return undefined;
      const specifier = imports.specifierFor(supply, true);
      return specifier === undefined
        ? undefined
        : imports.local(specifier, supply.definition.handle);
    },
  }).write(declarations, byNode);

  const added = imports.result();
  if (added) edits.close(added.position, added.text);
}

/** The exports that other files count on. */
function endingFor(
  actual: Version,
  promised: Definitions | undefined,
  code: string,
  host: Host,
): string {
  const { file, parsed } = actual.module;
  const provided = new Set(actual.definitions ? handlesIn(actual.definitions) : []);
  if ([...parsed.globals.keys()].some((name) => isHandle(name) && !provided.has(name))) {
    throw new Error(
      `${file}: the compiler could not split a refinement that this file uses. ` +
        "Put the comment // augmented-whole in the file, and please report this.",
    );
  }
  if (!promised?.exported.size || host.bundle!.splittingOf(file) !== "exported") return "";
  const handles = handlesIn(promised);
  // A second copy of the plugin finds them there.
  if (exportsOf(parsed).named.has(handles[0])) return "";
  return handles.every((handle) => provided.has(handle))
    ? `export { ${handles.join(", ")} };`
    : standInsFor(promised, actual.module, `${prefixFor(code)}whole`, host);
}

function prefixFor(code: string): string {
  let attempt = 0;
  while (code.includes(`_s${attempt || ""}$`)) attempt++;
  return `_s${attempt || ""}$`;
}
