// Where splitting has to hold back, or has to cope with what another tool has done.
import { compile } from "augmented/compiler";
import augmented from "augmented/plugin/esbuild";
import { build, context } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, node, writeFiles } from "../support/node";
import { projects } from "../support/project";

const project = projects(
  "rollup",
  "rolldown",
  "vite",
  "webpack",
  "@rollup",
  "ts-loader",
  "typescript",
);

const IMPORT = 'import { asMethod, augment, refine, refinement, using } from "augmented";';
const METHODS = `{ a() { return "<a>"; }, b() { return "<b>" + this.a(); }, c() { return "<c>"; } }`;
const WORDS = `${IMPORT} export const Words = refinement(String, ${METHODS});`;
const user = (from, name = "Words") =>
  `${IMPORT} import { ${name} } from "${from}"; using(${name}); console.log("".b());`;

const markersIn = (code) => [...new Set(code.match(/(?<=<)\w(?=>)/g))].sort().join("");
const options = (absWorkingDir, more = {}) => ({
  absWorkingDir,
  entryPoints: ["main.js"],
  outfile: "out.mjs",
  bundle: true,
  minify: true,
  format: "esm" as const,
  logLevel: "silent" as const,
  plugins: [augmented()],
  ...more,
});
const outcomeOf = (cwd, file = "out.mjs") => [
  node([file], { cwd }),
  markersIn(readFileSync(join(cwd, file), "utf8")),
];

/** What the bundle prints, and the methods that it holds. */
async function bundled(files, more = {}) {
  const cwd = project({ "package.json": '{ "name": "app", "type": "module" }', ...files });
  expect((await build(options(cwd, more))).warnings).toEqual([]);
  return outcomeOf(cwd);
}

