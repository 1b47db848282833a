// Vite's server, its watching build and vitest, in this major and the last.
import { documented } from "../support/docs";
import { editLoop, fetching, MAIN, running } from "./edit-loop";
import { scratch } from "./support";
import { NODE_24 } from "./toolchain";

/** The program lies outside the root, as another package of a workspace does. */
const SERVER = `import { createServer } from "vite";
  const pages = { name: "pages", configureServer: (server) => void server.middlewares.use(async (_, response) =>
    response.end(await server.ssrLoadModule(import.meta.dirname + "/src/report.ts").then(({ report }) => report()).catch((error) => error.id + error.stack))) };
  await (await createServer({ root: "app", configFile: "vite.config.mjs", plugins: [pages], cacheDir: "cache", server: { host: "127.0.0.1", port: +process.argv[2] } })).listen();`;
const SPEC = `import { test } from "vitest"; import { report } from "./report";
  test("reports", () => console.log(report()));`;

const project = (name, kit, files) => () =>
  scratch(
    `loop/${name}`,
    {
      "package.json": '{ "name": "app", "type": "module" }',
      ...documented("vite.config.mjs"),
      ...files,
    },
    kit,
  );

for (const [version, kit] of [
  [8, "latest"],
  [7, "previous"],
]) {
  editLoop(`the server of vite ${version}`, {
    project: project("vite-server", kit, { "server.mjs": SERVER, "app/index.html": "" }),
    command: "node server.mjs PORT",
    node: NODE_24,
    look: fetching("/"),
  });
  editLoop(`a watching build of vite ${version}`, {
    project: project("vite-build", kit, { "src/main.ts": MAIN }),
    command: "vite build --watch --ssr src/main.ts",
    node: NODE_24,
    look: running("node dist/main.js"),
  });
}

for (const [version, kit, flags] of [
  [5, "latest", "--fsModuleCache"],
  [4, undefined, "--experimental.fsModuleCache"],
  [3, "previous", ""],
]) {
  editLoop(`vitest ${version} ${flags}`, {
    project: project("vitest", kit, { "src/report.test.ts": SPEC }),
    command: `vitest --watch ${flags}`,
    node: NODE_24,
    ignoresDeletion: true,
  });
}
