// What makes sure, at run time, that an argument of `using` is what the file was compiled for.
import type { Shape } from "../../runtime/expected.js";
import { unspread } from "../1-parse/ast.js";
import { labelOf } from "../2-analyse/plain-name.js";
import type { Argument, Using } from "../2-analyse/plan.js";
import { quote } from "./lookups.js";
import { UNCOUNTED, type Output } from "./output.js";

type Around = [before: string, after: string];

export function mentioning({ mentions }: Argument): Around {
  return mentions?.length ? [`(0 && [${mentions.join(", ")}], `, ")"] : ["", ""];
}

export function checkAround(argument: Argument, using: Using, output: Output): Around {
  const { node, shape, cause } = argument;
  if (cause === undefined && shape === undefined) return mentioning(argument);
  const [before, after] =
    cause === undefined
      ? checkOfShape(shape!, labelOf(unspread(node), "a refinement"), output)
      : checkOfUnknown(cause, using, output);
  return node.type === "SpreadElement" ? [`${before}[`, `]${after}`] : [before, after];
}

function checkOfUnknown(cause: string, { accesses }: Using, output: Output): Around {
  const known = accesses.size > 0 ? `, ${quote([...accesses.keys()].join(" "))}` : "";
  return [`${output.helper("methodsOnly")}(`, `, ${quote(cause)}${known})`];
}

export function checkOfShape(
  shape: Shape,
  label: string,
  output: Output,
  helper: "expected" | "listed" = "expected",
): Around {
  const rest = [JSON.stringify(shape), quote(label), usedWords(shape, output)];
  return [`${output.helper(helper)}(`, `, ${rest.join(", ")})`];
}

/** An expression for the names that the file uses, as far as a change to `shape` could matter. */
function usedWords(shape: Shape, output: Output): string {
  const { usedWords: used, usings } = output.plan;
  // A package's new names are never taken.
  if (typeof shape === "object" && "only" in shape) {
    const names = shape.only.replaceAll(".", "").split(" ");
    return quote(
      names.flatMap((name) => [name, `.${name}`].filter((word) => used.has(word))).join(" "),
    );
  }
  const list = (): string => quote([...used.keys()].filter((word) => !/\s/.test(word)).join(" "));
  if (usings.size <= FEW && checksIn(usings.values()) <= FEW) return list();
  // Written once, and in a function, which exists before any code of the file has run.
  const name = `${output.prefix}used`;
  if (!output.trailer.has(name))
    output.trailer.set(name, `${UNCOUNTED} function ${name}() { return ${list()}; }`);
  return `${name}()`;
}

/** So many copies of the list are written in place, where they need no line below the source. */
const FEW = 4;

function checksIn(usings: Iterable<Using>): number {
  const args = [...usings].flatMap((using) => using.arguments);
  return args.filter(({ shape }) => shape !== undefined).length;
}
