// Members with a refined name that stay as they are written, since another tool has to see them.
import { isMember, nameOf, unwrap, type Member, type Node } from "../1-parse/ast.js";
import { bindingOf, callerOf, type Path } from "../1-parse/scopes.js";
import type { Evaluator } from "./evaluate.js";
import { SENDERS } from "./features.js";
import type { Untouched } from "./plan.js";
import {
  aboutSetting,
  hidesGetter,
  holdsSettings,
  isRune,
  isSetting,
  isSpelledForTools,
  spellingOf,
} from "./spelled.js";
import { isAbsent, type Name, type Module } from "./value.js";

const NO_NAMES: readonly Name[] = [];

export function untouchedIn(
  root: Module,
  names: readonly Name[],
  isOpaque: boolean,
  evaluator: Evaluator,
): Map<Node, Untouched> {
  const refined = new Map<string, Name[]>();
  for (const one of names) {
    const definitions = refined.get(one.name);
    if (!definitions) refined.set(one.name, [one]);
    // Each member looks through them, and thousands of `using` statements may bring the same name.
    else if (!definitions.some((other) => isAlike(one, other))) definitions.push(one);
  }

  function reasonFor(path: Path): Untouched | undefined {
    const name = nameOf(path.node as Member);
    if (name === undefined) return undefined;
    const definitions = refined.get(name) ?? NO_NAMES;
    if (isSetting(path)) {
      const text = spellingOf(path.node, path.scope);
      const hides = definitions.some((one) => hidesGetter(text, one));
      return { isSetting: true, warning: hides ? aboutSetting(text) : undefined };
    }
    if (definitions.length === 0 && !isOpaque && !SENDERS.has(name)) return undefined;
    if (isSpelledForTools(path, root.file)) return {};
    if (!isOpaque && isOfNamespace(path, name, definitions)) return {};
    const isAccessor = definitions.some((one) => one.isAccessor);
    return isAccessor && !callerOf(path) ? asConstant(path, name) : undefined;
  }

  /** A bundler keeps all of a namespace that is used as a value. */
  function isOfNamespace(
    { node, scope }: Path,
    name: string,
    definitions: readonly Name[],
  ): boolean {
    const object = unwrap((node as Member).object);
    const binding = object.type === "Identifier" && bindingOf(object.name, scope);
    if (!binding || !binding.isNamespace) return false;
    const reaches = definitions.map(({ namespaces }) => namespaces);
    if (reaches.includes("any")) return false;
    return !reaches.includes("lacking") || evaluator.exports(binding.module!, name, root);
  }

  /** TypeScript works out the members of an enum, and may leave the enum itself out. */
  function asConstant(path: Path, name: string): Untouched | undefined {
    const { object } = path.node as Member;
    const start = startOf(object);
    if (start.type !== "Identifier") return undefined;
    const binding = bindingOf(start.name, path.scope);
    const isInEnum = isInEnumMember(path);
    const mayBeEnum = binding ? !!binding.declarations || binding.module !== undefined : isInEnum;
    if (!mayBeEnum || !/\.[cm]?tsx?$|\.(?:vue|svelte|astro)$/.test(root.file)) return undefined;

    const holder = evaluator.valueOf(object, path.scope, root);
    if (holder.kind === "declared" || (holder.kind === "module" && isInEnum))
      return isAbsent(evaluator.memberOf(holder, name, root)) ? undefined : {};
    if (!isInEnum || holder.kind !== "unknown" || (binding && !holder.isUnread)) return undefined;
    const warning =
      `"${name}" is not refined here, since it may be a member of an enum that the compiler ` +
      `cannot see: ${holder.cause}. If the getter is meant, read it into a constant above the enum.`;
    return { warning };
  }

  const untouched = new Map<Node, Untouched>();
  for (const path of root.parsed.members) {
    const reason = reasonFor(path);
    if (reason) untouched.set(path.node, reason);
  }
  for (const { node, parent, scope } of root.parsed.patterns) {
    const value = "init" in parent!.node ? parent!.node.init : undefined;
    if (value && holdsSettings(value, scope))
      untouched.set(node, { isSetting: true, holder: spellingOf(value, scope) });
    else if (value && isRune(value, scope, root.file)) untouched.set(node, {});
  }
  return untouched;
}

function isAlike(a: Name, b: Name): boolean {
  return a.isAccessor === b.isAccessor && a.builtIn === b.builtIn && a.namespaces === b.namespaces;
}

function startOf(path: Node): Node {
  let node = unwrap(path);
  while (isMember(node)) node = unwrap(node.object);
  return node;
}

/** In the part of an initialiser that TypeScript could work out. */
function isInEnumMember({ parent }: Path): boolean {
  const parts = /^(?:(?:Member|Binary|Unary|Parenthesized)Expression|TemplateLiteral)$/;
  while (parts.test(parent!.node.type)) parent = parent!.parent;
  return parent!.node.type === "TSEnumMember";
}
