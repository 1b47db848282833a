// A library from its source to an app that has no plugin, and the package under other package managers.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { consumer } from "../support/consumer";
import { root, writeFiles } from "../support/node";
import { documented } from "../support/docs";
import { expectReport } from "../support/report";
import { installed } from "./support";
import { app, BUN, NODE_24, shell, tsconfig } from "./toolchain";

const tarball = join(root, ".results/pack/augmented.tgz");
const TSC = `node ${installed("typescript/bin/tsc")}`;

describe.each([
  [
    "tsc",
    `${TSC} && node ${installed("augmented/dist/cjs/src/tools/command/main.js")} compile dist`,
    "./dist/index.js",
  ],
  ["tsdown", "tsdown src/index.ts --dts", "./dist/index.mjs"],
])("a library built with %s", (name, build, exports) => {
  const { folder, install, write } = consumer();

  test("runs in an app with no plugin, and leaks no typings", () => {
    const manifest = {
      name: "library",
      version: "1.0.0",
      type: "module",
      exports,
      files: ["dist"],
      dependencies: { augmented: "0.x" },
    };
    const cwd = app(`library-${name}`, {
      ...documented("tsdown.config.mjs"),
      "package.json": JSON.stringify(manifest),
      "tsconfig.json": tsconfig({ declaration: true }),
      "src/index.ts": 'export { numbers, report } from "./report.js";',
    });
    shell(`${build} && npm pack --silent`, cwd, NODE_24);
    install(tarball, join(cwd, "library-1.0.0.tgz"));
    write({
      "main.mts": `import { numbers, report } from "library";
        const sum: number = numbers[0];
        // @ts-expect-error
        export const leaked = () => [sum].tie(0);
        // @ts-expect-error
        export const own = () => "".shout();
        console.log(JSON.stringify(await report()));`,
    });
    shell(`${TSC} --strict --module nodenext --target es2022 main.mts`, folder);
    expectReport(shell("node --enable-source-maps main.mjs", folder), "\\d+");
  });
});

describe.each([
  ["pnpm", "pnpm add --offline"],
  ["yarn", "yarn add --offline --cache-folder cache"],
  ["Bun", `${BUN} add`],
])("%s", (_, add) => {
  const { folder } = consumer();

  test("installs the tarball, and using runs", () => {
    cpSync(tarball, join(folder, "augmented.tgz"));
    writeFiles(folder, {
      "main.mjs":
        'import { using } from "augmented"; import { Arrays } from "augmented/refinements/all"; using(Arrays); console.log([1, 2].tie(0).join());',
    });
    shell(`${add} ./augmented.tgz`, folder);
    expect(shell("node --import augmented/register main.mjs", folder)).toBe("1,0,2\n");
  });
});
