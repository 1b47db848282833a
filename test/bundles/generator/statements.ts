// Each function adds one kind of statement to a file. It refers only to what is already written.
import { reports } from "./calls";
import { newRefinement, packageFamily } from "./refinements";

const exportsBefore = (module) =>
  module.program.modules
    .filter((other) => other !== module)
    .flatMap((other) => other.exports.map((exported) => ({ other, exported })));

/** The last few are likeliest, so that lists and barrels build on each other. */
const recent = (choose, items) => choose.one(choose.percent(60) ? items.slice(-4) : items);

/** A constant of this file, or an export of another. */
function existing(module, { isEager = true, accepts = (_value) => true } = {}) {
  const { choose } = module.program;
  const offers = exportsBefore(module).filter(({ exported }) => accepts(exported.value));
  const constants = module.constants.filter(({ value }) => accepts(value));
  if (constants.length > 0 && (offers.length === 0 || choose.percent(30)))
    return choose.one(constants);
  if (offers.length === 0) return undefined;
  const { other, exported } = recent(choose, offers);
  return { code: module.take(other, exported, isEager), value: exported.value };
}

function anyValue(module, mayMentionPackage = true) {
  const { choose } = module.program;
  const source = mayMentionPackage && choose.weighted({ existing: 7, inline: 1, package: 1 });
  if (source === "package") return packageFamily(module);
  return (source !== "inline" && existing(module)) || newRefinement(module);
}

function listOf(module, items) {
  const { choose } = module.program;
  const codes = items.map(({ code, value }) => {
    if (value.list && choose.percent(50)) return `...${code}`;
    return choose.percent(15) ? `[${code}]` : code;
  });
  const list = { isFrozen: choose.percent(15) };
  const literal = `[${codes.join(", ")}]${choose.percent(50) ? module.typed(" as const") : ""}`;
  const value = {
    list,
    refinements: items.flatMap((item) => item.value.refinements),
    lists: [list, ...items.flatMap((item) => item.value.lists)],
  };
  module.program.lists.push(value);
  return { code: list.isFrozen ? `Object.freeze(${literal})` : literal, value };
}

function keepWhole({ refinements }) {
  for (const refinement of refinements) refinement.isKeptWhole = true;
}

/** What a file calls under a `using` of the value. What was pushed to its lists is likeliest. */
function offeredBy({ refinements, lists }) {
  const pushed = lists.flatMap((list) => list.pushed ?? []);
  return [...refinements, ...refinements.flatMap(() => pushed)];
}

export function usingInFunction(module, { code, value }, runner) {
  const name = module.program.fresh("run");
  const body = reports(module, offeredBy(value));
  module.used.push(...value.refinements.map((refinement) => ({ refinement, isInFunction: true })));
  module.write(`function ${name}() { ${module.fromPackage("using")}(${code}); ${body} }`);
  module.write(`${runner}(${name});`);
}

function declareList(module, mayMentionPackage) {
  const items = module.program.choose.times(1, 3, () => anyValue(module, mayMentionPackage));
  const { code, value } = listOf(module, items);
  module.declare("List", code, value);
}

export const STATEMENTS = {
  refinement(module) {
    const { code, value } = newRefinement(module);
    module.declare("Refinement", code, value);
  },

  list: (module) => declareList(module, true),
  plainList: (module) => declareList(module, false),

  alias(module) {
    const { code, value } = anyValue(module, false);
    module.declare("Alias", code, value);
  },

  madeInFunction(module) {
    const { code, value } = newRefinement(module);
    const name = module.program.fresh("make");
    keepWhole(value);
    module.write(`function ${name}() { return ${code}; }`);
    module.declare("Made", `${name}()`, value);
  },

  inObject(module) {
    const { code, value } = anyValue(module, false);
    const name = module.program.fresh("holder");
    keepWhole(value);
    module.write(`export const ${name} = { held: ${code} };`);
    module.exports.push({ name, path: ".held", value });
  },

  reExport(module) {
    const { choose, fresh } = module.program;
    const offers = exportsBefore(module);
    if (offers.length === 0) return;
    const { other, exported } = recent(choose, offers);
    const isFree = ({ name }) => !module.exports.some((one) => one.name === name);
    const form = choose.weighted({ star: 3, named: +isFree(exported), renamed: 1, namespace: 1 });
    if (form === "star") {
      module.link(other, "export * from", true);
      module.exports.push(...other.exports.filter((one) => one.name !== "default" && isFree(one)));
    } else if (form === "namespace") {
      const name = fresh("space");
      module.link(other, `export * as ${name} from`, true);
      for (const one of other.exports)
        module.exports.push({ ...one, name, path: `.${one.name}${one.path}` });
    } else {
      const name = form === "named" ? exported.name : fresh("Renamed");
      module.link(other, `export { ${exported.name} as ${name} } from`, true);
      for (const one of other.exports)
        if (one.name === exported.name) module.exports.push({ ...one, name });
    }
  },

  using(module) {
    const { choose } = module.program;
    const given = choose.times(1, 2, () => anyValue(module));
    const values = choose.percent(15) ? [listOf(module, given)] : given;
    const refinements = values.flatMap(({ value }) => value.refinements);
    module.write(`${module.fromPackage("using")}(${values.map(({ code }) => code).join(", ")});`);
    module.active.push(...refinements);
    module.used.push(...refinements.map((refinement) => ({ refinement })));
    const offered = values.flatMap(({ value }) => offeredBy(value));
    module.write(reports(module, offered));
  },

  usingInFunction(module) {
    const runner = module.program.choose.one(["report", "later"]);
    const given = existing(module, { isEager: runner === "report" });
    if (given) usingInFunction(module, given, runner);
  },

  refine(module) {
    const { code, value } = anyValue(module);
    keepWhole(value);
    const body = reports(module, value.refinements, { isInstalled: true });
    module.write(`${module.fromPackage("refine")}(${code}, () => { ${body} });`);
  },

  augment(module) {
    const { code, value } = anyValue(module);
    keepWhole(value);
    const body = reports(module, value.refinements, { isInstalled: true });
    // Undone at once, since the programs share a process.
    const augment = module.fromPackage("augment");
    module.write(`report(() => { const undo = ${augment}(${code}); ${body} undo(); });`);
  },

  push(module) {
    const isOwn = (value) => module.constants.some((one) => one.value === value);
    const accepts = (value) => value.list && !value.list.isFrozen && !isOwn(value);
    const target = existing(module, { accepts });
    if (!target) return;
    const added = existing(module, { accepts: (value) => !value.list }) ?? newRefinement(module);
    keepWhole(added.value);
    target.value.list.pushed = [...(target.value.list.pushed ?? []), ...added.value.refinements];
    module.write(`${target.code}.push(${added.code});`);
  },

  usingOfChangedList(module) {
    const given = existing(module, { accepts: ({ lists }) => lists.some((list) => list.pushed) });
    if (given) usingInFunction(module, given, "later");
  },
};
