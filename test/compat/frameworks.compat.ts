// Components and pages, built and served by the real frameworks, and loaded in Chromium.
import { AnyMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { existsSync, readFileSync } from "node:fs";
import { documented } from "../support/docs";
import { expectReport } from "../support/report";
import { shown, texts, USING, visit } from "./pages";
import { app, NODE_24, reportIn, shell } from "./toolchain";

describe("vite", () => {
  const own = `<script setup>
    import { refinement, using } from "augmented";
    const props = defineProps(["name"]);
    using(refinement(String, { get mine() { return props.name + "-a."; } }));
    </script><template><output>{{ "".mine }}</output></template>`;
  const files = {
    "vite.config.mjs": `import augmented from "augmented/plugin/vite"; import react from "@vitejs/plugin-react"; import vue from "@vitejs/plugin-vue";
      import { svelte } from "@sveltejs/vite-plugin-svelte";
      const plugins = [vue(), svelte(), react(), augmented()];
      export default { plugins: process.env.REVERSED ? plugins.reverse() : plugins, cacheDir: "cache/.vite" };`,
    "index.html": '<body><script type="module" src="/src/page.tsx"></script></body>',
    ...Object.fromEntries(
      [
        ["SetupJs", "setup"],
        ["SetupTs", 'setup lang="ts"'],
        ["OptionsJs", ""],
        ["OptionsTs", 'lang="ts"'],
      ].map(([name, attributes]) => [
        `src/${name}.vue`,
        `<script ${attributes}>\n${USING}\n${attributes.includes("setup") ? "" : "export default {};"}</script>
         <template><output>{{ ${shown(name)} }}</output></template>`,
      ]),
    ),
    "src/Own.vue": own,
    "src/components.ts": `import { h } from "vue"; ${["SetupJs", "SetupTs", "OptionsJs", "OptionsTs", "Own"].map((name) => `import ${name} from "./${name}.vue";`).join("")}
      export { default as Markup } from "./Markup.svelte";
      export const root = { render: () => [SetupJs, SetupTs, OptionsJs, OptionsTs].map((one) => h(one)).concat(["one", "two"].map((name) => h(Own, { name }))) };`,
    "src/state.svelte.ts": `${USING} export class State { text = $derived.by(() => ${shown("state")}); }`,
    "src/Markup.svelte": `<script lang="ts">\n${USING}\nimport { State } from "./state.svelte";\nlet name = $state("beside");</script>
      {#snippet hoisted()}<output>{${shown("hoisted")}}</output>{/snippet}
      {#snippet beside()}<output>{[name, "a"].tie("-").join("").toPhrase()}</output>{/snippet}
      <output>{${shown("markup")}}</output><output>{new State().text}</output>{@render hoisted()}{@render beside()}`,
    "src/worker.ts": `${USING} postMessage(${shown("worker")});`,
    "node_modules/uncompiled/package.json":
      '{ "name": "uncompiled", "version": "1.0.0", "type": "module", "main": "index.js" }',
    "node_modules/uncompiled/index.js": `import { using } from "augmented"; import { Arrays } from "augmented/refinements/arrays";
      using(Arrays); export default ["dependency", "a."].tie("-").join("");`,
    "src/Title.tsx": `${USING} export function Title() { return <output>{${shown("react")}.trimEnd()}</output>; }`,
    "src/page.tsx": `import { createRoot } from "react-dom/client"; import { createApp } from "vue"; import { mount } from "svelte";
      import dependency from "uncompiled"; import { Markup, root } from "./components"; import { Title } from "./Title"; import { report } from "./report";
      const add = (tag, textContent = "") => document.body.appendChild(Object.assign(document.createElement(tag), { textContent }));
      createApp(root).mount(add("div")); mount(Markup, { target: add("div") }); createRoot(add("div")).render(<Title />);
      new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }).onmessage = ({ data }) => add("output", data);
      add("output", dependency); report().then(({ results }) => add("output", results[1]));`,
    "src/server.ts": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; import { render } from "svelte/server";
      import { Markup, root } from "./components"; export const html = (await renderToString(createSSRApp(root))) + render(Markup).body;`,
    "ssr.mjs": `import { createServer } from "vite"; const server = await createServer({ server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } });
      try { console.log((await server.ssrLoadModule("/src/server.ts")).html); } finally { await server.close(); }`,
  };
  const components = [
    "SetupJs",
    "SetupTs",
    "OptionsJs",
    "OptionsTs",
    "one",
    "two",
    "markup",
    "state",
    "hoisted",
    "beside",
  ];
  const page = [...texts(...components, "react", "worker", "dependency"), "HI.a"].sort();
  const LOCAL = "--host 127.0.0.1 --port PORT";

  test.each(["", "REVERSED=1"])(
    "a build runs React, Vue, Svelte, a worker and a dependency %s",
    (order) => {
      const cwd = app("vite", files);
      shell(`${order} vite build`, cwd, NODE_24);
      expect(visit(cwd, `vite preview ${LOCAL}`, page.length).before).toEqual(page);
    },
  );

  test("so does the dev server, with no reload, and it follows a new name in the refinement", () => {
    const edit = ["src/phrases.ts", "  get initial", '  trimEnd: () => "edited", get initial'];
    const { before, loads, after } = visit(
      app("vite", files),
      `vite ${LOCAL}`,
      page.length,
      ...edit,
    );
    expect([before, loads]).toEqual([page, 1]);
    expect(after).toContain("edited");
  });

  test.each([
    ["in the dev server", "node ssr.mjs"],
    [
      "built",
      `vite build --ssr src/server.ts && node -e 'import("./dist/server.js").then(({ html }) => console.log(html))'`,
    ],
  ])("SSR renders the components %s", (_, line) => {
    const html = shell(line, app("vite", files), NODE_24);
    expect(html.match(/(?<=<output>)[^<]*/g).sort()).toEqual(texts(...components));
  });
});

test("Astro", () => {
  const cwd = app("astro", {
    "astro.config.mjs": documented("astro.config.mjs")["astro.config.mjs"].replace(
      "plugins:",
      'build: { sourcemap: "inline" }, plugins:',
    ),
    "src/pages/index.astro": `---\n${USING.replace("./", "../")}\nimport { report } from "../report";\nconst outcome = await report(), { results } = outcome;\nconsole.log(JSON.stringify(outcome));\n---
      <output>{${shown("markup")}}</output><output>{results[1]}</output>
      <script>${USING.replace("./", "../")} document.body.append(Object.assign(document.createElement("output"), { textContent: ${shown("script")} }));</script>`,
  });
  expectReport(
    reportIn(shell("NODE_OPTIONS=--enable-source-maps astro build", cwd, NODE_24)),
    "\\d+",
  );
  expect(visit(cwd, "vite preview --host 127.0.0.1 --port PORT", 3).before).toEqual([
    "HI.a",
    ...texts("markup", "script"),
  ]);
});

/** Next keeps Node from mapping a stack, so its maps are applied here. */
const throughMaps = (text) =>
  text.replace(/(\/[^\s(]+\.js):(\d+):(\d+)/g, (frame, file, line, column) => {
    if (!existsSync(`${file}.map`)) return frame;
    const place = originalPositionFor(new AnyMap(readFileSync(`${file}.map`, "utf8")), {
      line: +line,
      column: column - 1,
    });
    return `${place.source}:${place.line}:${place.column}`;
  });

describe.each(["--turbopack", "--webpack"])("Next %s", (bundler) => {
  const files = {
    "next.config.mjs": documented("next.config.mjs")["next.config.mjs"].replace(
      "reactStrictMode: true",
      `experimental: { serverSourceMaps: true }, typescript: { ignoreBuildErrors: true }, turbopack: { root: ${JSON.stringify(__dirname)} }, outputFileTracingRoot: ${JSON.stringify(__dirname)}`,
    ),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        module: "esnext",
        moduleResolution: "bundler",
        paths: { "@/*": ["./src/*"] },
      },
    }),
    "src/app/layout.tsx":
      'import "augmented/strings/blank"; export default ({ children }) => <html><body>{children}</body></html>;',
    "src/app/client.tsx": `"use client";\n${USING.replace("./", "@/")} import { useEffect, useState } from "react";
      export default function Client() {
        const [text, setText] = useState("");
        useEffect(() => setText(${shown("client")}), []);
        return text && <><output>{text}</output><output>global: {typeof "".isBlank}</output></>;
      }`,
    "src/app/page.tsx": `${USING.replace("./", "@/")} import Client from "./client"; import { report } from "../report";
      export default async function Page() {
        const outcome = await report();
        console.log(JSON.stringify(outcome));
        return <><output>{${shown("server")}}</output><output>{outcome.results[1]}</output><Client /></>;
      }`,
  };
  // The layout's global import does not reach the client, as the docs say.
  const page = ["HI.a", ...texts("client", "server"), "global: undefined"].sort();

  const built = (cwd) => throughMaps(reportIn(shell(`next build ${bundler}`, cwd, NODE_24)));

  test("builds server and client components", () => {
    const cwd = app("next", files, { extension: "" });
    expect(JSON.parse(built(cwd)).results[1]).toBe("HI.a");
    expect(visit(cwd, "next start -H 127.0.0.1 -p PORT", 4).before).toEqual(page);
  });

  // Where Turbopack joins modules, it applies one's map to the lines of the others too.
  test("maps a stack to its source, with the setting that the docs give", () => {
    const config = files["next.config.mjs"].replace(
      "serverSourceMaps: true",
      "$&, turbopackScopeHoisting: false",
    );
    const cwd = app("next", { ...files, "next.config.mjs": config }, { extension: "" });
    expect(JSON.parse(built(cwd)).stack).toMatch(/^Error: planned\n.*report\.ts:16:[^]*\.ts:15:/);
  });
});

test("the stack of the app under vite's SSR leads to its source", () => {
  const cwd = app("ssr", {
    ...documented("vite.config.mjs"),
    "ssr.mjs": `import { createServer } from "vite"; const server = await createServer({ server: { middlewareMode: true, ws: false } });
      const { results, stack } = await (await server.ssrLoadModule("/src/report.ts")).report();
      console.log(JSON.stringify({ results, stack: server.ssrRewriteStacktrace(stack) })); await server.close();`,
  });
  expectReport(reportIn(shell("node ssr.mjs", cwd)), "\\d+");
});
