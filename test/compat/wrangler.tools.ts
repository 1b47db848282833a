// The recipe for wrangler, on its local runtime. Nothing here reaches Cloudflare.
import { join } from "node:path";
import { documented } from "../support/docs";
import { editLoop } from "./edit-loop";
import { app, NODE_24, reportIn, shell } from "./toolchain";

// The banner is what checks for updates.
const LOCAL =
  `WRANGLER_HIDE_BANNER=true WRANGLER_SEND_ERROR_REPORTS=false WRANGLER_NO_SKILLS_UPDATE_PROMPTS=true CLOUDFLARE_CF_FETCH_ENABLED=false
  XDG_CONFIG_HOME="$PWD/.config" NODE_OPTIONS="-r ${join(__dirname, "loopback-only.cjs")}"`.replace(
    "\n",
    "",
  );

const project = (name, answer) =>
  app(
    name,
    {
      ...documented("wrangler.toml"),
      ...documented("build-worker.mjs"),
      "src/worker.ts": `import { report } from "./report";\nexport default { fetch: async () => ${answer} };`,
    },
    { kit: "wrangler" },
  );

test("wrangler deploy makes a worker that runs", () => {
  const cwd = project("wrangler-deploy", "Response.json(await report())");
  const output = shell(`${LOCAL} wrangler deploy --dry-run --outdir out`, cwd, NODE_24);
  expect(output).not.toContain("Stopped a connection");
  const run = `import worker from "./out/worker.js"; console.log(await (await worker.fetch()).text())`;
  const { results } = JSON.parse(reportIn(shell(`node --input-type=module -e '${run}'`, cwd)));
  expect(results).toEqual([[1, "x", 0, "x", 2], "HI.a", "undefined", false]);
});

editLoop("wrangler dev", {
  project: () => project("wrangler-loop", "new Response(report())"),
  command: `${LOCAL} wrangler dev --ip 127.0.0.1 --port PORT --inspector-ip 127.0.0.1 --inspector-port 0`,
  node: NODE_24,
  look(watcher) {
    expect(watcher.output()).not.toContain("Stopped a connection");
    // After a failed build, wrangler holds each request until the next one succeeds.
    return fetch(watcher.url, { signal: AbortSignal.timeout(2000) })
      .then((response) => response.text())
      .catch(String);
  },
});
