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

function project(name, files, more = "") {
  const config = documented("nuxt.config.mjs")["nuxt.config.mjs"].replace(
    "modules:",
    `devtools: { enabled: false }, compatibilityDate: "2026-01-01", ${more} modules:`,
  );
  const manifest = JSON.stringify({ name: "app", type: "module" });
  return scratch(name, { "package.json": manifest, "nuxt.config.mjs": config, ...files }, "nuxt");
}

describe("a Nuxt app", () => {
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
    "app/app.vue": `<script setup lang="ts">\n${aliased}
      const { data } = await useFetch("/api/aliased"), { data: auto } = await useFetch("/api/auto");
      const mounted = ref(""); onMounted(() => (mounted.value = ${shown("client")}));\n</script>
      <template><div><output>{{ ${shown("template")} }}</output><output>{{ data }}</output><output>{{ auto }}</output>
      <output>{{ helper() }}</output><Auto /><output v-if="mounted">{{ mounted }}</output></div></template>`,
    "server/api/aliased.ts": `${aliased}\nexport default defineEventHandler(() => ${shown("route")});`,
    "server/api/auto.ts": `${autoImported}\nexport default defineEventHandler(() => ${shown("auto route")});`,
  };
  const onServer = ["auto", "auto route", "helper", "route", "template"];

  test("is built with no warning, and runs on the server and in Chromium", async () => {
    const cwd = project("built", files);
    expect(shell("nuxt build", cwd, NODE_24)).not.toContain("The compiler cannot");
    const start = "node start.mjs PORT";
    const [html] = await served(start, cwd, NODE_24, "/");
    expect(html.match(/(?<=<output>)[^<]*/g)?.sort() ?? html).toEqual(texts(...onServer));
    expect(visit(cwd, start, 6).before).toEqual(texts(...onServer, "client"));
  });

  test("and in development", () => {
    expect(visit(project("served", files), DEV, 6).before).toEqual(texts(...onServer, "client"));
  });

  test("a wrong option stops Nuxt, and is named", () => {
    const cwd = project("wrong", {
      "nuxt.config.mjs":
        'export default { modules: [["augmented/plugin/nuxt", { include: "app" }]] };',
    });
    expect(shell("! nuxt prepare", cwd, NODE_24)).toContain('has no option "include"');
  });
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
