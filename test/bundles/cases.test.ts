// Leaving code out of a bundle must not change what the program does.
import { join } from "node:path";
import { projects } from "../support/project";
import { bundlesOf, unbundledLogs } from "./outcomes";

const project = projects();
const STRINGS = 'import { Strings } from "augmented/refinements/strings";';
const USING_APP = 'import { using } from "augmented"; import { App } from "./app.js"; using(App);';

const CASES = [
  {
    title: "a refinement's file runs after the set-up that is imported before it",
    files: {
      "setup.js": 'globalThis.settings = { mark: "!" }; log("setup");',
      "mine.js": `import { refinement } from "augmented";
        const { mark } = globalThis.settings;
        delete globalThis.settings;
        log("mine");
        export const Mine = refinement(String, { shout() { return this + mark; } });`,
      "app.js": `${STRINGS} import { Mine } from "./mine.js"; log("app"); export const App = [Strings, Mine];`,
      "main.js": `import "./setup.js"; ${USING_APP} log(" a  b ".squish().shout());`,
    },
    log: ["setup", "mine", "app", "a b!"],
  },
  {
    title: "in TypeScript, a list's module runs, and so does its global import",
    files: {
      "mine.ts": `import { refinement } from "augmented";
        export const Mine = refinement(String, { shout(this: string) { return this + "!"; } });`,
      "app.ts": `import "augmented/arrays/tie"; ${STRINGS} import { Mine } from "./mine.js";
        log("app");
        export const App = [Strings, Mine] as const;`,
      "main.ts": `${USING_APP} log(["a", "b"].tie(" ").join("").squish().shout());`,
    },
    log: ["app", "a b!"],
  },
  {
    title: "a list that another file pushes to is an error",
    files: {
      "app.js": `${STRINGS} export const App = [Strings];`,
      "extend.js": `import { refinement } from "augmented"; import { App } from "./app.js";
        App.push(refinement(String, { trim: () => "mine" }));`,
      "main.js": `import "./extend.js"; ${USING_APP} log(" a ".squish().trim());`,
    },
    log: [expect.stringMatching(/^stopped at using: "trim" has been added to App since/)],
  },
];

const entries = CASES.map(({ files }) =>
  join(
    project({ "package.json": '{ "type": "module" }', ...files }),
    Object.keys(files).find((name) => name.startsWith("main.")),
  ),
);

describe.each(["unbundled", "esbuild", "rollup", "rolldown", "vite", "webpack"])("%s", (tool) => {
  let logs;
  beforeAll(async () => {
    logs =
      tool === "unbundled"
        ? await unbundledLogs(entries)
        : (await bundlesOf(tool, entries)).map(({ log }) => log);
  });

  test.each(CASES)("$title", (one) => expect(logs[CASES.indexOf(one)]).toEqual(one.log));
});
