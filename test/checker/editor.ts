import { join } from "node:path";
import { documented } from "../support/docs";
import { node } from "../support/node";
import { FILES, MINE, tsconfig } from "./project";

const { plugins } = JSON.parse(
  documented("tsconfig.json")["tsconfig.json"].replace(/^\/\/.*/, ""),
).compilerOptions;
const USER = "export const user = { id: 1, tap: 2 };\n";
const IMPORTS = 'import { using } from "augmented";\n';

/** The tests of the editor plugin, for one tsserver. `project` makes a folder in which it finds the package. */
export function testEditor(tsserver, project) {
  const session = (requests, files = {}) => {
    const cwd = project({
      "package.json": FILES["package.json"],
      "tsconfig.json": tsconfig({ plugins }),
      "mine.ts": MINE,
      "typed.ts": "",
      ...files,
    });
    return JSON.parse(
      node([join(__dirname, "editor-session.mjs"), tsserver], {
        cwd,
        input: JSON.stringify(requests),
      }),
    );
  };
  let seen;
  beforeAll(() => {
    seen = session({
      object: ["completions", `"use client";\n${USER}user.|`, "pick"],
      active: [
        "completions",
        `${IMPORTS}import { Pickable } from "augmented/refinements/all";\nusing(Pickable);\n${USER}user.pi|`,
        "pick",
      ],
      numbers: ["completions", "export const f = (list?: readonly number[]) => list?.|;", "sum"],
      words: ["completions", 'export const a = ["a"].|'],
      text: ["completions", 'export const a = "a".|'],
      statics: ["completions", "export const a = Date.|"],
      any: ["completions", 'export const a = JSON.parse("").|'],
      broken: ["completions", `${USER}if (user.|\nclass {{`],
      findings: ["findings", "export const wrong: string = [1].sum();"],
      method: [
        "navigation",
        `${IMPORTS}import { Lists } from "./mine.js";\nusing(Lists);\n[1].s|um();`,
      ],
    });
  });

  test("offers features that nothing has imported, after the value's own members, and adds the using", () => {
    expect(seen.object).toMatchObject({
      own: ["id", "tap"],
      offered: expect.arrayContaining(["pick", "mapValues", "tapIf", "describe"]),
      sortsLast: true,
      docs: expect.stringMatching(/^Collects the named members/),
      result: `"use client";\n${IMPORTS}import { Pickable } from "augmented/refinements/objects/pick";\n\nusing(Pickable);\n${USER}user.`,
    });
    expect(seen.object.offered.filter((name) => /^(tap|tie|squish|sum)$/.test(name))).toEqual([]);
    expect([seen.active.offered.includes("pick"), seen.active.result]).toEqual([true, undefined]);
  });

  test("offers the project's own where they fit the receiver", () => {
    expect(seen.numbers).toMatchObject({
      offered: expect.arrayContaining(["sum", "last", "tie", "indexBy"]),
      docs: "The sum of the numbers.",
      result: expect.stringContaining('import { Lists } from "./mine.js";\n\nusing(Lists);'),
    });
    const among = ({ offered }) =>
      ["sum", "twice", "shout", "squish", "tack", "thru", "epoch", "pipe"].filter((name) =>
        offered.includes(name),
      );
    expect([seen.words, seen.text, seen.statics, seen.any].map(among)).toEqual([
      ["twice", "tack", "thru"],
      ["shout", "squish", "thru"],
      ["tack", "thru", "epoch", "pipe"],
      [],
    ]);
    expect([seen.broken.own, seen.broken.offered.includes("pick")]).toEqual([["id", "tap"], true]);
  });

  test("shows a finding beside TypeScript's own, with its fix", () => {
    expect(seen.findings).toEqual({
      texts: [
        expect.stringContaining("not assignable"),
        expect.stringMatching(/^"sum" comes from Lists/),
      ],
      isSupported: true,
      results: [
        `${IMPORTS}import { Lists } from "./mine.js";\n\nusing(Lists);\n\nexport const wrong: string = [1].sum();`,
      ],
    });
  });

  test("hover, go to definition and rename reach the method itself", () => {
    expect(seen.method).toEqual({
      hover: "The sum of the numbers.",
      definitions: expect.arrayContaining([expect.stringMatching(/^sum\(this/)]),
      renamed: { "typed.ts": 1, "mine.ts": 4 },
    });
  });

  test("a fault in the plugin takes nothing away", () => {
    const faulty = `const plugin = require("augmented/editor");
      module.exports = (modules) => ({ create({ languageService, project }) {
        const failing = { ...languageService, getProgram() { throw new Error("planted"); } };
        return { ...plugin(modules).create({ languageService: failing, project }), getProgram: languageService.getProgram };
      } });`;
    const files = {
      "tsconfig.json": tsconfig({ plugins: [{ name: "faulty" }] }),
      "node_modules/faulty/index.js": faulty,
    };
    const { object, findings } = session(
      {
        object: ["completions", `${USER}user.|`],
        findings: ["findings", "export const wrong: string = [1].sum();"],
      },
      files,
    );
    expect([object.own, object.offered, findings.texts]).toEqual([
      ["id", "tap"],
      [],
      [expect.stringContaining("not assignable")],
    ]);
  });
}
