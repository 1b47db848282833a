// Writes refinements. Each member's code has a marker, by which it is found in a bundle.
import { ACCESSOR_NAMES, METHOD_NAMES, TARGETS, useOf } from "./calls";

const isMethodName = (name) => METHOD_NAMES.includes(name);

/** Returns the call of `refinement`, having written whatever it needs above it. */
export function newRefinement(module) {
  const { choose, fresh } = module.program;
  const target = choose.one(TARGETS);
  const names = choose.some([...METHOD_NAMES, ...ACCESSOR_NAMES], 2, 6);
  const state = fresh("count");
  module.write(`let ${state} = 0;`);
  const members = names.map((name) => newMember(module, name, { names, state }));
  const entries = members.map(({ code }) => code);

  const shape = choose.weighted({ plain: 12, super: 1, spread: 1 });
  if (shape !== "plain") {
    const name = METHOD_NAMES.find((one) => !names.includes(one));
    const marker = newMarker(module);
    const code = `${name}() { return "${marker}"${shape === "super" ? " + super.toString()" : ""}; }`;
    const base = fresh("base");
    if (shape === "spread") module.write(`const ${base} = { ${code} };`);
    entries.unshift(shape === "spread" ? `...${base}` : code);
    members.push({ name, marker, siblings: [] });
  }

  let methods = `{\n  ${entries.join(",\n  ")},\n}`;
  if (choose.percent(50)) {
    const name = fresh("methods");
    module.write(`const ${name} = ${methods}${module.typed(" satisfies ThisType<any>")};`);
    module.write(module.typed(`export type Typings${name} = typeof ${name};`));
    methods = name;
  }
  const refinement = { target, members, isIndivisible: shape !== "plain" };
  module.program.refinements.push(refinement);
  return {
    code: `${module.fromPackage("refinement")}(${target.code}, ${methods})`,
    value: { refinements: [refinement], lists: [] },
  };
}

/** A family of the package, of which one feature is called. */
export const packageFamily = (module) => ({
  code: module.fromPackage("Strings", "augmented/refinements/strings"),
  value: { refinements: [{ target: TARGETS[0], members: [{ name: "squish" }] }], lists: [] },
});

const newMarker = (module) => `<${module.program.fresh("marker")}>`;

function newMember(module, name, { names, state }) {
  const { choose, fresh } = module.program;
  const marker = newMarker(module);
  const own = `"${marker}"${choose.percent(30) ? ` + ++${state}` : ""}`;
  const member = (code, siblings = []) => ({ name, marker, code, siblings });

  if (!isMethodName(name)) {
    // At depth 0 a method calls nothing, so no recursion goes on for ever.
    const siblings = choose.some(names.filter(isMethodName), 0, 1);
    siblings.forEach((sibling) => module.calledNames.add(sibling));
    const getter = `get ${name}() { return ${[own, ...siblings.map((one) => `this.${one}(0)`)].join(" + ")}; }`;
    const setter = `set ${name}(value) { log(${own} + value); }`;
    return member(choose.one([getter, getter, setter, `${getter}, ${setter}`]), siblings);
  }

  const form = choose.weighted({ method: 8, function: 1, arrow: 1, asMethod: 3, effect: 1 });
  if (form === "arrow") return member(`${name}: () => ${own}`);
  if (form === "effect")
    return { ...member(`${name}: logged("${fresh("made")}", () => ${own})`), hasEffect: true };
  if (form === "asMethod") {
    const plain = fresh("plain");
    module.write(`function ${plain}(self) { return ${own} + typeof self; }`);
    return member(`${name}: ${module.fromPackage("asMethod")}(${plain})`);
  }

  const siblings = choose.percent(40) ? choose.some(names, 1, 2) : [];
  siblings.forEach((sibling) => module.calledNames.add(sibling));
  const calls = siblings.map((one) => `this.${one}${isMethodName(one) ? "(depth - 1)" : ""}`);
  if (module.active.length > 0 && choose.percent(30)) calls.push(callOfActive(module, names));
  const head = form === "method" ? name : `${name}: function `;
  const parameters = `${module.typed("this: any, ")}depth = 2`;
  const rest = calls.length > 0 ? ` + (depth > 0 ? ${calls.join(' + "," + ')} : "")` : "";
  return member(`${head}(${parameters}) { return ${own}${rest}; }`, siblings);
}

/** A use of what a `using` above has brought. A sibling's name could lead back here without end. */
function callOfActive(module, siblingNames) {
  const { target, members } = module.program.choose.one(module.active);
  const member = members.find(({ name }) => !siblingNames.includes(name));
  return member ? useOf(module, target.receiver, member.name) : '""';
}
