// An argument of `using` that is taken in parts:
//
//   using(Dates)   →   open(parent, "addDays", [[Dates_addDays.value]])
//   using(App)     →   open(parent, "addDays", [listed((choose) => [choose(App.value, () => [Dates_addDays.value])], …)])
import { unspread } from "../1-parse/ast.js";
import { labelOf } from "../2-analyse/plain-name.js";
import type { Argument, Part } from "../2-analyse/plan.js";
import { checkOfShape, mentioning } from "./checks.js";
import type { Output } from "./output.js";

/** One item, even if there are no parts. */
export function partsText(argument: Argument, output: Output): string {
  const { node, parts, shape, label = labelOf(unspread(node), "a refinement") } = argument;
  const choose = `${output.prefix}choose`;
  const listText = (some: readonly Part[]): string => `[${some.map(textOf).join(", ")}]`;

  function textOf(part: Part): string {
    if (part.kind === "feature") return output.import(part.specifier, part.exported);
    if (part.kind === "list")
      return `${choose}(${part.watch}.value, () => ${listText(part.parts)})`;
    const value = `${part.local}.value`;
    return part.shape === undefined ? value : checkOfShape(part.shape, label, output).join(value);
  }

  const list = listText(parts!);
  const whole =
    shape === undefined
      ? list
      : `[${checkOfShape(shape, label, output, "listed").join(`(${choose}) => ${list}`)}]`;
  return mentioning(argument).join(whole);
}

export function writeShaking(output: Output): void {
  const { imports, replaced = [] } = output.plan.shaking ?? {};
  if (imports) output.edits.close(imports.position, imports.text);
  for (const argument of replaced)
    output.edits.replace(argument.node.start!, argument.node.end!, partsText(argument, output));
}
