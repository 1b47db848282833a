// Each real tool shows a warning once, at its place in the file as written, and a silenced one never.
import { documented } from "../support/docs";
import { installed } from "./support";
import { app, BUN, NODE_24, shell, tsconfig } from "./toolchain";

const WARNED = `import { using, type Refinement } from "augmented";

interface Gone {
  fromTheOutput: true;
}

export function loud(given: Refinement, _?: Gone): void {
  using(given);
}

export function quiet(chosen: Refinement): void {
  // augmented-ignore
  using(chosen);
}
`;

function expectWarnedOnce(output, place = /warned\.ts\W+8:(8|9)\b/) {
  expect(output.match(/cannot tell which names \w+/g)).toEqual(["cannot tell which names given"]);
  expect(output).toMatch(place);
}

const withWarning = (files, { type = "module", extension = ".js" } = {}) =>
  app(
    "warnings",
    {
      "src/warned.ts": WARNED,
      "src/main.ts": `import * as warned from "./warned${extension}"; console.log(Object.keys(warned));`,
      ...files,
    },
    { type, extension },
  );

const PRINT = "(error, stats) => console.log(error ?? stats.toString())";

test.each([
  ["vite.config.mjs", "vite build --ssr src/main.ts"],
  ["rollup.config.mjs", "rollup --config"],
  ["rolldown.config.mjs", "rolldown --config"],
  ["tsdown.config.mjs", "tsdown"],
  ["esbuild.mjs", "node esbuild.mjs"],
  ["tsup.config.mjs", "tsup --config tsup.config.mjs"],
  [
    "webpack.config.cjs",
    `node -e 'require("webpack")({ ...require("./webpack.config.cjs"), mode: "development" }, ${PRINT})'`,
  ],
  [
    "rspack.config.mjs",
    `node --input-type=module -e 'import { rspack } from "@rspack/core"; import config from "./rspack.config.mjs"; rspack({ ...config, mode: "development" }, ${PRINT})'`,
  ],
  ["babel.config.mjs", "babel src --out-dir dist --extensions .ts"],
  ["bun-build.mjs", `${BUN} --no-install bun-build.mjs`],
  ["bunfig.toml", `${BUN} --no-install run src/main.ts`],
])("%s", (config, line) => {
  expectWarnedOnce(shell(line, withWarning(documented(config)), NODE_24));
});

test("vite's dev server, for the client and for SSR", () => {
  const cwd = withWarning({
    ...documented("vite.config.mjs"),
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    "dev.mjs": `import { createServer } from "vite"; const server = await createServer({ server: { middlewareMode: true, ws: false } });
      await server.transformRequest("/src/warned.ts"); await server.ssrLoadModule("/src/main.ts"); await server.close();`,
  });
  expectWarnedOnce(shell("node dev.mjs", cwd, NODE_24));
});

const COMPONENT_CONFIG = `import augmented from "augmented/plugin/vite"; import vue from "@vitejs/plugin-vue"; import { svelte } from "@sveltejs/vite-plugin-svelte";
  export default { plugins: [vue(), svelte(), augmented()] };`;

test.each(["vue", "svelte"])("vite, in a component of %s", (extension) => {
  const script = WARNED.replaceAll("export ", "");
  const [tag, rest] =
    extension === "vue"
      ? ['<script setup lang="ts">', "<template>{{ loud }}{{ quiet }}</template>"]
      : ['<script lang="ts">', "{loud}{quiet}"];
  const cwd = withWarning({
    "vite.config.mjs": COMPONENT_CONFIG,
    [`src/Page.${extension}`]: `${tag}\n${script}</script>\n${rest}`,
    "src/main.ts": `export { default } from "./Page.${extension}";`,
  });
  expectWarnedOnce(shell("vite build --ssr src/main.ts", cwd, NODE_24), /Page\.\w+\W+9:(8|9)\b/);
});

test("what a using does not reach in a Vue component", () => {
  const header = `import { refinement, using } from "augmented";`;
  const refining = `using(refinement(String, { trim: () => "", get size() { return 1; } }));`;
  const cwd = withWarning({
    "vite.config.mjs": COMPONENT_CONFIG,
    "src/Props.vue": `<script setup lang="ts">
${header}
const above = defineModel("above", { default: "a".trim() });
${refining}
const { b = "b".size } = defineProps<{ b?: number }>();
const c = defineModel("c", { default: "c".trim() });
// augmented-ignore
const d = defineModel("d", { default: "d".trim() });
const e = "e".trim();
</script>
<template>{{ above }}{{ b }}{{ c }}{{ d }}{{ e.trim() }}</template>`,
    "src/Apart.vue": `<script setup>\n${header}\n${refining}\n</script>\n<template lang="html" src="./apart.html" />`,
    "src/apart.html": "<p>{{ 'a'.trim() }}</p>",
    "src/main.ts": `export { default as a } from "./Props.vue"; export { default as b } from "./Apart.vue";`,
  });
  expect(
    shell("vite build --ssr src/main.ts", cwd, NODE_24)
      .match(/\w+\.vue:\d+:\d+: .*?(?:\.\w+|template)/g)
      .sort(),
  ).toEqual([
    "Apart.vue:5:1: A using does not reach a template",
    "Props.vue:5:17: Vue moves this out of the script, so .size",
    "Props.vue:6:43: Vue moves this out of the script, so .trim",
  ]);
});

