// Questions about who imports whom.

/** The files that `module` imports, directly or not. It is among them if it is in a circle. */
export function reachedFrom(module, reached = new Set()) {
  for (const { target } of module.edges)
    if (!reached.has(target)) reachedFrom(target, reached.add(target));
  return reached;
}

export const leadsToCircle = (module) =>
  [...reachedFrom(module)].some((other) => reachedFrom(other).has(other));

/** Whether every file runs after those whose constants it reads as it loads. */
export function loadsInOrder(entry) {
  const [entered, finished] = [new Set(), new Set()];
  function load(module) {
    if (entered.has(module)) return true;
    entered.add(module);
    const isReady = module.edges.every(
      ({ target, isEager }) => load(target) && (!isEager || finished.has(target)),
    );
    finished.add(module);
    return isReady;
  }
  return load(entry);
}
