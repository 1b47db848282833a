import { setTimeout } from "node:timers/promises";
import { atEachStep, contentOf } from "../package/interrupting";
import { augmented } from "../support/command";
import { documented } from "../support/docs";
import { writeFiles } from "../support/node";
import { projects } from "../support/project";
import { editLoop, MAIN, running } from "./edit-loop";
import { launch } from "./processes";
import { installed, scratch } from "./support";
import { tsconfig } from "./toolchain";

const { bin } = require("augmented/package.json");
const COMMAND = `node ${installed(`augmented/${bin.augmented}`)}`;
const recipe = documented("tsc-watch.sh")["tsc-watch.sh"];
const [, tsc, compile] = recipe.replace("npx augmented", COMMAND).replace("npx ", "").split("\n");

editLoop("tsc --watch, and compile --watch", {
  project: () =>
    scratch("loop/tsc", {
      "package.json": '{ "type": "module" }',
      "tsconfig.json": tsconfig(),
      "build/.keep": "",
      "src/main.ts": MAIN.replace("./report", "./report.js"),
    }),
  command: `${tsc} & ${compile}`,
  look: running("node dist/main.js"),
  extension: ".js",
});

editLoop("compile --watch on TypeScript", {
  project: () =>
    scratch("loop/compile", { "package.json": '{ "type": "module" }', "src/main.ts": MAIN }),
  command: `${COMMAND} compile src --out out --watch`,
  look: running("tsx out/main.ts"),
});

test("compile --watch notices a package that is built after it has started", async () => {
  const cwd = scratch("late-package", {
    "src/main.mjs":
      'import { using } from "augmented"; import { Late } from "late"; using(Late); console.log("".late);',
  });
  const watcher = await launch(`${COMMAND} compile src --out out --watch`, cwd);
  const compiled = async () => {
    for (let tries = 0; !watcher.output().includes("Compiled") && tries < 600; tries++)
      await setTimeout(100);
  };
  try {
    await compiled();
    expect(watcher.output()).toContain('"late" does not resolve');
    watcher.forget();
    writeFiles(cwd, {
      "node_modules/late/index.js":
        'exports.Late = require("augmented").refinement(String, { get late() { return "here"; } });',
    });
    await compiled();
    expect(await watcher.run("node out/main.mjs")).toBe("here\n");
  } finally {
    await watcher.stop();
  }
});

const project = projects("typescript");

test.each([
  [
    ["check", "--fix"],
    {
      "tsconfig.json": tsconfig({ types: [], lib: ["es2022"] }),
      "src/longer.mts": "export const a = [1].tie(0);\n",
      "src/shorter.mts": `import { using } from "augmented";
        import { Tieable } from "augmented/refinements/arrays/tie";
        import "augmented/refinements/all";\nusing(Tieable);\n`,
    },
  ],
  [
    ["compile", "src", "--out", "out"],
    { "src/a.ts": 'import { using } from "augmented"; using([]);', "src/in/b.css": "b {}" },
  ],
])("%j, killed at each of its steps on the disk, is mended by a rerun", (args, files) => {
  const outcomeIn = (cwd) => {
    const { status } = augmented(cwd, ...args);
    const { "out/.augmented-files": _, ...content } = contentOf(cwd);
    return { status, content };
  };
  const whole = outcomeIn(project(files));
  expect(whole.status).toBe(0);
  const steps = atEachStep(
    () => project(files),
    args,
    "SIGKILL",
    (cwd) => expect(outcomeIn(cwd)).toEqual(whole),
  );
  expect(steps).toBeGreaterThan(10);
});
