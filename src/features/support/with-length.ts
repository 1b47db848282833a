/* eslint-disable prefer-rest-params -- After a named parameter, it would lose how many came. */

type Fn = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Gives a new wrapper the `length` of what it wraps, which Express and `curry` read. Redefining
 * the property is slow, so the wrapper must declare one parameter, the commonest number, and the
 * other small lengths are declared by a function in front of it.
 */
export function withLength(wrapper: Fn, length: unknown): Fn {
  switch (length) {
    case 1:
      return wrapper;
    case 0:
      return function () {
        return Reflect.apply(wrapper, this, arguments);
      };
    case 2:
      return function (_a, _b) {
        return Reflect.apply(wrapper, this, arguments);
      };
    case 3:
      return function (_a, _b, _c) {
        return Reflect.apply(wrapper, this, arguments);
      };
    case 4:
      return function (_a, _b, _c, _d) {
        return Reflect.apply(wrapper, this, arguments);
      };
    default:
      return Object.defineProperty(wrapper, "length", {
        value: typeof length === "number" ? length : 0,
      });
  }
}