describe("forms of a refinement", () => {
  test.each([
    [
      "a frozen constant",
      `const m = Object.freeze(${METHODS}); export const Words = refinement(String, m);`,
    ],
    [
      "one of several declarators",
      `export const x = 1, m = 2, Words = refinement(String, ${METHODS}), y = Words;`,
    ],
    [
      "declarators as a minifier joins them",
      `var m = ${METHODS}, w = refinement(String, m), l = [w]; export { l as Words };`,
    ],
    [
      "a spread of a constant",
      `const m = ${METHODS}; export const Words = refinement(String, { ...m, d() { return "<d>"; } });`,
    ],
    [
      "an item of a list",
      `export const Words = [[refinement(String, ${METHODS})], refinement(Number, { d: () => "<d>" })];`,
    ],
    ["a prototype as its target", `export const Words = refinement(String.prototype, ${METHODS});`],
    [
      "beside one with super",
      `export const Words = [refinement(String, ${METHODS}), refinement(String, { trim() { return "<d>" + super.trim(); } })];`,
    ],
  ])("%s is split", async (_, text) => {
    const files = { "words.js": `${IMPORT} ${text}`, "main.js": user("./words.js") };
    expect(await bundled(files)).toEqual(["<b><a>", "ab"]);
  });

  test.each([
    ["written in the call", `using(refinement(String, ${METHODS}));`],
    [
      "in a constant, with the refinement in the call",
      `const m = ${METHODS}; using(refinement(String, m));`,
    ],
    [
      "in a constant of the same file",
      `const Words = refinement(String, ${METHODS}); using(Words);`,
    ],
    [
      "in a constant that only an exported function uses",
      `const Words = refinement(String, ${METHODS}); export const b = () => { using(Words); return "".b(); };
      using(refinement(String, { b: () => b() }));`,
    ],
    [
      "beside unused ones with super",
      `using(refinement(String, ${METHODS}), refinement(String, { d() { return "<d>" + super.trim(); } }));`,
    ],
  ])("methods that are %s are split", async (_, text) => {
    expect(await bundled({ "main.js": `${IMPORT} ${text} console.log("".b());` })).toEqual([
      "<b><a>",
      "ab",
    ]);
  });

  test.each([
    ["the comment", `// augmented-whole\n${WORDS}`],
    [
      "a function around it",
      `${IMPORT} const make = () => refinement(String, ${METHODS}); export const Words = make();`,
    ],
    ["a directive", `"use client"; ${WORDS}`],
    [
      "a wrapper around a sibling's caller",
      WORDS.replace("c() {", "d: [function () { return this.a(); }].pop(), c() {"),
    ],
    [
      "CommonJS",
      `const { refinement } = require("augmented"); exports.Words = refinement(String, ${METHODS});`,
    ],
  ])("with %s it is kept whole", async (name, text) => {
    const file = name === "CommonJS" ? "words.cjs" : "words.js";
    expect(await bundled({ [file]: text, "main.js": user(`./${file}`) })).toEqual([
      "<b><a>",
      "abc",
    ]);
  });

  test("a member that is no function is refused as it is with no bundler", async () => {
    const files = {
      "words.js": WORDS.replace("c() {", "d: 5, c() {"),
      "main.js": user("./words.js"),
    };
    await expect(bundled(files)).rejects.toThrow(
      '"d" in the methods to be a function or a getter, got 5',
    );
  });

  test("a part and the whole are one refinement, so a repeat does not win", async () => {
    const other = `using(refinement(String, { a: () => "other" }));`;
    const main = `${IMPORT} import { Words } from "./words.js"; using(Words); ${other}
      // augmented-ignore
      using([Words].at(0)); console.log("".a());`;
    expect((await bundled({ "words.js": WORDS, "main.js": main }))[0]).toBe("other");
  });

  test("all of a namespace can be given to using and to augment", async () => {
    const main = `${IMPORT} import * as all from "./words.js"; augment(Object.values(all)); console.log("".c());`;
    expect(await bundled({ "words.js": WORDS, "main.js": main })).toEqual(["<c>", "abc"]);
  });

  test.each([
    "console.log(Object.keys(all).sort().join());",
    "const { ...rest } = all; console.log(Object.keys(rest).sort().join());",
    "console.log(Object.keys({ all }.all).sort().join());",
  ])("a barrel's namespace shows no added export to %s", async (line) => {
    const barrel = 'export * from "./words.js"; export const other = 1;';
    const main = `import * as all from "./barrel.js"; ${line}`;
    const [printed] = await bundled({ "words.js": WORDS, "barrel.js": barrel, "main.js": main });
    expect(printed).toBe("Words,other");
  });

  test.each([
    ["a loop", 'for (const one of [m]) one.a = () => "new";', "String, m"],
    ["one of its methods", "m.patch();", "String, m"],
    [
      "the making of a member",
      "let T = String;",
      'T, { x: ((T = Number), () => {}), a: () => "new" }',
    ],
  ])("what %s changes before refinement() is as with no bundler", async (_, change, args) => {
    const words = `${IMPORT} const m = { a: () => "old", patch() { Object.assign(this, { a: () => "new" }); } };
      ${change} export const Words = refinement(${args});`;
    const main = user("./words.js").replace(".b()", ".a()");
    expect((await bundled({ "words.js": words, "main.js": main }))[0]).toBe("new");
  });

  test("a getter that a loop has added stops the file that reads it, as with no bundler", async () => {
    const words = `${IMPORT} const m = { a() {} };
      for (const one of [m]) Object.defineProperty(one, "d", { get: () => 1 });
      export const Words = refinement(String, m);`;
    const files = { "words.js": words, "main.js": user("./words.js").replace(".b()", ".d") };
    await expect(bundled(files)).rejects.toThrow('"d" has been added to Words');
  });

  test("a function that runs early does not see a constant that is set later", async () => {
    const main = `${IMPORT} import { Words } from "./words.js";
      early(); const Later = Words; using(Later); function early() { console.log("".a?.()); }`;
    expect((await bundled({ "words.js": WORDS, "main.js": main }))[0]).toBe("undefined");
  });

  test("TypeScript keeps an import whose only user is left out", async () => {
    const files = {
      "loud.ts": 'console.log("ran"); export const loud = () => "<d>";',
      "main.ts": `${IMPORT} import { loud } from "./loud"; using(refinement(String, { d: asMethod(loud) }));`,
    };
    expect(await bundled(files, { entryPoints: ["main.ts"] })).toEqual(["ran", ""]);
  });
});

