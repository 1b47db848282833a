// The esbuild plugin beside other plugins, and on files that are not code.
import augmented from "augmented/plugin/esbuild";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { attempt } from "../support/node";
import { projects } from "../support/project";

const project = projects();
const USING = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";
  using(Tieable); console.log([1, 2].tie?.("KNOT").join());`;
const runCode = (code) => attempt(process.execPath, ["--input-type=module", "--eval", code]);

const bundle = async (files, plugins, more = {}) => {
  const absWorkingDir = project(files);
  const options = {
    absWorkingDir,
    entryPoints: ["main.js"],
    bundle: true,
    write: false,
    logLevel: "silent",
  };
  return (await build({ ...options, format: "esm", plugins, ...more })).outputFiles[0].text;
};
const replacing = () => ({
  name: "replacing",
  setup: (builder) =>
    builder.onLoad({ filter: /main\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("KNOT", "0"),
    })),
});
const virtual = () => ({
  name: "virtual",
  setup(builder) {
    builder.onResolve({ filter: /^virtual\.js$/ }, ({ path }) => ({
      path,
      namespace: "virtual",
    }));
    builder.onLoad({ filter: /./, namespace: "virtual" }, () => ({
      contents: USING,
      resolveDir: __dirname,
    }));
  },
});

test("compiles what a later plugin loads or makes up", async () => {
  const code = await bundle({ "main.js": `import "virtual.js"; ${USING}` }, [
    augmented(),
    replacing(),
    virtual(),
  ]);
  expect(runCode(code).stdout).toBe("1,KNOT,2\n1,0,2\n");
});

test("says so when an earlier plugin has taken a file, and only then", async () => {
  await expect(bundle({ "main.js": USING }, [replacing(), augmented()])).rejects.toThrow(
    /main\.js was loaded by an earlier plugin.*first/,
  );
  expect(runCode(await bundle({ "main.js": USING }, [virtual(), augmented()])).stdout).toBe(
    "1,KNOT,2\n",
  );
});

test("leaves a file that is imported as text", async () => {
  const main = 'import text from "./using.js" with { type: "text" }; process.stdout.write(text);';
  expect(runCode(await bundle({ "main.js": main, "using.js": USING }, [augmented()])).stdout).toBe(
    USING,
  );
});

test("an uncompiled using asks for a plugin only where there is none", async () => {
  const files = {
    "main.js": 'import { activate } from "./barrel.js"; activate([]);',
    "barrel.js": 'export { using as activate } from "augmented";',
  };
  const env = { PATH: process.env.PATH };
  const errorOf = async (plugins) =>
    attempt(process.execPath, ["--input-type=module"], {
      env,
      input: await bundle(files, plugins),
    }).stderr.match(/^Error: .*/m)[0];
  expect(await errorOf([augmented()])).toMatch(/The compiler is set up/);
  expect(await errorOf([])).toMatch(/--import augmented\/register/);
});

test("takes a shared list apart, so that its unused features stay out", async () => {
  const code = await bundle(
    {
      "list.js": `import { refinement } from "augmented"; import { Augmented } from "augmented/refinements/all";
          export const Mine = refinement(Array, { get last() { return this.at(-1); } }); export const List = [Augmented, Mine];`,
      "main.js":
        'import { using } from "augmented"; import { List } from "./list.js"; using(List); console.log([1, 2].tie(0).last);',
    },
    [augmented()],
  );
  expect([runCode(code).stdout, code.includes("Segmenter")]).toEqual(["2\n", false]);
});

const slow = () => ({
  name: "slow",
  setup: () => new Promise((resolve) => setTimeout(resolve, 5)),
});

test("builds that run at once can share their plugins, which are left as they were", async () => {
  class Inheriting {
    name = "inheriting";
    setup() {}
  }
  const plugins = [augmented(), slow(), replacing(), new Inheriting(), augmented(), virtual()];
  const descriptors = () => plugins.map(Object.getOwnPropertyDescriptors);
  const before = descriptors();
  const files = { "main.js": `import "virtual.js"; ${USING}` };
  const building = Promise.all([
    bundle(files, plugins),
    bundle(files, plugins, { format: "cjs" }),
    bundle({ "main.js": USING }, plugins.slice(1, 3)),
  ]);
  // While the slow one is being set up, nothing stands in for any of them.
  expect(descriptors()).toEqual(before);
  const [esm, cjs, without] = await building;
  expect([esm, cjs].map((code) => runCode(code).stdout)).toEqual(
    Array(2).fill("1,KNOT,2\n1,0,2\n"),
  );
  expect(runCode(without).stderr).toContain("was not compiled");
  expect(descriptors()).toEqual(before);
});

test("a plugin whose setup fails, and those after it, are left as they were", async () => {
  const failing = { name: "failing", setup: () => Promise.reject(new Error("planned")) };
  const plugins = [augmented(), failing, replacing()];
  const before = plugins.map(({ setup }) => setup);
  await expect(bundle({ "main.js": USING }, plugins)).rejects.toThrow("planned");
  expect(plugins.map(({ setup }) => setup)).toEqual(before);
});

test("a frozen plugin is named", async () => {
  await expect(
    bundle({ "main.js": USING }, [augmented(), Object.freeze(replacing())]),
  ).rejects.toThrow('"replacing" is frozen');
});

test("if the later plugins are set up out of its sight, it says so", async () => {
  const later = replacing();
  const { setup } = later;
  const early = {
    name: "augmented",
    setup: (builder) => (augmented().setup(builder), void (later.setup = setup)),
  };
  await expect(bundle({ "main.js": USING }, [early, later])).rejects.toThrow("Put it last");
});

test.each([true, false])(
  "compiles stdin (bundle: %s), and leaves the options as they were",
  async (isBundle) => {
    const folder = project({
      "package.json": '{ "type": "module" }',
      "mine.js":
        'import { refinement } from "augmented"; export const Mine = refinement(Array, { get last() { return this.at(-1); } });',
    });
    const contents =
      'import { using } from "augmented"; import { Mine } from "./mine.js"; using(Mine); console.log([1, 2 as number].last);';
    const options = {
      stdin: { contents, loader: "ts", resolveDir: folder },
      outdir: folder,
      bundle: isBundle,
      format: "esm",
      plugins: [augmented()],
    };
    const before = { ...options };
    await build(options);
    expect([
      attempt(process.execPath, ["--no-warnings", "stdin.js"], { cwd: folder }).stdout,
      options,
    ]).toStrictEqual(["2\n", before]);
  },
);

test.each([[[]], [["augmented"]]])(
  "names a module that an earlier plugin makes up (external: %j)",
  async (external) => {
    await expect(
      bundle({ "main.js": 'import "virtual.js";' }, [virtual(), augmented()], { external }),
    ).rejects.toThrow("virtual:virtual.js was loaded by an earlier plugin");
  },
);
