import type { Tacked } from "../../src/features/objects/tack.js";

declare global {
  interface Object {
    /**
     * Defines the members on the object as they are written, getters too, and returns the object.
     * @example ({ name: "Ada" }).tack({ greet() { return `Hi, ${this.name}`; } }).greet() // "Hi, Ada"
     */
    tack<Target extends object, Members extends object>(
      this: Target,
      members: Members & ThisType<Tacked<Target, Members>>,
    ): Tacked<Target, Members>;
  }
}