const installed = (name, files) =>
  Object.fromEntries(
    Object.entries({
      "package.json": JSON.stringify({
        name,
        type: "module",
        exports: "./index.js",
        dependencies: { augmented: "*" },
      }),
      ...files,
    }).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );
const compiled = (source) => compile(source, "words.js").code;

describe("a package", () => {
  const library = installed("words", {
    "index.js": 'export { Words } from "./words.js";',
    "words.js": `${compiled(WORDS)} console.log("loaded");`,
  });

  test("that has a using of its own, compiled long ago, is shaken too", async () => {
    const own = `${WORDS} using(Words); export const first = () => "".a();`
      .replace(METHODS, "m")
      .replace("export const Words", `const m = ${METHODS}; export const Words`);
    const files = {
      ...installed("own", { "index.js": compiled(own) }),
      "main.js": 'import { first } from "own"; console.log(first());',
    };
    expect(await bundled(files)).toEqual(["<a>", "a"]);
  });

  test("with an older release of this one is kept whole", async () => {
    const cwd = project({
      "package.json": '{ "type": "module" }',
      ...library,
      "main.js": user("words"),
    });
    const real = (entry) => JSON.stringify(require.resolve(entry));
    writeFiles(join(cwd, "node_modules/words/node_modules/augmented"), {
      "package.json": '{ "name": "augmented" }',
      "index.js": `export * from ${real("augmented")};`,
      "runtime.js": `export { call, own } from ${real("augmented/runtime")};`,
    });
    await build(options(cwd));
    expect(outcomeOf(cwd)).toEqual(["loaded\n<b><a>", "abc"]);
  });

  const builds = {
    esbuild: `import("esbuild").then(({ build }) => build({ entryPoints: ["main.js"], outfile: "out.mjs", bundle: true, format: "esm", external: ["words"], plugins }))`,
    rollup: `(await (await import("rollup")).rollup({ input: "main.js", external: ["words"], plugins: [...plugins, (await import("@rollup/plugin-node-resolve")).nodeResolve()] })).write({ file: "out.mjs" })`,
    rolldown: `(await import("rolldown")).build({ input: "main.js", external: ["words"], plugins, output: { file: "out.mjs" } })`,
    vite: `(await import("vite")).build({ logLevel: "silent", plugins, build: { ssr: "main.js", outDir: ".", emptyOutDir: false, rollupOptions: { output: { entryFileNames: "out.mjs" } } } })`,
  };
  const webpack = (externals) =>
    `new Promise(async (done) => (await import("webpack")).default({ mode: "production", entry: "./main.js", plugins, externals: ${externals}, externalsType: "module",
      output: { module: true, path: process.cwd(), filename: "out.mjs" } }, done))`;

  test.each([
    ...Object.entries(builds),
    ["webpack", webpack('["words"]')],
    [
      "webpack",
      webpack('({ request }, done) => done(null, request === "words" ? request : undefined)'),
    ],
  ])("that %s leaves outside the bundle is neither split nor copied in (%#)", (tool, call) => {
    const cwd = project({
      "package.json": '{ "type": "module" }',
      ...library,
      "main.js": user("words"),
      "build.js": `const plugins = [(await import("augmented/plugin/${tool}")).default()]; await ${call.replace('"esbuild"', JSON.stringify(require.resolve("esbuild")))};`,
    });
    node(["build.js"], { cwd });
    expect(outcomeOf(cwd)).toEqual(["loaded\n<b><a>", ""]);
  });
});

