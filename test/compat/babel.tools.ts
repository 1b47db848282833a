// The Babel plugin in other versions of Babel, and beside another parser.
import { documented } from "../support/docs";
import { expectReport } from "../support/report";
import { babelSuite, HEADER, scripts, SOURCE } from "./babel-suite";
import { editLoop, MAIN, running } from "./edit-loop";
import { scratch } from "./support";
import { app, NODE_24, reportIn, shell } from "./toolchain";

describe("Babel 8", () => {
  babelSuite("@babel/core", "babel");

  test("builds the app, with its source maps", () => {
    const build = `import { transformFileAsync } from "@babel/core"; import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
      mkdirSync("dist");
      for (const name of readdirSync("src"))
        writeFileSync("dist/" + name.replace(".ts", ".js"), (await transformFileAsync("src/" + name, { sourceMaps: "inline" })).code);`;
    const cwd = app(
      "babel-8",
      { ...documented("babel.config.mjs"), "build.mjs": build },
      { kit: "babel" },
    );
    const output = shell("node build.mjs && node --enable-source-maps dist/main.js", cwd, NODE_24);
    expectReport(reportIn(output), "\\d+");
  });
});

test("Babel 7.12 compiles a text and a tree", () => {
  const script = `await run(babel.transformSync(source, options)); await run(babel.transformFromAstSync(parse(), undefined, options));`;
  expect(scripts("babel7-oldest", "babel")(script)).toBe("102\n102");
});

test("Babel 6 is refused", () => {
  expect(scripts("babel-core", "babel")('babel.transform("1", { plugins: [plugin] })')).toContain(
    "augmented/plugin/babel needs Babel 7.0.0 or later, and this is Babel 6.26.3.",
  );
});

describe("beside Hermes' parser", () => {
  const outputOf = scripts("@babel/core", "metro");
  const compiling = `const hermes = "babel-plugin-syntax-hermes-parser", strip = "@babel/plugin-transform-flow-strip-types";
    for (const plugins of [[hermes, plugin, strip], [plugin, hermes, strip]]) await run(babel.transformSync(source, { ...options, plugins }));`;

  test("it compiles, in either order", () => expect(outputOf(compiling)).toBe("102\n102"));

  test("it compiles a component and a hook, and keeps a type argument for what it is", () => {
    const source = `// @flow\n${HEADER}using(Tieable);
      const same = <T>(x: T): T => x;
      hook useTied(list: Array<number>) { return same<Array<number>>(list).tie(same<number>(0)); }
      component Tied(list: Array<number>) renders Text { return (useTied(list) as Array<number>).join(""); }
      console.log(Tied({ list: [1, 2] }));`;
    expect(outputOf(compiling, source)).toBe("102\n102");
  });

  test("it keeps the note that a function was a component", () => {
    const script = `const other = () => ({ visitor: { FunctionDeclaration: ({ node }) => node.id.name === "A" ? console.log(node.__componentDeclaration, node.loc.start.line) : undefined } });
      babel.transformSync(source, { ...options, plugins: ["babel-plugin-syntax-hermes-parser", plugin, other] });`;
    expect(outputOf(script, `${SOURCE}component A() { return [1].tie(0); }`)).toBe("true 5");
  });
});

editLoop("babel-loader, with the webpack plugin", {
  project: () =>
    scratch(
      "loop/babel-loader",
      {
        "src/main.ts": MAIN,
        "watch.cjs": `const use = { loader: "babel-loader", options: { presets: ["@babel/preset-typescript"], cacheDirectory: __dirname + "/.cache" } };
          require("webpack")({
            mode: "development", entry: "./src/main.ts", watch: true, resolve: { extensions: [".ts", ".js"] },
            module: { rules: [{ test: /\\.ts$/, use }] }, plugins: [require("augmented/plugin/webpack")()],
          }, (error, stats) => console.log(error ?? stats.toString("errors-only")));`,
      },
      "babel",
    ),
  command: "node watch.cjs",
  node: NODE_24,
  look: running("node dist/main.js"),
});
