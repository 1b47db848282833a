// A `using` in a page, in its server's load and in an endpoint, with a refinement from the app's library.
import { join } from "node:path";
import { documented } from "../support/docs";
import { served } from "./processes";
import { scratch } from "./support";
import { NODE_24, shell } from "./toolchain";

const { "vite.config.js": CONFIG } = documented("vite.config.js");

const START = `Object.assign(process.env, { HOST: "127.0.0.1", PORT: process.argv[2] }); await import("./build/index.js");`;

const routes = (library) => {
  const header = `import { using } from "augmented"; import { Words } from "${library}"; using(Words);`;
  return {
    "src/app.html":
      "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
    "src/lib/words.ts": `import { refinement } from "augmented";
      export const Words = refinement(String, { shout(): string { return this + "!"; }, get initial(): string { return this.charAt(0); } });`,
    "src/routes/+page.server.ts": `${header} export const load = () => ({ loaded: "load".shout() + "load".initial });`,
    "src/routes/+page.svelte": `<script lang="ts">\n${header}
      import { onMount } from "svelte";
      let { data } = $props(); let mounted = $state("");
      const script: string = "script".shout() + "script".initial;
      onMount(() => { mounted = "browser".shout() + "browser".initial; });\n</script>
      <p>{data.loaded} {script} {"markup".shout() + "markup".initial}</p>{#if mounted}<output>{mounted}</output>{/if}`,
    "src/routes/api/+server.ts": `${header} export const GET = () => new Response("api".shout() + "api".initial + ("shout" in String.prototype));`,
  };
};

describe.each([
  [
    "SvelteKit 3",
    "sveltekit",
    {
      ...routes("#lib/words.js"),
      "vite.config.js": CONFIG,
      "package.json": JSON.stringify({ type: "module", imports: { "#lib/*": "./src/lib/*" } }),
    },
  ],
  [
    "SvelteKit 2",
    "sveltekit-2",
    { ...routes("$lib/words"), "vite.config.js": CONFIG, "package.json": '{ "type": "module" }' },
  ],
])("%s", (_, kit, files) => {
  async function expectToServe(line, cwd) {
    const [page, api] = await served(line, cwd, NODE_24, "/", "/api");
    expect([page.match(/<p>.*<\/p>/)?.[0] ?? page, api]).toEqual([
      "<p>load!l script!s markup!m</p>",
      "api!afalse",
    ]);
    expect(shell(`node ${join(__dirname, "visit.mjs")} '${line}' 1`, cwd, NODE_24)).toContain(
      '"before":["browser!b"]',
    );
  }
  const project = (name) =>
    scratch(name, { ...files, "tsconfig.json": "{}", "start.mjs": START }, kit);

  test("in dev", () => expectToServe("vite dev --host 127.0.0.1 --port PORT", project("dev")));

  test("built", async () => {
    const cwd = project("built");
    expect(shell("vite build", cwd, NODE_24)).not.toContain("The compiler cannot tell");
    await expectToServe("node start.mjs PORT", cwd);
  });
});
