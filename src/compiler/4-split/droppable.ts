// How a bundler is told that it may drop a constant which nothing refers to.

export const PURE = "/* @__PURE__ */ ";

export type Around = [before: string, after: string];

export function plainConstant(name: string): Around {
  return [` const ${name} = `, ";"];
}

/**
 * A marked call of a declared function, since not every bundler sees that the value itself does
 * nothing. A function that is passed to a helper would do too, but webpack 5.114's minifier breaks it.
 */
export function droppableConstant(name: string): Around {
  return [` function ${name}$() { return `, `; } const ${name} = ${PURE}${name}$();`];
}
