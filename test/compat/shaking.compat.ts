// A production build of each tool holds the methods that the app uses, and no others.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { documented } from "../support/docs";
import { root } from "../support/node";
import { RESULT, shakingApp } from "./shaking-app";
import { installed, scratch } from "./support";
import { NODE_24, shell } from "./toolchain";

const read = (...path) => readFileSync(join(...path), "utf8");
const markersIn = (text) => [...new Set(text.match(/<(kept|dropped) \w+>/g))].sort();

function project(name, files, extension) {
  const cwd = scratch(`shaking/${name}`, {
    "package.json": '{ "name": "app", "type": "module" }',
    ...shakingApp(extension),
    ...files,
  });
  const { bin } = require("augmented/package.json");
  shell(`node ${installed(`augmented/${bin.augmented}`)} compile node_modules/compiled`, cwd);
  expect(read(cwd, "node_modules/compiled/words.js")).toContain("augmented/runtime");
  return cwd;
}

const RSPACK_BUILD = `import { rspack } from "@rspack/core"; import config from "./rspack.config.mjs";
  rspack({ ...config, mode: "production", output: { path: process.cwd(), filename: "bundle.js" } }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
  });`;

function bundledBy(tool) {
  const files = {
    ...documented("rspack.config.mjs"),
    // A copy, so that it takes its plugins from the packed package.
    "bundlers.mjs": read(root, "test/support/bundlers.mjs"),
    "build.mjs":
      tool === "rspack"
        ? RSPACK_BUILD
        : `import { writeFileSync } from "node:fs"; import { bundlers } from "./bundlers.mjs";
           writeFileSync("bundle.js", await bundlers.${tool}(process.cwd() + "/src/main.ts"));`,
    "src/main.ts": 'import { result } from "./result.js"; console.log(result());',
  };
  const cwd = project(tool, files, ".js");
  shell("node build.mjs", cwd, NODE_24);
  return { code: read(cwd, "bundle.js"), shown: shell("node bundle.js", cwd).trim() };
}

const NEXT_CONFIG = documented("next.config.mjs")["next.config.mjs"].replace(
  "reactStrictMode: true",
  `typescript: { ignoreBuildErrors: true }, turbopack: { root: ${JSON.stringify(__dirname)} }, outputFileTracingRoot: ${JSON.stringify(__dirname)}`,
);

function clientCodeIn(cwd) {
  const folder = join(cwd, ".next/static");
  const chunks = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  return chunks.map((name) => read(folder, name)).join("\n");
}

function builtByNext(flag) {
  const files = {
    "next.config.mjs": NEXT_CONFIG,
    "src/app/layout.tsx": "export default ({ children }) => <html><body>{children}</body></html>;",
    // In an effect, so that what is shown comes from the client's chunks.
    "src/app/page.tsx": `"use client";
      import { useEffect, useState } from "react"; import { result } from "../result";
      export default function Page() {
        const [text, setText] = useState("");
        useEffect(() => setText(result()), []);
        return text && <output>{text}</output>;
      }`,
  };
  const cwd = project(`next${flag}`, files, "");
  shell(`next build ${flag}`, cwd, NODE_24);
  const visit = `node ${join(__dirname, "visit.mjs")} 'next start -H 127.0.0.1 -p PORT' 1`;
  const [shown] = JSON.parse(shell(visit, cwd, NODE_24).match(/^\{.*/m)[0]).before;
  return { code: clientCodeIn(cwd), shown };
}

describe.each([
  ...["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"].map((tool) => [
    tool,
    () => bundledBy(tool),
  ]),
  ...["--turbopack", "--webpack"].map((flag) => [`Next ${flag}`, () => builtByNext(flag)]),
])("%s", (tool, build) => {
  let built;
  beforeAll(() => void (built = build()));

  test("the app runs", () => expect(built.shown).toBe(RESULT));

  if (tool === "Next --turbopack") {
    // As docs/using.md has it. If the second fails, Turbopack has got better and that page can say so.
    test("its bundle lacks the unused methods of an object, but not the functions that they import", () => {
      expect(markersIn(built.code).filter((marker) => marker.includes(" own"))).toEqual([
        "<kept own11>",
      ]);
      expect(markersIn(built.code)).toContain("<dropped plain0>");
    });
  } else {
    test("its bundle holds the methods that ran, and no others", () =>
      expect(markersIn(built.code)).toEqual(markersIn(RESULT)));
  }
});

test.each(["--turbopack", "--webpack"])(
  "Next %s keeps what only getServerSideProps uses from the client",
  (flag) => {
    const page = (top, given) => `import { asMethod, refinement, using } from "augmented"; ${top}
    export function getServerSideProps() { using(${given}); return { props: { text: "".rows() } }; }
    export default function Page({ text }) { return <p>client code {text}</p>; }`;
    const secret = 'import { query } from "../server/secret.js";';
    const methods =
      "refinement(String, { rows() { return this.one(); }, one: () => 1, idle: () => idle() })";
    const helper = `${secret} function idle() { return query(); }`;
    const cwd = scratch(`shaking/server${flag}`, {
      "package.json": '{ "name": "app", "type": "module" }',
      "next.config.mjs": NEXT_CONFIG,
      "server/secret.js":
        'globalThis.password = "<secret>"; export const query = () => globalThis.password;',
      "server/rows.js": `import { refinement } from "augmented"; ${helper} export const Rows = ${methods};`,
      "server/list.js": 'import { Rows } from "./rows.js"; export const All = [Rows];',
      "pages/imported.jsx": page('import { Rows } from "../server/rows.js";', "Rows"),
      "pages/listed.tsx": page('import { All } from "../server/list.js";', "All"),
      "pages/constant.jsx": page(`${helper} const Rows = ${methods};`, "Rows"),
      "pages/inline.jsx": page(helper, methods),
    });
    shell(`next build ${flag}`, cwd, NODE_24);
    expect([
      clientCodeIn(cwd).includes("client code"),
      clientCodeIn(cwd).includes("<secret>"),
    ]).toEqual([true, false]);
  },
);

test("rollup builds beside its CommonJS plugin, whose resolver waits for files, in a circle too", () => {
  const cwd = scratch("shaking/commonjs", {
    "package.json": '{ "name": "app", "type": "module", "imports": { "#all": "./all.js" } }',
    "words.js": `import { refinement } from "augmented";
      export const Words = refinement(String, { a: () => "<kept a>", b: () => "<dropped b>" });`,
    "all.js": 'export * from "./user.js"; export * from "./list.js"; export * from "./words.js";',
    "list.js": 'import { Words } from "./words.js"; export const List = [Words];',
    "user.js":
      'import { using } from "augmented"; import { Words } from "#all"; export function f() { using(Words); return "".a(); }',
    "main.js":
      'import { using } from "augmented"; import { f, List } from "./all.js"; using(List); console.log("".a(), f());',
    "build.mjs": `import { rollup } from "rollup"; import augmented from "augmented/plugin/rollup";
      import commonjs from "@rollup/plugin-commonjs"; import { nodeResolve } from "@rollup/plugin-node-resolve";
      const bundle = await rollup({ input: "main.js", plugins: [nodeResolve(), commonjs(), augmented()] });
      await bundle.write({ file: "bundle.js" });`,
  });
  shell("node build.mjs", cwd);
  expect(shell("node bundle.js", cwd).trim()).toBe("<kept a> <kept a>");
  expect(markersIn(read(cwd, "bundle.js"))).toEqual(["<kept a>"]);
});
