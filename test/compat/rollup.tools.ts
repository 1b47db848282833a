import { documented } from "../support/docs";
import { editLoop, MAIN, running } from "./edit-loop";
import { HEADER, shown } from "./pages";
import { scratch } from "./support";
import { app, NODE_24, shell, tsconfig } from "./toolchain";

const STRIPPING = `import augmented from "augmented/plugin/rollup"; import { nodeResolve } from "@rollup/plugin-node-resolve";
  import { transform } from "esbuild";
  const strip = { name: "strip", transform: (code, id) => id.endsWith(".ts") ? transform(code, { loader: "ts", sourcefile: id }).then(({ code }) => code) : null };
  export default { input: "src/main.ts", output: { dir: "dist" }, plugins: [nodeResolve({ extensions: [".ts"] }), strip, augmented()] };`;

for (const [name, kit, tool, config, extension] of [
  ["rollup 4", undefined, "rollup", documented("rollup.config.mjs"), ".js"],
  ["rollup 5", "latest", "rollup", { "rollup.config.mjs": STRIPPING }, ""],
  ["rolldown", undefined, "rolldown", documented("rolldown.config.mjs"), ""],
]) {
  editLoop(name, {
    project: () =>
      scratch(
        `loop/${name.replace(" ", "-")}`,
        {
          ...config,
          "package.json": '{ "name": "app", "type": "module" }',
          "tsconfig.json": tsconfig(),
          "src/main.ts": MAIN.replace("./report", `./report${extension}`),
        },
        kit,
      ),
    command: `${tool} --config --watch`,
    node: NODE_24,
    extension,
    savesByRenaming: name === "rollup 5",
    look: running("node dist/main.js"),
  });
}

test.each([
  ["rollup --config", "rollup.config.mjs"],
  ["vite build --ssr src/page.js", "vite.config.mjs"],
])("%s compiles what the real MDX plugin makes, wherever that stands", (line, name) => {
  const config = name.startsWith("vite")
    ? documented(name)[name]
    : STRIPPING.replace("main.ts", "page.js");
  for (const plugins of ["mdx(), augmented()]", "augmented(), mdx()]"]) {
    const files = {
      [name]:
        `import mdx from "@mdx-js/rollup"; ${config.replace(/.*vite.config.*/, "").replace("augmented()]", plugins)}`.replace(
          "input:",
          "external: /^react/, input:",
        ),
      "src/page.js": 'import { text } from "./text.mdx"; console.log(text());',
      "src/text.mdx": `${HEADER}\n\nexport function text() { using(Augmented, Phrases); return ${shown("mdx")}; }\n\n# Title\n`,
    };
    const cwd = app("mdx", files, { kit: "latest" });
    shell(line, cwd, NODE_24);
    expect(shell("node dist/page.js", cwd)).toBe("mdx-a.\n");
  }
});

test("rollup-plugin-typescript2, which checks the text that it is given, gets it as written", () => {
  const config = documented("rollup.config.mjs")["rollup.config.mjs"].replace(
    "@rollup/plugin-typescript",
    "rollup-plugin-typescript2",
  );
  const files = {
    "rollup.config.mjs": config.replace(
      "typescript()",
      'typescript({ include: ["**/*.ts"], clean: true })',
    ),
    "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler" }),
  };
  const cwd = app("typescript2", files, { kit: "previous" });
  shell("rollup --config", cwd, NODE_24);
  expect(JSON.parse(shell("node dist/main.js", cwd)).results[1]).toBe("HI.a");
});
