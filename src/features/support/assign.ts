import { reject } from "../../core/reject.js";
import { findMember } from "./lookup.js";

type Data = Record<PropertyKey, unknown>;

/** @internal Makes a change, and returns the way to take it back. */
export type Write = () => () => unknown;

/** @internal What can be seen beforehand is refused here, before any setter or watcher has run. */
export function planWrite(method: string, target: Data, key: PropertyKey, value: unknown): Write {
  const refuse = (): never => reject(method, `a writable "${String(key)}"`, target);
  const before = target[key];
  const [holder, found] = findMember(target, key);
  if (found && !found.writable && !found.set) refuse();
  const isOwn = holder === target;
  return () => {
    if (!Reflect.set(target, key, value)) refuse();
    // A read-only proxy and an ORM's immutable field both claim success.
    if (!(isOwn && found?.set) && Object.is(target[key], before)) refuse();
    return () => (!isOwn && found?.writable ? delete target[key] : (target[key] = before));
  };
}

/** @internal Makes every write, or takes back those that it made and throws. */
export function writeAll(writes: readonly Write[]): void {
  const undos: (() => unknown)[] = [];
  try {
    for (const write of writes) undos.push(write());
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    throw error;
  }
}
