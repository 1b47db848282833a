// A day's edits to a small program, and what has to be seen after each. The program's `report()` gives
// a text between << and >>. It uses getters and replaces a native method, since stale code gets those wrong.

const MEMBERS = {
  shout: ["shout(): string", 'shout(): string { return this + "!"; }'],
  whisper: ["whisper(): string", 'whisper(): string { return this + "~"; }'],
  murmur: ["murmur(): string", 'murmur(): string { return this + "_"; }'],
  initial: ["readonly initial: string", "get initial(): string { return this.charAt(0); }"],
  second: ["readonly second: string", "get second(): string { return this.charAt(1); }"],
  third: ["readonly third: string", "get third(): string { return this.charAt(2); }"],
  toLowerCase: ["", 'toLowerCase(): string { return "lowered"; }'],
  trim: ["", 'trim(): string { return "trimmed"; }'],
};

const BROKEN =
  'import { refinement } from "augmented";\nexport const Words = refinement(String, {{;\n';
const noMethod = (name) => new RegExp(`${name}.{0,8} (is not a function|does not exist)`);
const IS_BROKEN =
  /words\.ts[^]*(Unexpected|[Ee]xpected|Syntax ?Error)|(Unexpected|[Ee]xpected|Syntax ?Error)[^]*words\.ts/;
const NOT_FOUND =
  /resolve|[Cc]annot find|not found|[Ff]ailed to load|[Cc]ould not load|ENOENT|[Nn]o such file/;
const IS_MISSING = new RegExp(
  `lib/words[^]*(${NOT_FOUND.source})|(${NOT_FOUND.source})[^]*lib/words`,
);

/**
 * Each step is a name, the files to write (`null` deletes one), and the report or a pattern for the
 * error. The first writes the whole program. A warm run has the same texts as a cold one, but for one
 * more method in the refinement, so whatever a cache has kept of the files that use it is wrong.
 */
export function stepsFor({ isWarm, extension }) {
  const words = (...names) => {
    const members = ["shout", "initial", ...names, ...(isWarm ? ["trim"] : [])].map(
      (name) => MEMBERS[name],
    );
    return `import { refinement } from "augmented";
declare global { interface String { ${members
      .map(([typing]) => typing)
      .filter(Boolean)
      .join("; ")} } }
export const Words = refinement(String, {\n${members.map(([, code]) => code).join(",\n")}\n});\n`;
  };
  const header = `import { using } from "augmented";\nimport { Words } from "./words${extension}";\n`;
  const report = (...uses) => `${header}import { plain } from "./plain${extension}";
using(Words);
export const report = (): string =>
  "<".repeat(2) + [" t ".trim(), "Q".toLowerCase(), plain(), "abc".shout(), "abc".initial, ${uses.map((use) => `"abc".${use}`).join(", ")}].join(" ") + ">>";\n`;
  const shows = (rest, start = "q plain") =>
    `<<${isWarm ? "trimmed" : "t"} ${start} abc! a${rest}>>`;
  const start = {
    "words.ts": words(),
    "lib/words.ts": null,
    "report.ts": report(),
    "plain.ts": 'export const plain = (): string => "plain";\n',
  };

  return [
    ["start", start, shows("")],
    [
      "call a method that is not there yet",
      { "report.ts": report("whisper()") },
      noMethod("whisper"),
    ],
    ["add the method", { "words.ts": words("whisper") }, shows(" abc~")],
    ["rename it", { "words.ts": words("murmur") }, noMethod("whisper")],
    ["rename its call", { "report.ts": report("murmur()") }, shows(" abc_")],
    ["remove it", { "words.ts": words() }, noMethod("murmur")],
    ["remove its call", { "report.ts": report() }, shows("")],
    ["break the refinement's file", { "words.ts": BROKEN }, IS_BROKEN],
    ["save a file that uses the broken one", { "report.ts": report("second") }, IS_BROKEN],
    ["mend it", { "words.ts": words("second") }, shows(" b")],
    [
      "move it behind a barrel",
      {
        "lib/words.ts": words("second", "toLowerCase"),
        "words.ts": `export * from "./lib/words${extension}";\n`,
      },
      shows(" b", "lowered plain"),
    ],
    ["edit it there", { "lib/words.ts": words("second") }, shows(" b")],
    ["delete it", { "lib/words.ts": null }, IS_MISSING],
    ["save a file that uses the deleted one", { "report.ts": report("third") }, IS_MISSING],
    ["bring it back", { "lib/words.ts": words("third") }, shows(" c")],
    [
      "add the first using to a file",
      {
        "plain.ts": `${header}using(Words);\nexport const plain = (): string => "plain".initial;\n`,
      },
      shows(" c", "q p"),
    ],
    ["go back to the start", start, shows("")],
  ];
}
