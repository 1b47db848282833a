import { cpSync } from "node:fs";
import { join } from "node:path";
import { testCompletions } from "../checker/completions";
import { testEditor } from "../checker/editor";
import { EXPECTED, FILES, MINE, placesIn, tsconfig } from "../checker/project";
import { testFindings } from "../checker/suite";
import { attempt } from "../support/node";
import { installed, scratch, withTypeScript } from "./support";

const { bin } = require("augmented/package.json");
const check = (cwd, ...flags) =>
  attempt(process.execPath, [installed(`augmented/${bin.augmented}`), "check", ...flags], { cwd });

const projectWith = (typescript, files) => withTypeScript("checker", typescript, files);

describe.each(["ts53", "ts59", "ts6", "ts7"])("with %s", (typescript) => {
  test("the command finds each fault", () => {
    const { stdout, stderr } = check(projectWith(typescript, FILES));
    expect([stderr, placesIn(stdout)]).toEqual(["", EXPECTED]);
  });

  test("and follows a reference that is not built, into a file with a byte-order mark", () => {
    const cwd = projectWith(typescript, {
      "package.json": FILES["package.json"],
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
      "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
      "lib/mine.ts": `\uFEFF${MINE}`,
      "app/tsconfig.json": tsconfig(
        { composite: true, outDir: "out" },
        { references: [{ path: "../lib" }] },
      ),
      "app/main.ts": '\uFEFFimport "../lib/mine.js";\r\n[1].sum();',
    });
    expect(placesIn(check(cwd).stdout)).toEqual(["app/main.ts:2:5 inactive-method"]);
  });
});

describe.each(["ts53", "ts7"])("with %s", (typescript) => {
  testCompletions((files) => projectWith(typescript, files));
  testFindings((files) => projectWith(typescript, files), check);
});

describe.each(["ts55", "ts59"])("the editor with %s", (typescript) => {
  testEditor(installed(`${typescript}/lib/tsserver.js`), (files) => scratch("editor", files));
});

describe.each(["zod", "rxjs", "mobx"])("the source of %s has no finding", (name) => {
  test.each([
    ["ts6", "loaded", 'import "augmented/refinements/all";', "inactive-method"],
    ["ts7", "loaded", 'import "augmented/refinements/all";', "inactive-method"],
    ["ts7", "absent", "export {};", "missing-typing"],
  ])("on %s, with every feature's typings %s", (typescript, _, first, kind) => {
    const cwd = projectWith(typescript, {
      "tsconfig.json": tsconfig({
        module: "esnext",
        moduleResolution: "bundler",
        lib: ["esnext", "dom"],
        allowJs: false,
        checkJs: false,
      }),
      "typings.ts": `${first}\n"planted".squish();`,
    });
    cpSync(installed(`${name}/src`), join(cwd, "source"), { recursive: true });
    expect(placesIn(check(cwd).stdout)).toEqual([`typings.ts:2:11 ${kind}`]);
  });
});
