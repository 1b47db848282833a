import { feature } from "../core/feature.js";
import { reject } from "../core/reject.js";
import { checkDepth, isA } from "../support/checks.js";
import { toStep } from "../support/step.js";
import type { Checked, Transformed, TransformSpec } from "../support/transform-types.js";

type Data = Record<PropertyKey, unknown>;
type Change = (value: unknown) => unknown;
/** Gives an object or an array its new values, and returns it or a copy. */
type Update = (target: Data, changes: [PropertyKey, unknown][]) => unknown;

/**
 * Returns a copy with the spec applied. Keys outside the spec stay, and absent keys stay absent.
 * @example transformWith({ a: "x", b: [{ n: 10 }] }, { a: "toUpperCase", b: { n: (n) => n * 3 } }) // { a: "X", b: [{ n: 30 }] }
 */
export function transformWith<Hash extends object, const Spec extends TransformSpec<Hash>>(
  hash: Hash,
  spec: Spec & Checked<Hash, Spec>,
): Transformed<Hash, Spec> {
  return transform("transformWith", hash, spec, (target, changes) =>
    Array.isArray(target)
      ? changes.map(([, value]) => value)
      : Object.setPrototypeOf(
          { ...target, ...Object.fromEntries(changes) },
          Object.getPrototypeOf(target),
        ),
  ) as Transformed<Hash, Spec>;
}

/**
 * Applies the spec to the hash itself and returns it. If a step throws, nothing has changed.
 * @example transformInPlace({ name: " Ada " }, { name: ["trim", "toUpperCase"] }) // { name: "ADA" }
 */
export function transformInPlace<Hash extends object, const Spec extends TransformSpec<Hash>>(
  hash: Hash,
  spec: Spec & Checked<Hash, Spec>,
): Transformed<Hash, Spec> {
  const method = "transformInPlace";
  const writes: [Data, PropertyKey, unknown][] = [];
  transform(method, hash, spec, (target, changes) => {
    for (const [key, value] of changes) {
      if (Object.is(target[key], value)) continue;
      const { writable, set } = Object.getOwnPropertyDescriptor(target, key)!;
      if (!writable && !set) reject(method, `a writable "${String(key)}"`, target);
      writes.push([target, key, value]);
    }
    return target;
  });
  for (const [target, key, value] of writes) target[key] = value;
  return hash as Transformed<Hash, Spec>;
}

function transform(method: string, hash: unknown, spec: unknown, update: Update): unknown {
  // The whole spec is checked and turned into functions before any step runs.
  const compile = (rule: unknown, depth: number): Change => {
    if (!isA("Object", rule)) {
      const steps = (Array.isArray(rule) ? [...rule] : [rule]).map((step) => toStep(method, step));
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
      const present = rules.filter(([key]) => Object.hasOwn(target, key));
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

export const Transformable = /* @__PURE__ */ feature([Object], {
  transformWith(spec: never) {
    return transformWith(this, spec);
  },
  transformInPlace(spec: never) {
    return transformInPlace(this, spec);
  },
});
