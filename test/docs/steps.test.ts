// Follows each page that has steps, from top to bottom, in one project.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tsconfig } from "../checker/project";
import { augmented } from "../support/command";
import { asserting, blocks, isStep, pages } from "../support/docs";
import { node, writeFiles } from "../support/node";
import { projects } from "../support/project";

const project = projects("typescript", "tsx", "date-fns", "lodash", "lodash-es", "@types");

const blocksOf = (page) => blocks.filter(({ place }) => place.startsWith(`${page}:`));

function runCommands(cwd, code) {
  const lines = code.split("\n").map((line) => line.replace(/ +#.*/, "").split(" "));
  let printed = "";
  for (const [command, ...words] of lines) {
    if (command === "rm") rmSync(join(cwd, words[0]));
    if (command !== "npx") continue;
    const { status, stdout, stderr } = augmented(cwd, ...words.slice(1));
    expect([words, status, stderr]).toEqual([words, 0, ""]);
    printed += stdout;
  }
  return printed;
}

function expectToRun(cwd, code) {
  expect(node([require.resolve("typescript/bin/tsc"), "--noEmit"], { cwd })).toBe("");
  writeFiles(cwd, { "src/asserting.ts": asserting(code) });
  const flags = ["--import", "tsx", "--import", "augmented/register"];
  const reached = Number(node([...flags, "src/asserting.ts"], { cwd }));
  rmSync(join(cwd, "src/asserting.ts"));
  expect(reached).toBe(code.match(/\/\/ (=>|throws)/g).length);
}

test.each(pages.filter((page) => blocksOf(page).some(isStep)))("the steps of %s work", (page) => {
  const cwd = project({ "package.json": '{ "type": "module" }', "tsconfig.json": tsconfig() });
  mkdirSync(join(cwd, "src"));
  let printed;
  for (const block of blocksOf(page)) {
    const { language, code } = block;
    // A text straight after a command is what that prints.
    if (language === "text" && printed !== undefined) expect(printed).toBe(code);
    printed = isStep(block) && language === "sh" ? runCommands(cwd, code) : undefined;
    if (!isStep(block) || language === "sh") continue;

    // With words after its name, it shows a file that a command has written.
    const [, file, remark, text] = /^\/\/ ([^\s,]+)(.*)\n([^]*)/.exec(code);
    if (remark) expect(readFileSync(join(cwd, file), "utf8")).toContain(text);
    else writeFiles(cwd, { [file]: text });
    if (text.includes("// =>")) expectToRun(cwd, text);
  }
  expect(augmented(cwd, "check")).toMatchObject({ status: 0, stdout: "" });
});
