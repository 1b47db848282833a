import { readFileSync } from "node:fs";
import { join } from "node:path";
import { documented } from "../support/docs";
import { root } from "../support/node";
import { editLoop, fetching } from "./edit-loop";
import { shown, texts, USING, visit } from "./pages";
import { served } from "./processes";
import { scratch } from "./support";
import { NODE_24, shell } from "./toolchain";

const DEV = "nuxt dev --host 127.0.0.1 --port PORT --no-fork";

function project(name, files, more = "", kit = "nuxt") {
  const config = documented("nuxt.config.mjs")["nuxt.config.mjs"].replace(
    "modules:",
    `devtools: { enabled: false }, compatibilityDate: "2026-01-01", ${more} modules:`,
  );
  const manifest = JSON.stringify({ name: "app", type: "module" });
  return scratch(name, { "package.json": manifest, "nuxt.config.mjs": config, ...files }, kit);
}

describe.each([
  ["vite", "nuxt"],
  ["webpack", "nuxt-builders"],
  ["rspack", "nuxt-builders"],
])("a Nuxt app with %s", (builder, kit) => {
  const app = (name) => project(name, files, `builder: "${builder}",`, kit);
  const mine = (members) =>
    `import { refinement } from "augmented"; export const Mine = refinement(String, { ${members} });`;
  const aliased = USING.replace("./phrases", "#shared/utils/phrases");
  const autoImported = USING.replace(/import \{ Phrases.*/, "");
  const files = {
    "start.mjs":
      'Object.assign(process.env, { HOST: "127.0.0.1", PORT: process.argv[2] }); await import("./.output/server/index.mjs");',
    "shared/utils/phrases.ts": readFileSync(
      join(root, "test/package/fixtures/app/phrases.ts"),
      "utf8",
    ),
    "app/utils/helper.ts": `${autoImported}\nexport const helper = () => ${shown("helper")};`,
    "app/components/Auto.vue": `<script setup>\n${autoImported}\n</script><template><output>{{ ${shown("auto")} }}</output></template>`,
    // Its template becomes a module apart from the script, to which alone the import is added.
    "app/components/Apart.vue": `<script lang="ts">\n${autoImported}\nexport default { data: () => ({ word: "apart" }) };\n</script>
      <template><output>{{ word + "-" + word.initial + "." }}</output></template>`,
    // In a layer, Nuxt rewrites `~` to lead to the layer's own file.
    "app/mine.ts": mine("other() {}"),
    "layers/base/nuxt.config.mjs": "export default {};",
    "layers/base/app/mine.ts": mine('trim: () => "layer-a."'),
    "layers/base/app/components/Layered.vue": `<script lang="ts">\nimport { using } from "augmented"; import { Mine } from "~/mine";
      using(Mine); export default { data: () => ({ word: "native" }) };\n</script><template><output>{{ word.trim() }}</output></template>`,
    "app/pages/index.vue": `<script setup>\n${aliased}\ndefinePageMeta({ keepalive: true });\n</script><template><output>{{ ${shown("page")} }}</output></template>`,
    "app/app.vue": `<script setup lang="ts">\n${aliased}
      const { data } = await useFetch("/api/aliased"), { data: auto } = await useFetch("/api/auto");
      const mounted = ref(""); onMounted(() => (mounted.value = ${shown("client")}));\n</script>
      <template><div><output>{{ ${shown("template")} }}</output><output>{{ data }}</output><output>{{ auto }}</output>
      <output>{{ helper() }}</output><Auto /><Apart /><Layered /><NuxtPage /><output v-if="mounted">{{ mounted }}</output></div></template>`,
    "server/api/aliased.ts": `${aliased}\nexport default defineEventHandler(() => ${shown("route")});`,
    "server/api/auto.ts": `${autoImported}\nexport default defineEventHandler(() => ${shown("auto route")});`,
  };
  const onServer = ["apart", "auto", "auto route", "helper", "layer", "page", "route", "template"];

  test("is built with no warning, and runs on the server and in Chromium", async () => {
    const cwd = app("built");
    expect(shell("nuxt build", cwd, NODE_24)).not.toContain("The compiler cannot");
    const start = "node start.mjs PORT";
    const [html] = await served(start, cwd, NODE_24, "/");
    expect(html.match(/(?<=<output>)[^<]*/g)?.sort() ?? html).toEqual(texts(...onServer));
    expect(visit(cwd, start, 9).before).toEqual(texts(...onServer, "client"));
  });

  test("and in development", () => {
    expect(visit(app("served"), DEV, 9).before).toEqual(texts(...onServer, "client"));
  });
});

test("a wrong option stops Nuxt, and is named", () => {
  const cwd = project("wrong", {
    "nuxt.config.mjs":
      'export default { modules: [["augmented/plugin/nuxt", { include: "app" }]] };',
  });
  expect(shell("! nuxt prepare", cwd, NODE_24)).toContain('has no option "include"');
});

for (const [side, files, path] of [
  [
    "a page",
    {
      "app/app.vue":
        '<script setup>import { report } from "#shared/report"; const text = report();</script><template><p>{{ text }}</p></template>',
    },
    "/",
  ],
  [
    "a server route",
    {
      "server/api/report.ts":
        'import { report } from "#shared/report"; export default defineEventHandler(() => report());',
    },
    "/api/report",
  ],
]) {
  editLoop(`nuxt dev, for ${side}`, {
    project: () => project("loop", files),
    command: DEV,
    node: NODE_24,
    folder: "shared",
    look: fetching(path),
  });
}
