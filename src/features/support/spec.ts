import { reject } from "../../core/reject.js";
import type { Find } from "../../core/within.js";
import { checkDepth, isA } from "./checks.js";
import { hasMember } from "./lookup.js";
import { toStep } from "./step.js";

type Data = Record<PropertyKey, unknown>;
type Change = (value: unknown) => unknown;
/** @internal Gives an object or an array its new values, and returns it or a copy. */
export type Update = (target: Data, changes: [PropertyKey, unknown][]) => unknown;

/** @internal Walks a hash by a transform's spec. The whole spec is checked before any step runs. */
export function applySpec(
  method: string,
  hash: unknown,
  spec: unknown,
  update: Update,
  find?: Find,
): unknown {
  const compile = (rule: unknown, depth: number): Change => {
    if (!isA("Object", rule)) {
      const steps = (Array.isArray(rule) ? [...rule] : [rule]).map((step) =>
        toStep(method, step, find),
      );
      return (value) => steps.reduce((result, step) => step(result), value);
    }
    checkDepth(method, depth, rule);
    const rules = Reflect.ownKeys(rule as Data).map(
      (key) => [key, compile((rule as Data)[key], depth + 1)] as const,
    );
    const apply = (value: unknown, arrayDepth = 0): unknown => {
      if (value == null) return value;
      checkDepth(method, arrayDepth, value);
      const target = value as Data;
      if (Array.isArray(value)) {
        return update(
          target,
          Array.from(value, (item, index) => [index, apply(item, arrayDepth + 1)]),
        );
      }
      if (!isA("Object", value)) reject(method, "a hash or an array", value);
      const present = rules.filter(([key]) => hasMember(method, target, key));
      return update(
        target,
        present.map(([key, change]) => [key, change(target[key])]),
      );
    };
    return apply;
  };
  if (!isA("Object", spec)) reject(method, "an object as the spec", spec);
  return compile(spec, 1)(hash) ?? reject(method, "a hash or an array", hash);
}
