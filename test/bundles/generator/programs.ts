// Random programs of several files, each with the markers that its bundle must not have.
import fc from "fast-check";
import { choicesFrom } from "./choices";
import { leadsToCircle, loadsInOrder, reachedFrom } from "./graph";
import { Module } from "./module";
import { STATEMENTS, usingInFunction } from "./statements";
import { unreachableMarkers } from "./unreachable";

/** How likely each statement is in each kind of file. */
const KINDS = {
  definitions: { refinement: 10, list: 3, madeInFunction: 1, using: 1 },
  lists: { plainList: 6, list: 2, alias: 2, inObject: 1 },
  barrel: { reExport: 1 },
  user: { using: 10, usingInFunction: 5, refinement: 2, refine: 1, augment: 1 },
  extension: { push: 1 },
  misled: { usingOfChangedList: 1 },
};

export const programs = fc.gen().map((generate) => {
  const choose = choicesFrom(generate);
  let count = 0;
  const program = {
    choose,
    fresh: (prefix) => `${prefix}${count++}`,
    extension: choose.one(["js", "ts"]),
    modules: [],
    refinements: [],
    lists: [],
  };
  const kinds = [
    ...choose.times(1, 2, () => "definitions"),
    ...choose.times(1, 5, () => choose.weighted({ definitions: 1, lists: 4, barrel: 4, user: 2 })),
    ...(choose.percent(30) ? ["lists", "extension", "misled"] : []),
    ...choose.times(1, 2, () => "user"),
  ];
  for (const kind of kinds) {
    const module = new Module(program.fresh(kind), program);
    program.modules.push(module);
    choose.times(1, 3, () => STATEMENTS[choose.weighted(KINDS[kind])](module));
  }
  const entry = entryOf(program);
  if (choose.percent(50)) choose.times(1, 3, () => addCircle(program, entry));

  const fileOf = ({ name }) => `${name}.${program.extension}`;
  return {
    entry: fileOf(entry),
    files: Object.fromEntries([...program.modules, entry].map((one) => [fileOf(one), one.text])),
    unreachable: unreachableMarkers(program),
    hasCircle: leadsToCircle(entry),
  };
});

/** It imports some files in any order, and then those that are still left out. */
function entryOf(program) {
  const entry = new Module("main", program);
  for (const module of program.choose.some(program.modules, 0, 3)) entry.link(module, "import");
  for (const module of program.modules.toReversed())
    if (!reachedFrom(entry).has(module)) entry.link(module, "import");
  return entry;
}

/** Has a file import one that imports it, unless a constant would then be read before it is set. */
function addCircle({ choose, modules }, entry) {
  const pairs = modules.flatMap((importer) =>
    [...reachedFrom(importer)].map((module) => ({ importer, module })),
  );
  const safe = pairs.filter(({ importer, module }) => {
    module.edges.push({ target: importer });
    const isSafe = importer !== module && loadsInOrder(entry);
    module.edges.pop();
    return isSafe;
  });
  if (safe.length === 0) return;
  const { importer, module } = choose.one(safe);
  if (importer.exports.length === 0 || choose.percent(25)) return module.link(importer, "import");
  const exported = choose.one(importer.exports);
  const code = module.take(importer, exported, false);
  usingInFunction(module, { code, value: exported.value }, "later");
}