describe("a library's build", () => {
  const files = {
    "words.js": WORDS,
    "barrel.js": 'export * from "./words.js";',
    "private.js": WORDS.replaceAll("<c>", "<p>"),
    "main.js": `export * from "./barrel.js"; ${user("./private.js").replace("{ Words }", "{ Words as Own }").replace("using(Words)", "using(Own)").replace('console.log("".b())', 'export const b = "".b()')}`,
  };
  const exportsOf = (cwd) =>
    node(["-e", 'import("./out.mjs").then((all) => console.log(Object.keys(all).join()))'], {
      cwd,
    });

  test.each([[[]], [["augmented"]]])(
    "gains no export, and shakes what is private, with %j outside",
    async (external) => {
      const cwd = project({ "package.json": '{ "type": "module" }', ...files });
      await build(options(cwd, { external }));
      expect([exportsOf(cwd), outcomeOf(cwd)[1]]).toEqual(["Words,b", "abc"]);
    },
  );

  test("gains none in rollup or webpack", () => {
    const cwd = project({
      "package.json": '{ "type": "module" }',
      ...files,
      "rollup.js": `import { rollup } from "rollup"; import augmented from "augmented/plugin/rollup";
        await (await rollup({ input: "main.js", external: /^augmented/, plugins: [augmented()] })).write({ file: "out.mjs" });`,
      "webpack.js": `import webpack from "webpack"; import augmented from "augmented/plugin/webpack";
        webpack({ mode: "production", entry: "./main.js", plugins: [augmented()], experiments: { outputModule: true },
          output: { path: process.cwd(), filename: "out.mjs", library: { type: "module" } } }, () => {});`,
    });
    for (const script of ["rollup.js", "webpack.js"]) {
      node([script], { cwd });
      expect([exportsOf(cwd), outcomeOf(cwd)[1]]).toEqual(["Words,b", "abc"]);
    }
  });

  test.each([
    'export { Words } from "./words.js";',
    'import { Words as One } from "./words.js"; export const Words = [One];',
  ])("leaves %s for its users' builds to shake", async (main) => {
    const cwd = project({ "words.js": WORDS, "main.js": main });
    await build(options(cwd, { external: ["augmented"] }));
    const published = installed("words", {
      "index.js": readFileSync(join(cwd, "out.mjs"), "utf8"),
    });
    expect(await bundled({ ...published, "main.js": user("words") })).toEqual(["<b><a>", "ab"]);
  });
});

describe("beside other tools", () => {
  const files = {
    "words.js": WORDS,
    "list.js": 'import { Words } from "./words.js"; export const App = [Words];',
    "main.js": user("./list.js", "App"),
  };
  const changing = (filter, change) => ({
    name: "changing",
    setup: (builder) =>
      builder.onLoad({ filter }, ({ path }) => ({ contents: change(readFileSync(path, "utf8")) })),
  });

  test.each([
    [
      "a refinement",
      /words\.js$/,
      (text) => text.replace(/refinement\((.*)\);/, "[refinement($1)][0];"),
    ],
    [
      "a list",
      /list\.js$/,
      (text) => `${text.replace("[Words]", "Array.of(Words)")} const other = [Words];`,
    ],
    ["all sign of a list", /list\.js$/, (text) => text.replace("[Words]", "Array.of(Words)")],
  ])("%s that a plugin has changed is kept whole", async (_, filter, change) => {
    const plugins = [augmented(), changing(filter, change)];
    expect(await bundled(files, { plugins })).toEqual(["<b><a>", "abc"]);
  });

  test("nothing is split where an earlier plugin may take a file", async () => {
    const plugins = [changing(/list\.js$/, (text) => text), augmented()];
    expect(await bundled(files, { plugins })).toEqual(["<b><a>", "abc"]);
  });

  test("a refinement that ts-loader has made CommonJS is kept whole", () => {
    const cwd = project({
      "words.ts": `${IMPORT} export const Words = refinement(String, { b: () => "<b>", c: () => "<c>" });`,
      "main.mjs": user("./words.ts"),
      "tsconfig.json":
        '{ "compilerOptions": { "module": "commonjs", "target": "es2022", "types": [] } }',
      "build.cjs": `require("webpack")({ mode: "production", entry: "./main.mjs", plugins: [require("augmented/plugin/webpack")()],
        module: { rules: [{ test: /\\.ts$/, loader: "ts-loader" }] } }, (_, stats) => console.log(stats.toString("errors-warnings")));`,
    });
    expect(node(["build.cjs"], { cwd })).toBe("webpack compiled successfully");
    expect(outcomeOf(cwd, "dist/main.js")).toEqual(["<b>", "bc"]);
  });

  test("webpack shakes methods that a bundler has put in a var", () => {
    const cwd = project({
      ...installed("words", {
        "index.js": `${IMPORT} var m = ${METHODS}; var One = refinement(String, m); var Words = [One]; export { Words };`,
      }),
      "main.js": user("words"),
      "build.cjs": `require("webpack")({ mode: "production", entry: "./main.js", plugins: [require("augmented/plugin/webpack")()] }, () => {});`,
    });
    node(["build.cjs"], { cwd });
    expect(outcomeOf(cwd, "dist/main.js")).toEqual(["<b><a>", "ab"]);
  });

  test("two copies of the plugin split once", () => {
    const cwd = project({
      ...files,
      "build.mjs": `import { rollup } from "rollup"; import augmented from "augmented/plugin/rollup";
        await (await rollup({ input: "main.js", external: /^augmented/, plugins: [augmented(), augmented()] })).write({ file: "out.mjs" });`,
    });
    node(["build.mjs"], { cwd });
    expect(outcomeOf(cwd)).toEqual(["<b><a>", "ab"]);
  });

  test("a stack trace leads to a split method's line", async () => {
    const words = `${IMPORT}\nexport const Words = refinement(String, {\n  a() {},\n  b() { this.a(); throw new Error(); },\n});`;
    const cwd = project({ "words.js": words, "main.js": user("./words.js") });
    await build(options(cwd, { sourcemap: true }));
    const { stderr } = attempt(process.execPath, ["--enable-source-maps", "out.mjs"], { cwd });
    expect(stderr.match(/at .*words\.js:(\d+:\d+)/)[1]).toBe("4:25");
  });
});

