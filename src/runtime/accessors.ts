import { apply } from "../core/intrinsics.js";
import { lookUp } from "./look-up.js";
import { byDepth, classFor } from "./resolver.js";
import { isMethod, type Definition } from "./scope.js";

/**
 * Returns the object on which a name is to be read or assigned: the receiver, or a stand-in with the
 * refined accessor. So `+=`, `++` and `??=` need no rewriting. `isPresent` is `name in receiver`.
 */
export type Swapper = (receiver: unknown, isPresent: boolean) => unknown;

const unswapped: Swapper = (receiver) => receiver;

export function accessors(refined: readonly Definition[] | undefined): Swapper {
  if (!refined) return unswapped;
  const standIns = new Map(refined.map((definition) => [definition, standInFor(definition)]));
  const general: Swapper = (receiver) => {
    const found =
      receiver === null || receiver === undefined ? undefined : lookUp(refined, receiver);
    return found && !found.yields?.() ? standIns.get(found)!(receiver, true) : receiver;
  };
  const forStrangers: Swapper = (receiver, isPresent) =>
    receiver instanceof Object ? receiver : general(receiver, isPresent);

  const objects = byDepth(refined).reduce((next: Swapper, definition): Swapper => {
    const { owner } = definition;
    const [Class, standIn] = [classFor(owner), standIns.get(definition)!];
    return (receiver, isPresent) => {
      if (!(receiver instanceof Class) && receiver !== owner) return next(receiver, isPresent);
      return isPresent ? general(receiver, true) : standIn(receiver, false);
    };
  }, forStrangers);

  const [ofString, ofNumber] = ["", 0].map((sample) => {
    const found = lookUp(refined, sample);
    const alwaysWins = found?.owner === Object.getPrototypeOf(sample) && !found!.yields;
    return alwaysWins && !/^\d/.test(String(found!.key)) ? standIns.get(found!)! : general;
  });
  return (receiver, isPresent) => {
    if (typeof receiver === "number") return ofNumber(receiver, isPresent);
    return typeof receiver === "string"
      ? ofString(receiver, isPresent)
      : objects(receiver, isPresent);
  };
}

function standInFor(definition: Definition): Swapper {
  // Reading a refined method without calling it gives the original.
  if (isMethod(definition)) return unswapped;
  const { key, descriptor } = definition;
  const { get, set } = descriptor;
  class StandIn {
    // A name that no refinement which is read with a dot can have.
    declare readonly "the receiver": unknown;
    constructor(receiver: unknown) {
      this["the receiver"] = receiver;
    }
  }
  Object.defineProperty(StandIn.prototype, key, {
    __proto__: null,
    get(this: StandIn): unknown {
      return get ? apply(get, this["the receiver"], []) : undefined;
    },
    set(this: StandIn, value: unknown): void {
      if (!set)
        throw new TypeError(`Cannot set "${String(key)}": its refinement has only a getter`);
      apply(set, this["the receiver"], [value]);
    },
  } as PropertyDescriptor);
  return (receiver) => new StandIn(receiver);
}
