// A minifier inlines what is used once, and may get that wrong. So each feature is bundled alone.
import { join } from "node:path";
import { calls } from "../support/calls";
import { node } from "../support/node";
import { projects } from "../support/project";

const project = projects("webpack");

test("each method, alone in a production build of webpack, gives its result", () => {
  const source = ({ asMethod, expected }) => `import { using } from "augmented";
    import { Augmented } from "augmented/refinements/all";
    const show = (value) => JSON.stringify(value instanceof Map ? [...value] : value);
    using(Augmented);
    if (show(${asMethod}) !== show(${expected})) throw new Error(${JSON.stringify(asMethod)});
    globalThis.passed++;`;
  const cwd = project({
    ...Object.fromEntries(calls.map((call, index) => [`${index}.mjs`, source(call)])),
    "build.cjs": `const configs = Array.from({ length: ${calls.length} }, (_, index) => ({
        mode: "production", entry: "./" + index + ".mjs", output: { filename: index + ".cjs" },
        plugins: [require("augmented/plugin/webpack")()] }));
      require("webpack")(Object.assign(configs, { parallelism: 1 }), () => {
        globalThis.passed = 0;
        for (const { output } of configs) require("./dist/" + output.filename);
        console.log(passed);
      });`,
  });
  expect(node([join(cwd, "build.cjs")], { cwd })).toBe(`${calls.length}`);
});
