// Code that uses members.

/** So few that refinements share them. */
export const METHOD_NAMES = ["m0", "m1", "m2", "m3", "m4", "m5", "m6", "m7", "m8", "m9"];
export const ACCESSOR_NAMES = ["a0", "a1", "a2"];

export const TARGETS = [
  { code: "String", receiver: '"text"' },
  { code: "Array", receiver: "[1]" },
  { code: "Number", receiver: "(7)" },
  { code: "Object", receiver: "({})" },
  { code: "Math", receiver: "Math" },
];

export function useOf(module, receiver, name) {
  const { choose } = module.program;
  module.calledNames.add(name);
  if (ACCESSOR_NAMES.includes(name))
    return choose.percent(70) ? `${receiver}.${name}` : `(${receiver}.${name} = 1)`;
  return receiver + choose.one([`.${name}()`, `.${name}()`, `?.${name}?.()`, `["${name}"]()`]);
}

/** Statements that log a few uses of these refinements, and now and then of a name they may lack. */
export function reports(module, refinements, { isInstalled = false } = {}) {
  const { choose } = module.program;
  const report = () => {
    const { target, members } = choose.one(refinements);
    const name = choose.percent(90) ? choose.one(members).name : choose.one(METHOD_NAMES);
    // Rollup takes it that no prototype has a setter, and drops an assignment to a new literal.
    if (isInstalled) return useOf(module, `opaque(${target.receiver})`, name);
    if (choose.percent(95)) return useOf(module, target.receiver, name);
    module.hasComputedCall = true;
    // In two halves, so that the name is nowhere in the file.
    return `${target.receiver}[opaque("${name[0]}") + "${name.slice(1)}"]()`;
  };
  return choose.times(1, 3, () => `report(() => ${report()});`).join(" ");
}
