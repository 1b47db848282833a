import { scratch } from "./support";
import { BUN, shell } from "./toolchain";
import { cjs, esm, importing, packageFor, requiring } from "./two-files";

const bun = `${BUN} --no-install`;
const REFINING = `import { refine } from "augmented"; refine(String, { a: () => "right" }, () => console.log("".a()));`;

const cwd = scratch("bun", {
  "package.json": "{}",
  "bunfig.toml": 'preload = ["augmented/register"]',
  ...packageFor("by-condition", "development"),
  ...packageFor("by-bun", "bun"),
  ...packageFor("by-require", "require", cjs),
  "right.mjs": esm("right"),
  "wrong.mjs": esm("wrong"),
  "condition.mjs": importing("by-condition"),
  "bun.mjs": importing("by-bun"),
  "required.cjs": requiring("by-require"),
  "query.mjs": importing("./right.mjs?fresh"),
  "queried.mjs": 'import "./query.mjs?again";',
  script: `${importing("./right.mjs")} let typed: number;`,
  "redirected.mjs": importing("./wrong.mjs"),
  "virtual.mjs": 'import "virtual:using";',
  "refining.mjs": 'import "virtual:refine";',
  "taken.mjs": importing("./right.mjs").replace("log", "LOG"),
  "main.odd": importing("./right.mjs"),
  "main.mine": importing("./right.mjs"),
  "build.mjs": `import augmented from "augmented/plugin/bun";
    const made = { using: ${JSON.stringify(importing("./right.mjs"))}, refine: ${JSON.stringify(REFINING)} };
    const other = { name: "other", async setup(build) {
      await 0;
      build.onResolve({ filter: /wrong/ }, () => ({ path: import.meta.dir + "/right.mjs" }));
      build.onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: "made" }));
      build.onLoad({ filter: /./, namespace: "made" }, ({ path }) => ({ contents: made[path.slice(8)], loader: "js" }));
      build.onLoad({ filter: /taken|odd$/ }, async ({ path }) =>
        ({ contents: (await Bun.file(path).text()).replace("LOG", "log"), loader: "js" }));
    } };
    const [entry, ...names] = process.argv.slice(2);
    const plugins = names.map((name) => (name === "other" ? other : augmented()));
    const before = [...plugins];
    const options = { entrypoints: [entry], target: "bun", conditions: ["development"], loader: { ".mine": "js" }, plugins };
    await Promise.all(["one", "two"].map((outdir) => Bun.build({ ...options, outdir, naming: "main.js" })));
    if (plugins.some((plugin, index) => plugin !== before[index])) throw new Error("The list has changed");`,
});

test.each([
  "--conditions=development condition.mjs",
  "bun.mjs",
  "required.cjs",
  "query.mjs",
  "queried.mjs",
  "./script",
])("bun %s", (line) => expect(shell(`${bun} ${line}`, cwd)).toBe("right\n"));

describe("Bun.build", () => {
  test.each([
    "condition.mjs ours",
    "bun.mjs ours",
    "required.cjs ours",
    "query.mjs ours",
    "main.mine ours",
    "redirected.mjs ours other",
    "redirected.mjs other ours",
    "virtual.mjs ours other",
    "taken.mjs ours other",
    "main.odd ours other",
    "main.odd ours ours other",
    "main.odd ours other ours",
    "refining.mjs other ours",
  ])("%s", (line) => {
    expect(shell(`${bun} build.mjs ${line} && ${bun} one/main.js && ${bun} two/main.js`, cwd)).toBe(
      "right\nright\n",
    );
  });

  test.each([
    ["virtual.mjs", "virtual:using"],
    ["taken.mjs", "taken.mjs"],
    ["main.odd", "main.odd"],
  ])("fails if an earlier plugin loads the using of %s", (entry, name) => {
    expect(shell(`! ${bun} build.mjs ${entry} other ours`, cwd)).toContain(
      `${name} was loaded by an earlier plugin`,
    );
  });

  test("refuses an option", () => {
    expect(shell(`! ${bun} -e 'require("augmented/plugin/bun")({ include: 1 })'`, cwd)).toContain(
      'augmented/plugin/bun has no option "include"',
    );
  });
});
