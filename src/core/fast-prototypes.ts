import { Object } from "./globals.js";
import { ownDescriptor } from "./intrinsics.js";

let done = false;

/**
 * V8 moves a prototype into a slow mode when a member is deleted from it, and moves it back only
 * if an object has been seen to inherit from it. Primitives do not count, so one scope on `String`
 * would slow every string method for good. Enumerating a boxed value does count.
 */
export function keepPrimitivesFast(): void {
  if (done) return;
  done = true;
  // The call keeps bundlers from dropping the loop.
  for (const boxed of [Object(""), Object(0), Object(true), Object(0n), Object(Symbol.iterator)]) {
    for (const key in boxed) ownDescriptor(boxed, key);
  }
}
