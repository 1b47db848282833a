import type { ErrorClasses, Fallback, Rescued } from "../../src/features/functions/rescues.js";

declare global {
  interface Function {
    /**
     * Returns a function that gives the fallback when this one throws or rejects with one of the classes.
     * @example decodeURIComponent.rescues(URIError, "?")("%") // "?"
     */
    rescues<This, Args extends unknown[], Result, Classes extends ErrorClasses, Value>(
      this: (this: This, ...args: Args) => Result,
      classes: Classes,
      fallback: Fallback<Classes, Value>,
    ): Rescued<This, Args, Result, Value>;
  }
}
