// Every method gives the same result in every way, with no other feature present.
import { readdirSync } from "node:fs";
import * as refinements from "augmented/refinements/all";
import { refine } from "augmented";
import { builtins } from "../support/builtins";
import { calls } from "../support/calls";
import { inNode } from "../support/node";

const families = readdirSync("augment");
const featuresOf = (family) =>
  readdirSync(`augment/${family}`).map((file) => `${family}/${file.slice(0, -3)}`);
const paths = families.flatMap(featuresOf);

const checks = (rows, form) =>
  `[${rows.map((row) => `isDeepStrictEqual(${row[form]}, ${row.expected})`)}]`;
const imports = `import { isDeepStrictEqual } from "node:util";`;
const callsOf = (paths) => calls.filter(({ path }) => paths.includes(path));

test.each(paths)("%s alone: pure, under refine and global", (path) => {
  const rows = callsOf([path]);
  const results = inNode(`${imports}
    import { refine } from "augmented";
    import * as pure from "augmented/pure";
    import * as feature from "augmented/refinements/${path}";
    const asFunctions = ${checks(rows, "asFunction")};
    const asMethods = () => ${checks(rows, "asMethod")};
    const scoped = refine(Object.values(feature), asMethods);
    const scopedAsync = await refine(Object.values(feature), async () => (await 0, asMethods()));
    await import("augmented/${path}");
    console.log(JSON.stringify([asFunctions, scoped, scopedAsync, asMethods()]));`);
  expect(rows).not.toHaveLength(0);
  expect(results).toEqual(Array(4).fill(rows.map(() => true)));
});

test.each([...families, "all"])("augmented/%s installs its features and no others", (name) => {
  const expected = callsOf(name === "all" ? paths : featuresOf(name));
  const results = inNode(`${imports} import "augmented/${name}";
    const present = [${calls.map(({ receiver, method }) => `!!(${receiver}).${method}`)}];
    console.log(JSON.stringify([present, ${checks(expected, "asMethod")}]));`);
  expect(results).toEqual([calls.map((call) => expected.includes(call)), expected.map(() => true)]);
});

test("the table covers every pure function and every method", () => {
  const names = () => builtins.flatMap((object) => Object.getOwnPropertyNames(object));
  const counts = (list) => (name) => list.filter((other) => other === name).length;
  const [before, during] = [names(), refine(refinements.Augmented, names)];
  const added = new Set(during.filter((name) => counts(during)(name) > counts(before)(name)));
  expect(added).toEqual(new Set(calls.map(({ method }) => method)));
  expect(new Set(Object.keys(require("augmented/pure")))).toEqual(
    new Set([...added].map((name) => (name === "with" ? "withArgs" : name))),
  );
});

test("the refinements have the names that users import", () => {
  const names = `Arguable Arrays Augmented Blank Callable Chain Chainable Comparing Detailed Errors
    Functions Hashes Iffy In Indexing Iterators Mappable Objects Pickable Polymorphable Referable
    Rescuable Serializable Splattable Squish Strings Symbols Tackable Tappable Thru Tieable
    Transformable Truncatable`;
  expect(Object.keys(refinements)).toEqual(expect.arrayContaining(names.split(/\s+/)));
});
