// Next's last two majors, with each of their bundlers.
import { documented } from "../support/docs";
import { editLoop, fetching } from "./edit-loop";
import { shown, texts, USING, visit } from "./pages";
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
