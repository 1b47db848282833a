// A file in a bundle takes parts in place of a list, so the list is there only if other code uses it.
// That code may change it. Then the file takes the list after all, as it does with no bundler.
import { expected, type Shape } from "./expected.js";

/** It stays empty in a bundle that has dropped the list, and so do the functions that it would hold. */
export interface Watch {
  /** The list, if it is no longer as it was made. */
  changed?: () => unknown[] | undefined;
  copy?: () => Watch;
  check?: typeof expected;
}

const itemsOf = (list: unknown[]): unknown[] => list.flat(100);

/** Returns the list. With no `first` it always counts as changed. */
function watch(on: Watch, list: unknown[], first: unknown[] | undefined): unknown[] {
  on.check = expected;
  on.changed = () => {
    const items = itemsOf(list);
    const isSame = items.length === first?.length && items.every((one, at) => one === first[at]);
    return isSame ? undefined : list;
  };
  on.copy = () => {
    const copy = {};
    watch(copy, [...list], on.changed!() ? undefined : first);
    return copy;
  };
  return list;
}

export function watched(on: Watch, list: unknown[]): unknown[] {
  return watch(on, list, itemsOf(list));
}

/** For a list that could not be split: every file takes it whole. */
export function unsplit(list: unknown[]): Watch {
  const on = {};
  watch(on, list, undefined);
  return on;
}

/** For `[...list]`, which no later change to the list reaches. */
export function copied(on: Watch): Watch {
  return on.copy?.() ?? on;
}

/** An argument of `using`. `make` gives the parts, with `choose` around those of each list. */
export function listed(
  make: (choose: (on: Watch, parts: () => unknown[]) => unknown[]) => unknown[],
  shape: Shape,
  text: string,
  used: string,
): unknown {
  let check: Watch["check"];
  const refinements = make((on, parts) => {
    const list = on.changed?.();
    if (list) check = on.check;
    return list ?? parts();
  });
  return check ? check(refinements, shape, text, used) : refinements;
}
