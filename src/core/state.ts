// The shapes of the core's state. Every copy and version of this package in a realm shares it, so
// a shape may gain fields but never lose one.
import type { Descriptor } from "./intrinsics.js";

/** What is known about one member of one object. It exists only while something is installed. */
export interface Slot {
  readonly owner: object;
  readonly key: PropertyKey;
  /** The latest global install. */
  claim: Claim | undefined;
  scoped: Scoped | undefined;
}

/** One caller's claim on a slot. The member stays until every claim on it is undone. */
export interface Claim {
  readonly slot: Slot;
  readonly home: object | undefined;
  readonly descriptor: Descriptor;
  replaced: Descriptor;
  below: Claim | undefined;
}

/** The state of a slot while any scope defines it. */
export interface Scoped {
  /** What code outside the scopes sees, and what is put back after the last one. */
  outside: Descriptor;
  top: Layer | undefined;
  /** How many of the layers belong to scopes that wait for a promise. */
  waiting: number;
  /** Whether the object holds a dispatcher. Otherwise it holds the top layer's method itself. */
  dispatching: boolean;
}

/** One scope's definition of one member. Linked both ways, since scopes end in any order. */
export interface Layer {
  readonly slot: Slot;
  readonly frame: Frame;
  readonly home: object | undefined;
  descriptor: Descriptor;
  waits: boolean;
  below: Layer | undefined;
  above: Layer | undefined;
}

/** A scope, as the async context remembers it. */
export interface Frame {
  /** Emptied when the scope ends, since a timer or a socket may hold the frame for much longer. */
  readonly layers: Layer[];
  parent: Frame | undefined;
}
