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

function builtByNext(flag) {
  const files = {
    "next.config.mjs": documented("next.config.mjs")["next.config.mjs"].replace(
      "reactStrictMode: true",
      `typescript: { ignoreBuildErrors: true }, turbopack: { root: ${JSON.stringify(__dirname)} }, outputFileTracingRoot: ${JSON.stringify(__dirname)}`,
    ),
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
  const folder = join(cwd, ".next/static");
  const chunks = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  const visit = `node ${join(__dirname, "visit.mjs")} 'next start -H 127.0.0.1 -p PORT' 1`;
  const [shown] = JSON.parse(shell(visit, cwd, NODE_24).match(/^\{.*/m)[0]).before;
  return { code: chunks.map((name) => read(folder, name)).join("\n"), shown };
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
