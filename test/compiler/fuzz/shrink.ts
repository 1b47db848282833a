import { node, render } from "./tree";

const SIMPLEST = { operand: "o", expression: "o", argument: "o" };

/** The kinds of node that are valid in the place of each. */
const STAND_INS = {
  operand: ["operand"],
  expression: ["operand", "expression"],
  argument: ["operand", "expression", "argument"],
  statement: ["statement", "operand", "expression", "argument"],
  member: ["member"],
  optional: [],
};

const sizeOf = (tree) => render(tree, "compiled").length;

function* nodesIn(tree, entersRegions) {
  if (Array.isArray(tree)) for (const part of tree) yield* nodesIn(part, entersRegions);
  else if (tree.kind && (entersRegions || tree.kind !== "region")) {
    if (tree.kind !== "region") yield tree;
    yield* nodesIn(tree.parts, entersRegions);
  }
}

function replacementsFor({ kind, parts }) {
  const fit = (inner) =>
    kind === "statement" && inner.kind !== "statement"
      ? node(kind, ["say(", inner, ");\n"])
      : inner;
  const inners = [...nodesIn(parts, false)].filter((inner) => STAND_INS[kind].includes(inner.kind));
  return [SIMPLEST[kind] ?? "", ...inners.map(fit)]
    .filter((replacement) => sizeOf(replacement) < sizeOf(parts))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
}

/** Cuts `tree` down in place, for as long as `stillFails()`. */
export async function shrink(tree, stillFails) {
  const tried = new Set();
  async function visit(part) {
    if (Array.isArray(part)) for (const inner of part) await visit(inner);
    if (!part.kind) return;
    for (const replacement of part.kind === "region" ? [] : replacementsFor(part)) {
      const { parts } = part;
      part.parts = replacement;
      const source = render(tree, "compiled");
      if (!tried.has(source) && tried.add(source) && (await stillFails())) break;
      part.parts = parts;
    }
    await visit(part.parts);
  }
  for (let size = Infinity; sizeOf(tree) < size;) {
    size = sizeOf(tree);
    await visit(tree);
  }
}
