import { apply } from "../core/intrinsics.js";
import { Number, Object, String, TypeError } from "./globals.js";
import { answer, lookUp, proxyAnswer } from "./look-up.js";
import { probeFor } from "./probes.js";
import { alwaysWins, byDepth, classFor } from "./resolver.js";
import { isMethod, type Definition } from "./scope.js";

/** Given a receiver and the member that it really has, returns the value that is read. */
type Reader = (receiver: unknown, member: unknown) => unknown;

/** Makes the slot for `.name`, which is read, or for `=name`, which is assigned to. */
export function accessors(
  refined: readonly Definition[],
  name: string,
  isAssigned: boolean,
): unknown {
  return isAssigned ? swapperFor(refined) : readerFor(refined, name);
}

/** Reading a refined method without calling it gives the original. */
export function accessorOf(
  refined: readonly Definition[],
  receiver: unknown,
): Definition | undefined {
  const found = refined.length > 0 ? lookUp(refined, receiver) : undefined;
  return found && !isMethod(found) ? found : undefined;
}

function readerFor(refined: readonly Definition[], name: string): Reader {
  const has = probeFor(name);
  const key = refined[0]?.key;
  const general: Reader = (receiver, member) =>
    answer(accessorOf(refined, receiver), receiver, member);
  const forStrangers: Reader = (receiver, member) =>
    receiver instanceof Object ? member : general(receiver, member);

  const objects = byDepth(refined).reduce((next: Reader, { owner, descriptor }): Reader => {
    const Class = classFor(owner);
    const { get } = descriptor;
    return (receiver, member) => {
      if (!(receiver instanceof Class) && receiver !== owner) return next(receiver, member);
      const isNearest = member === undefined && !has(receiver as object, key);
      return isNearest && get ? apply(get, receiver, []) : general(receiver, member);
    };
  }, forStrangers);

  const getterFor = (
    sample: unknown,
    Class: { prototype: object },
  ): (() => unknown) | undefined => {
    const found = accessorOf(refined, sample);
    return alwaysWins(found, Class) ? found!.descriptor.get : undefined;
  };
  const ofString = getterFor("", String);
  const ofNumber = getterFor(0, Number);
  if (!ofString && !ofNumber) return objects;
  return (receiver, member) => {
    if (ofNumber && typeof receiver === "number") return apply(ofNumber, receiver, []);
    if (ofString && typeof receiver === "string") return apply(ofString, receiver, []);
    return objects(receiver, member);
  };
}

/** Gives the receiver, or a stand-in with the refined accessor. So `+=` and `??=` need no rewriting. */
function swapperFor(refined: readonly Definition[]): (receiver: unknown) => unknown {
  return (receiver) => {
    const found =
      receiver === null || receiver === undefined ? undefined : accessorOf(refined, receiver);
    if (!found || found.yields?.() || proxyAnswer(receiver, found.key) !== undefined)
      return receiver;
    const { key, descriptor } = found;
    return {
      get [key]() {
        return answer(found, receiver, undefined);
      },
      set [key](value: unknown) {
        if (!descriptor.set)
          throw new TypeError(`Cannot set "${String(key)}": its refinement has only a getter`);
        apply(descriptor.set, receiver, [value]);
      },
    };
  };
}
