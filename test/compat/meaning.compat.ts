// A production build does what the source says, with the real tools and packages.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { documented } from "../support/docs";
import { writeFiles } from "../support/node";
import { installed } from "./support";
import { app, NODE_24, shell, tsconfig } from "./toolchain";

const { bin } = require("augmented/package.json");

test("vite emits an asset and replaces a setting, beside getters of those names", () => {
  const cwd = app("settings", {
    "vite.config.mjs": documented("vite.config.mjs")["vite.config.mjs"].replace(
      "plugins:",
      'build: { assetsInlineLimit: 0, modulePreload: false, rollupOptions: { input: "src/main.ts", output: { entryFileNames: "main.js" } } }, plugins:',
    ),
    "src/logo.png": "picture",
    "src/main.ts": `import { refinement, using } from "augmented";
      using(refinement(String, { get url() { return "url of " + this; }, get env() { return 1; }, get MODE() { return 2; } }));
      console.log(new URL("./logo.png", import.meta.url).pathname, import.meta.env.MODE.url);`,
  });
  shell("vite build", cwd, NODE_24);
  const [asset] = readdirSync(join(cwd, "dist/assets"));
  expect(shell("node dist/main.js", cwd)).toBe(`/assets/${asset} url of production\n`);
});

test.each(["commonjs(), augmented()", "augmented(), commonjs()"])(
  "rollup follows a refinement in CommonJS, with %s",
  (plugins) => {
    const cwd = app("rollup-commonjs", {
      "rollup.config.mjs": `import commonjs from "@rollup/plugin-commonjs"; import resolve from "@rollup/plugin-node-resolve"; import augmented from "augmented/plugin/rollup";
        export default { input: "main.js", output: { file: "out.mjs" }, plugins: [resolve(), ${plugins}] };`,
      "first.cjs": `const { refinement } = require("augmented");
        exports.First = refinement(String, { get first() { return this[0]; } });`,
      "user.cjs": `const { using } = require("augmented"), { First } = require("./first.cjs");
        using(First); exports.other = "cd".first;`,
      "main.js": `import { using } from "augmented"; import { First } from "./first.cjs"; import { other } from "./user.cjs";
        using(First); console.log("ab".first, other);`,
    });
    expect(shell("rollup --config", cwd)).not.toContain("cannot tell");
    expect(shell("node out.mjs", cwd)).toBe("a c\n");
  },
);

test.each(["development", "production"])("a Vue component keeps its own pick in %s", (mode) => {
  const cwd = app("vue-pick", {
    "main.mjs": `import { using } from "augmented"; import { Objects } from "augmented/refinements/objects";
      import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      using(Objects);
      const setup = () => ({ pick: (colour) => "own " + colour });
      console.log(await renderToString(createSSRApp({ setup, render() { return this.pick("red"); } })));`,
  });
  expect(shell(`NODE_ENV=${mode} node --import augmented/register main.mjs`, cwd)).toBe(
    "own red\n",
  );
});

test("under tsc --incremental a new method breaks no file that was not written again", () => {
  const phrases = (more) => `import { refinement } from "augmented";
    export const Phrases: import("augmented").Refinement = refinement(String, { toPhrase() { return this + "."; }, ${more} });`;
  const cwd = app("incremental", {
    "tsconfig.json": JSON.stringify({
      ...JSON.parse(tsconfig({ incremental: true, declaration: true })),
      include: ["src/main.ts"],
    }),
    "src/phrases.ts": phrases(""),
    "src/main.ts": `import { using } from "augmented"; import { Phrases } from "./phrases.js";
      declare global { interface String { toPhrase(): string } }
      using(Phrases); console.log(" a".trim().toPhrase());`,
  });
  const build = `node ${installed("typescript/bin/tsc")} && node ${installed(`augmented/${bin.augmented}`)} compile dist`;
  shell(build, cwd);
  const first = readFileSync(join(cwd, "dist/main.js"), "utf8");
  const outputWith = (more) => {
    writeFiles(cwd, { "src/phrases.ts": phrases(more) });
    shell(build, cwd);
    expect(readFileSync(join(cwd, "dist/main.js"), "utf8")).toBe(first);
    return shell("node dist/main.js || true", cwd);
  };
  expect(outputWith("shout() {}, get initial() { return 1; }")).toBe("a.\n");
  expect(outputWith("trim() {}")).toContain('Error: using: "trim" has been added to Phrases');
});

test.each(["rxjs/src", "zod/src", "mobx/src", "svelte/src", "fastify/lib", "mongoose/lib"])(
  "under every feature and a getter, %s gets no warning and still parses",
  (name) => {
    const { compile } = require(installed("augmented/dist/cjs/entries/compiler.js"));
    const header = `require("augmented").using(require("augmented/refinements/all").Augmented,
      require("augmented").refinement(Array, { get last() { return this.at(-1); } }));\n`;
    const files = readdirSync(installed(name), { recursive: true }).filter(
      (file) => /\.[jt]s$/.test(file) && !file.endsWith(".d.ts"),
    );
    const faults = files.flatMap((file) => {
      const path = installed(join(name, file));
      const { code, warnings } = compile(header + readFileSync(path, "utf8"), path);
      const { parseDiagnostics } = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
      return [...warnings, ...parseDiagnostics].map(
        (one) => `${file}: ${one.message ?? one.messageText}`,
      );
    });
    expect([files.length > 20, faults]).toEqual([true, []]);
  },
);
