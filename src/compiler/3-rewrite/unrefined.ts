// Warnings for syntax that names a refined getter, and cannot be made to see it.
import type { JSXMemberExpression, ObjectPattern } from "@babel/types";
import type { Node } from "../1-parse/ast.js";
import { keysOf, mayMeanGetter } from "../2-analyse/patterns.js";
import { aboutSetting, hidesGetter } from "../2-analyse/spelled.js";
import { PATTERN_WARNING } from "../warnings.js";
import type { Context, Output } from "./output.js";

/** For a pattern with no value written beside it: a parameter, a loop's, or one inside another. */
export function warnOfPattern(pattern: ObjectPattern, { region }: Context, output: Output): void {
  if (!region) return;
  const { parsed, untouched } = output.plan;
  const reason = untouched.get(pattern);
  const isRefined = (name: string): boolean => !!region.forName(name);
  for (const [name, key] of keysOf(pattern)) {
    const getter = region.getterNamed(name);
    if (!getter) continue;
    if (reason?.isSetting && hidesGetter(`${reason.holder}.${name}`, getter))
      output.warn(key, aboutSetting(`${reason.holder}.${name}`));
    // Svelte turns the pattern of a rune into plain reads, before it is compiled here.
    if (reason || !mayMeanGetter(pattern, getter, isRefined, parsed)) continue;
    output.warn(
      key,
      `${PATTERN_WARNING} "${name}". If the getter is meant, give the ` +
        `value a name, and then write value.${name} or const { ${name} } = value.`,
    );
  }
}

/** For a key in brackets, of a member or in a pattern. */
export function warnOfKey(key: Node, { region }: Context, output: Output): void {
  const name = output.plan.constantKeys.get(key);
  if (name === undefined || !region?.forAccess(name)) return;
  output.warn(
    key,
    `A computed key does not see the refined getter "${name}". If the getter is meant, write ${name} here, with no brackets.`,
  );
}

export function warnOfTag(
  { property }: JSXMemberExpression,
  { region }: Context,
  output: Output,
): void {
  if (!region?.forAccess(property.name)) return;
  output.warn(
    property,
    `A JSX tag does not see the refined getter "${property.name}". If the getter is meant, read it ` +
      "into a constant with a capital letter, and use that as the tag.",
  );
}
