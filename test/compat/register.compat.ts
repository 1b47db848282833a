// One Node for each kind of hooks. node.tools.ts has the others.
import { testRegister } from "./register.cases";
import { installed, scratch } from "./support";
import { NODE_24, shell } from "./toolchain";
import { cjs, esm, importing, requiring } from "./two-files";

testRegister("20", process.execPath);
testRegister("24", NODE_24);

test.each(["register", "prototype._compile"])("a Node without %s is named at start-up", (name) => {
  // Node itself needs _compile for a file that is required, and not for one that is imported.
  const cwd = scratch("register/lacking", {
    "old.mjs": `import Module from "node:module"; delete Module.${name};`,
    "main.mjs": "",
  });
  expect(shell("! node --import ./old.mjs --import augmented/register main.mjs", cwd)).toContain(
    `odule.${name}, which Node ${process.versions.node} does not have`,
  );
});

test("Deno's import map is followed", () => {
  const cwd = scratch("register/deno", {
    "package.json": "{}",
    "deno.json": JSON.stringify({ imports: { "@/": "./lib/" } }),
    "preload.mjs": 'import "augmented/register";',
    "lib/words.mjs": 'export * from "./right.mjs?fresh";',
    "lib/right.mjs": esm("right"),
    "main.mjs": importing("@/words.mjs"),
  });
  const flags = "--cached-only --no-lock --allow-read --allow-env --preload ./preload.mjs";
  expect(shell(`${installed("deno/deno")} run ${flags} main.mjs`, cwd)).toBe("right\n");
});

test("a ts-node that maps stacks in another way gets a warning", () => {
  const cwd = scratch("register/mapper", {
    "other.cjs": 'process[Symbol.for("ts-node.register.instance")] = {};',
    "right.cjs": cjs("right"),
    "main.cjs": requiring("./right.cjs"),
  });
  expect(shell("node -r ./other.cjs -r augmented/register main.cjs", cwd)).toMatch(
    /^right\n.*This ts-node does not map stacks/,
  );
});
