import { sendingFeature } from "../../core/feature.js";
import type { Find } from "../../core/within.js";
import { planWrite, writeAll, type Write } from "../support/assign.js";
import { copyWith } from "../support/copy-with.js";
import { applySpec, type Update } from "../support/spec.js";
import type { Checked, Transformed } from "../support/transform-types.js";

/**
 * Returns a copy with the spec applied. Keys outside the spec stay, and absent keys stay absent.
 * @example transformWith({ a: "x", b: [{ n: 10 }] }, { a: "toUpperCase", b: { n: (n) => n * 3 } }) // { a: "X", b: [{ n: 30 }] }
 */
export function transformWith<Hash extends object, const Spec extends object>(
  hash: Hash,
  spec: Spec & Checked<Hash, Spec>,
): Transformed<Hash, Spec> {
  return applySpec("transformWith", hash, spec, copyWith) as Transformed<Hash, Spec>;
}

/**
 * Applies the spec to the hash itself and returns it. If anything throws, nothing has changed.
 * @example transformInPlace({ name: " Ada " }, { name: ["trim", "toUpperCase"] }) // { name: "ADA" }
 */
export function transformInPlace<Hash extends object, const Spec extends object>(
  hash: Hash,
  spec: Spec & Checked<Hash, Spec>,
): Transformed<Hash, Spec> {
  return changeInPlace(hash, spec) as Transformed<Hash, Spec>;
}

function changeInPlace(hash: unknown, spec: unknown, find?: Find): unknown {
  const method = "transformInPlace";
  const writes: Write[] = [];
  const plan: Update = (target, changes) => {
    // Read again, since a getter may have given a copy, which then has to be assigned back.
    for (const [key, value] of changes) {
      if (!Object.is(target[key], value)) writes.push(planWrite(method, target, key, value));
    }
    return target;
  };
  applySpec(method, hash, spec, plan, find);
  writeAll(writes);
  return hash;
}

/** Adds `transformWith` and `transformInPlace` to objects. */
export const Transformable = /* @__PURE__ */ sendingFeature([Object], (find) => ({
  transformWith(spec: never) {
    return applySpec("transformWith", this, spec, copyWith, find);
  },
  transformInPlace(spec: never) {
    return changeInPlace(this, spec, find);
  },
}));
