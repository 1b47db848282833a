// Code that goes through all of a namespace, as `Object.values(utils)` does, must not meet handles.
import { isMember, type Node } from "../1-parse/ast.js";
import { outermost, type Path } from "../1-parse/scopes.js";
import { exportsOf } from "../2-analyse/exports.js";
import { PACKAGE } from "../2-analyse/imports.js";
import { hasRuntimeForParts, mayBeSplit } from "../2-analyse/shaking/splittable.js";
import type { Analyser } from "../2-analyse/shared-exports.js";
import type { Module } from "../2-analyse/value.js";
import type { Edits } from "../3-rewrite/edits.js";
import { HAS_STAR } from "../mentions.js";

/** The places where the file uses a namespace with handles as a whole. */
export function namespacesToHideIn(root: Module, analyser: Analyser): Path[] {
  const places = [...root.parsed.top.bindings.values()].flatMap(
    ({ isNamespace, module, references }) => {
      const whole = isNamespace ? references.filter(isUsedWhole) : [];
      return whole.length > 0 && hasHandles(module!, root, analyser, new Set()) ? whole : [];
    },
  );
  return places.length > 0 && hasRuntimeForParts(root.file, analyser.modules.host) ? places : [];
}

export function hideHandles({ node, parent }: Path, helper: string, edits: Edits): void {
  const isShorthand = parent!.node.type === "ObjectProperty" && parent!.node.shorthand;
  const name = (node as Node & { name: string }).name;
  edits.replace(node.start!, node.end!, `${isShorthand ? `${name}: ` : ""}${helper}(${name})`);
}

function isUsedWhole(reference: Path): boolean {
  const { key, parent } = outermost(reference);
  const holder = parent!.node;
  if (isMember(holder)) return key !== "object";
  if (holder.type === "VariableDeclarator" && holder.id.type === "ObjectPattern")
    return holder.id.properties.some(({ type }) => type === "RestElement");
  return holder.type !== "TSImportEqualsDeclaration";
}

function hasHandles(
  specifier: string,
  importer: Module,
  analyser: Analyser,
  seen: Set<string>,
): boolean {
  const { modules, supplier } = analyser;
  const { host } = modules;
  const file =
    specifier.split("/")[0] === PACKAGE ? undefined : host.resolve(specifier, importer.file);
  if (file === undefined || seen.has(file) || !host.bundle!.holds(specifier, importer.file))
    return false;
  seen.add(file);
  const text = host.read(file) ?? "";
  const module =
    (HAS_STAR.test(text) || mayBeSplit(text, file, host)) && modules.import(specifier, importer);
  if (!module) return false;
  return (
    !!supplier.definitionsOf(module)?.exported.size ||
    exportsOf(module.parsed).stars.some((star) => hasHandles(star, module, analyser, seen))
  );
}