test("a watcher follows edits to a shared refinement, its list and its barrel", async () => {
  const cwd = project({
    "words.js": WORDS,
    "spare.js": "export {};",
    "barrel.js": 'export * from "./words.js"; export * from "./spare.js";',
    "list.js": 'import { Words } from "./barrel.js"; export const App = [Words];',
    "one.js": user("./list.js", "App"),
    "main.js": `import "./one.js"; ${user("./list.js", "App").replace('"".b()', '"".d')}`,
  });
  const watcher = await context(options(cwd));
  const after = async (edits) => {
    for (const [file, text] of Object.entries(edits))
      writeFileSync(join(cwd, file), text as string);
    await watcher.rebuild();
    return outcomeOf(cwd);
  };
  const withGetter = WORDS.replace("c() {", 'get d() { return "<d>"; }, c() {');
  try {
    expect(await after({})).toEqual(["<b><a>\nundefined", "ab"]);
    expect(await after({ "words.js": withGetter })).toEqual(["<b><a>\n<d>", "abd"]);
    const moved = {
      "words.js": "export {};",
      "spare.js": withGetter.replace("this.a()", "this.c()"),
    };
    expect(await after(moved)).toEqual(["<b><c>\n<d>", "bcd"]);
    await expect(after({ "spare.js": "export const = " })).rejects.toThrow("spare.js");
    expect(await after({ "spare.js": WORDS })).toEqual(["<b><a>\nundefined", "ab"]);
  } finally {
    await watcher.dispose();
  }
});

test("compile sees an edit to a refinement that it has worked out before", () => {
  const cwd = project({ "words.js": WORDS, "barrel.js": 'export * from "./words.js";' });
  const source = user("./barrel.js").replace('"".b()', '"".d');
  const readsGetter = () => compile(source, join(cwd, "main.js")).code.includes("accessors");
  expect([readsGetter(), readsGetter()]).toEqual([false, false]);
  writeFileSync(join(cwd, "words.js"), WORDS.replace("c() {", "get d() {"));
  expect(readsGetter()).toBe(true);
  expect(compile(source, join(cwd, "main.js")).dependencies).toHaveLength(2);
});
