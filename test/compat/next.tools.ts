// Next's last two majors, with each of their bundlers.
import { documented } from "../support/docs";
import { writeFiles } from "../support/node";
import { editLoop, expectToSee, fetching } from "./edit-loop";
import { shown, texts, USING, visit } from "./pages";
import { launch } from "./processes";
import { scratch } from "./support";
import { app, NODE_24, shell } from "./toolchain";

const ROOT = JSON.stringify(__dirname);
const config = (more = "") =>
  documented("next.config.mjs")["next.config.mjs"].replace(
    "reactStrictMode: true",
    `${more} typescript: { ignoreBuildErrors: true }, turbopack: { root: ${ROOT} }, outputFileTracingRoot: ${ROOT}`,
  );
const BASE = {
  "package.json": '{ "name": "app" }',
  "next.config.mjs": config(),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      module: "esnext",
      moduleResolution: "bundler",
      paths: { "@/*": ["./src/*"] },
    },
  }),
  "src/app/layout.tsx": "export default ({ children }) => <html><body>{children}</body></html>;",
};
const ALIASED = USING.replace("./", "@/");
const START = "next start -H 127.0.0.1 -p PORT";

test.each(["--turbopack", ""])("Next 15 builds server and client components %s", (flag) => {
  const files = {
    ...BASE,
    "src/app/client.tsx": `"use client";\n${ALIASED} import { useEffect, useState } from "react";
      export default function Client() {
        const [text, setText] = useState("");
        useEffect(() => setText(${shown("client")}), []);
        return text && <output>{text}</output>;
      }`,
    "src/app/page.tsx": `${ALIASED} import Client from "./client";
      export default () => <><output>{${shown("server")}}</output><Client /></>;`,
  };
  const cwd = app("next-15", files, { extension: "", kit: "previous" });
  expect(shell(`next build ${flag}`, cwd, NODE_24)).not.toMatch(
    /Invalid|Unrecognized|The compiler cannot/,
  );
  expect(visit(cwd, START, 2).before).toEqual(texts("client", "server"));
});

test.each([
  ["--turbopack", "augmented(withMdx($1))"],
  ["--turbopack", "withMdx(augmented(augmented($1)))"],
  ["--webpack", "withMdx(augmented(augmented($1)))"],
])("a page in MDX is compiled with %s and %s", (flag, wrapping) => {
  const files = {
    ...BASE,
    "next.config.mjs": config('pageExtensions: ["tsx", "mdx"],').replace(
      /export default augmented\((.*)\);/,
      `import mdx from "@next/mdx"; const withMdx = mdx(); export default ${wrapping};`,
    ),
    "src/mdx-components.tsx": "export const useMDXComponents = () => ({});",
    "src/app/page.mdx": `${ALIASED.split("\n")[0]}\n\nexport function text() { using(Augmented, Phrases); return ${shown("mdx")}; }\n\n<output>{text()}</output>\n`,
  };
  const cwd = app("next-mdx", files, { extension: "", kit: "latest" });
  shell(`next build ${flag}`, cwd, NODE_24);
  expect(visit(cwd, START, 1).before).toEqual(texts("mdx"));
});

/**
 * Saves over a draft once the server's compiler has read it. The client's then runs for long enough that
 * the server's is due again, so there is no moment at which both rest.
 */
const SAVES_IN_BUILD = `webpack(config, { nextRuntime = "client" }) {
  const file = process.cwd() + "/src/report.ts";
  const apply = (compiler) => compiler.hooks.afterCompile.tapPromise("test", async () => {
    const { readFileSync, writeFileSync } = await import("node:fs");
    const text = readFileSync(file, "utf8");
    if (nextRuntime === "client") globalThis.client = compiler;
    if (nextRuntime === "client" && text.includes("final")) await new Promise((resolve) => setTimeout(resolve, 1500));
    if (nextRuntime !== "nodejs" || !text.includes("draft")) return;
    writeFileSync(file, text.replace("draft", "final"));
    globalThis.client.watching.invalidate();
  });
  config.plugins.push({ apply });
  return config;
},`;

test.each([
  [16, undefined, "--webpack"],
  [15, "previous", ""],
])("Next %i with webpack takes a save that falls into a build", async (_, kit, flag) => {
  const reporting = (word) => ({ "src/report.ts": `export const report = "<<${word}>>";` });
  const files = {
    ...BASE,
    ...reporting("start"),
    "next.config.mjs": config(SAVES_IN_BUILD),
    "src/app/page.tsx": 'import { report } from "@/report"; export default () => <p>{report}</p>;',
  };
  const cwd = scratch("next-save", files, kit);
  const server = await launch(`next dev ${flag} -H 127.0.0.1 -p PORT`, cwd, NODE_24);
  try {
    await server.listening();
    await expectToSee("start", "<<start>>", server, fetching("/"));
    writeFiles(cwd, reporting("draft"));
    await expectToSee("save twice", "<<final>>", server, fetching("/"));
  } finally {
    await server.stop();
  }
});

for (const [version, kit, flag] of [
  [16, undefined, "--turbopack"],
  [16, undefined, "--webpack"],
  [15, "previous", "--turbopack"],
  [15, "previous", ""],
]) {
  const page = 'import { report } from "@/report"; export default () => <p>{report()}</p>;';
  editLoop(`Next ${version}: next dev ${flag}`, {
    project: () => scratch("loop/next", { ...BASE, "src/app/page.tsx": page }, kit),
    command: `next dev ${flag} -H 127.0.0.1 -p PORT`,
    node: NODE_24,
    look: fetching("/"),
  });
}
