// Generated code is a tree of text, so that a mismatch can be shrunk a whole construct at a time.

export const code = (texts, ...holes) => texts.flatMap((text, index) => [text, holes[index] ?? ""]);

/** A piece that the shrinker may replace. `kind` says with what. */
export const node = (kind, parts) => ({ kind, parts });

export const optional = (parts) => node("optional", parts);

/** Code under a `using` of its own, which would mean something else if it were moved out. */
export const region = (parts) => node("region", parts);

/** Text that differs between the program that is compiled and the one under a global install. */
export const either = (compiled, installed) => ({ compiled, installed });

export function render(tree, side) {
  if (Array.isArray(tree)) return tree.map((part) => render(part, side)).join("");
  if (typeof tree !== "object") return String(tree);
  return tree.kind ? render(tree.parts, side) : tree[side];
}