describe.each([
  ["vue", '<script setup lang="ts">', (keys) => `<i v-for="${keys} in [[1]]">{{ last }}</i>`],
  ["svelte", '<script lang="ts">', (keys) => `{#each [[1]] as ${keys}}{String(last)}{/each}`],
])("patterns in a component of %s", (extension, tag, loop) => {
  const isVue = extension === "vue";
  const files = {
    "vite.config.mjs": COMPONENT_CONFIG,
    [`src/Page.${extension}`]: `${tag}
import { refinement, using } from "augmented";
interface Name { last: string }
using(refinement(Array, { get last() { return this.at(-1); } }));
console.log(({ last }: Name) => last);
console.log([[1]].map(({ last }) => last));
</script>
${isVue ? "<template>" : ""}
<!-- augmented-ignore -->
${loop("{ last }")}
${loop("{ length, last }")}
${isVue ? "</template>" : ""}`,
    "src/main.ts": `export { default } from "./Page.${extension}";`,
    "dev.mjs": `import { createServer } from "vite"; const server = await createServer({ server: { middlewareMode: true, ws: false } });
      await server.ssrLoadModule("/src/main.ts"); await server.close();`,
  };

  test.each(["vite build --ssr src/main.ts", "node dev.mjs"])("%s", (line) => {
    const output = shell(line, withWarning(files), NODE_24);
    const places = [...output.matchAll(/Page\.\w+:(\d+:\d+)/g)].map(([, place]) => place);
    expect(places).toEqual(["6:26", `11:${loop("{ length, last }").indexOf("last") + 1}`]);
  });
});

test("a pattern whose type has the member gets none under tsx, which strips the type first", () => {
  const cwd = withWarning({
    "src/main.ts": `import { refinement, using } from "augmented"; interface Name { last: string }
      using(refinement(Array, { get last() { return 1; } })); console.log((({ last }: Name) => last)({ last: "a" }));`,
  });
  expect(shell("node --import tsx --import augmented/register src/main.ts", cwd).trim()).toBe("a");
});

test("a silenced one stays so under tsx, which renames its variable", () => {
  const cwd = withWarning({
    "src/main.ts": `import { refinement, using } from "augmented";
      export function run(f: never) {
        // augmented-ignore
        using(f);
      }
      using(refinement(Array, { get last() { return 1; } }));
      const f = ({ last }: { last: string }) => last; console.log(f({ last: "a" }));`,
  });
  expect(shell("node --import tsx --import augmented/register src/main.ts", cwd).trim()).toBe("a");
});

test("esbuild places an error of the parser in the file", () => {
  const cwd = withWarning({
    "src/main.ts": 'import { using } from "augmented";\nusing(;',
    "build.mjs": `import { build } from "esbuild"; import augmented from "augmented/plugin/esbuild";
      await build({ entryPoints: ["src/main.ts"], write: false, logLevel: "silent", plugins: [augmented()] })
        .catch(({ errors: [{ text, location: { file, line, column } }] }) => console.log(text, file, line, column));`,
  });
  expect(shell("node build.mjs", cwd).trim()).toBe("Unexpected token src/main.ts 2 6");
});

test("the command, also where tsc removes comments", () => {
  const cwd = withWarning({ "tsconfig.json": tsconfig({ removeComments: true }) });
  const { bin } = require("augmented/package.json");
  const line = `node ${installed("typescript/bin/tsc")} && node ${installed(`augmented/${bin.augmented}`)} compile dist`;
  expectWarnedOnce(shell(line, cwd), /^augmented: warning: src.warned\.ts:8:9: /m);
});

describe.each([
  ["20", process.execPath],
  ["24", NODE_24],
])("register on Node %s", (_, node) => {
  test.each([
    ["--import tsx --import augmented/register", "module", ".js"],
    ["--import tsx --import augmented/register", "commonjs", ".js"],
    ["--import augmented/register --import tsx", "module", ".js"],
    ["--import augmented/register --import tsx", "commonjs", ".js"],
    ["-r ts-node/register -r augmented/register", "commonjs", ""],
  ])("%s (%s)", (flags, type, extension) => {
    const output = shell(`node ${flags} src/main.ts`, withWarning({}, { type, extension }), node);
    expectWarnedOnce(output, /AugmentedWarning: .*warned\.ts:8:9: /);
  });
});

describe("test runners, with two workers, cold and from their cache", () => {
  const spec = 'import { loud } from "./warned"; test("loads", () => expect(loud).toBeDefined());';
  test.each([
    ["jest.config.mjs", "jest --maxWorkers 2 --cacheDirectory cache"],
    ["vite.config.mjs", "vitest run --globals --maxWorkers 2"],
  ])("%s", (config, line) => {
    const files = {
      ...documented(config),
      "tsconfig.json": tsconfig({
        module: "commonjs",
        moduleResolution: "bundler",
        types: ["jest"],
      }),
      ...Object.fromEntries([1, 2, 3].map((n) => [`src/${n}.test.ts`, spec])),
    };
    const cwd = withWarning(files, { type: "commonjs", extension: "" });
    expectWarnedOnce(shell(line, cwd));
    expectWarnedOnce(shell(line, cwd));
  });
});

test.each(["--turbopack", "--webpack"])(
  "Next %s, for a file of both server and client",
  (bundler) => {
    const root = JSON.stringify(__dirname);
    const files = {
      "next.config.mjs": documented("next.config.mjs")["next.config.mjs"].replace(
        "reactStrictMode: true",
        `typescript: { ignoreBuildErrors: true }, turbopack: { root: ${root} }, outputFileTracingRoot: ${root}`,
      ),
      "tsconfig.json": "{}",
      "src/app/layout.tsx":
        "export default ({ children }) => <html><body>{children}</body></html>;",
      "src/app/page.tsx":
        '"use client"; import { loud } from "../warned"; export default () => <p>{loud.length}</p>;',
    };
    expectWarnedOnce(
      shell(`next build ${bundler}`, withWarning(files, { extension: "" }), NODE_24),
    );
  },
);
