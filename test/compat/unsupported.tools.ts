import { scratch } from "./support";
import { shell } from "./toolchain";

test.each([
  ["webpack", "require('webpack')({ plugins })", "5 or later, and this is webpack 4."],
  [
    "rollup",
    "require('rollup').rollup({ input: 'main.js', plugins: plugins.flat() })",
    "2.78 or later, and this is rollup 2.77.",
  ],
  [
    "esbuild",
    "require('esbuild').build({ entryPoints: ['main.js'], plugins })",
    "0.14.8 or later, and this is esbuild 0.14.7.",
  ],
])("a release of %s that is too old is named at start-up", (tool, build, message) => {
  const files = {
    "main.js": "",
    "build.cjs": `const plugins = [require("augmented/plugin/${tool}")()]; ${build};`,
  };
  expect(shell("! node build.cjs", scratch(tool, files, "unsupported"))).toContain(
    `augmented/plugin/${tool} needs ${tool} ${message}`,
  );
});
