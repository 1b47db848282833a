import { isObject } from "../../core/kinds.js";
import { isA } from "./checks.js";

/** @internal */
export type Relation = (a: number, b: number) => boolean;

/** @internal The relation, but for objects that JavaScript would order by their text, as "10" before "9". */
export function ordering(method: string, relation: Relation): Relation {
  const check = (value: unknown, other: unknown): void => {
    if (!isObject(value) || isA("String", value)) return;
    const text = primitiveOf(value);
    // Beside a number, the text of a decimal is read as a number too.
    if (typeof text !== "string" || (typeof primitiveOf(other) === "number" && !isNaN(+text)))
      return;
    throw new TypeError(
      `${method}: this ${value.constructor?.name ?? "object"} would be compared as text. ` +
        "Compare it in a function, with its own method.",
    );
  };
  return (a, b) => (check(a, b), check(b, a), relation(a, b));
}

/** What `<` makes of a value. An object that is left can only be turned into text. */
function primitiveOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const convert = (value as { [Symbol.toPrimitive]?: (hint: string) => unknown })[
    Symbol.toPrimitive
  ];
  const result: unknown = convert ? convert.call(value, "number") : value.valueOf?.();
  return isObject(result) || !value.valueOf ? "[object]" : result;
}
