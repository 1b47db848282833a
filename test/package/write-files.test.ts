import fc from "fast-check";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { savedLike } from "../../dist/modules/src/tools/command/text-format.js";
import { writeFiles } from "../../dist/modules/src/tools/command/write-files.js";
import { augmented } from "../support/command";
import { node } from "../support/node";
import { projects } from "../support/project";
import { atEachStep, contentOf, struck } from "./interrupting";

const project = projects("typescript");
const isRoot = process.getuid() === 0;
const NOBODY = 65534;
const SCRIPT = `import { using } from "augmented";
import { Tieable } from "augmented/refinements/arrays/tie";
using(Tieable);
console.log([1, 2].tie(0));
`;
// It is indented, so the map gets shorter where the script gets longer.
const MAP = JSON.stringify(
  { version: 3, sources: ["a.ts"], names: [], mappings: ";;;AAAA,aAAa,OAAO" },
  null,
  9,
);
const built = () => project({ "dist/a.mjs": SCRIPT, "dist/a.mjs.map": MAP });
const COMPILE = ["compile", "dist"];
const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16 LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

test("a text is saved with the encoding, the mark and the line ends of its file", () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom(..."a ü😀"), minLength: 1 }), {
    minLength: 1,
  });
  const ends = fc.constantFrom("\n", "\r\n", "\r");
  const encodings = fc.constantFrom(...Object.values(ENCODINGS));
  const marks = fc.constantFrom("", "\uFEFF");
  fc.assert(
    fc.property(
      lines,
      lines,
      ends,
      ends,
      encodings,
      marks,
      (old, next, end, given, encode, mark) => {
        const saved = (some) => encode(mark + ["//", ...some].join(end));
        expect(savedLike(saved(old), ["//", ...next].join(given))).toEqual(saved(next));
      },
    ),
  );
  expect(String(savedLike(Buffer.from("a\nb\r\n"), "a\nb\r\nc\n"))).toBe("a\nb\r\nc\n");
});

test("compile changes the same file, under all its names, and keeps how it is saved", () => {
  const inline = `//# sourceMappingURL=data:application/json;base64,${btoa(MAP)}`;
  const cwd = project({
    "real/a.mjs": `\uFEFF${SCRIPT}${inline}`.replaceAll("\n", "\r\n"),
    "dist/b.txt": "",
  });
  const [real, link, twin] = ["real/a.mjs", "dist/a.mjs", "dist/twin.mjs"].map((name) =>
    join(cwd, name),
  );
  fs.symlinkSync("../real/a.mjs", link);
  fs.linkSync(real, twin);
  fs.chmodSync(real, 0o664);
  if (isRoot) fs.chownSync(real, NOBODY, NOBODY);
  const { ino, mode, uid, gid } = fs.statSync(real);

  expect(augmented(cwd, ...COMPILE).stdout).toBe("Compiled 1 file in dist.\n");
  expect(fs.statSync(real)).toMatchObject({ ino, mode, uid, gid, nlink: 2 });
  expect(fs.readlinkSync(link)).toBe("../real/a.mjs");
  const text = fs.readFileSync(twin, "utf8");
  expect([text.lastIndexOf("\uFEFF"), text.match(/(?<!\r)\n/)]).toEqual([0, null]);
  expect(node([link])).toBe("[ 1, 0, 2 ]");
});

test("--fix writes through a link, and keeps UTF-16 and CRLF", () => {
  const cwd = project({
    "tsconfig.json":
      '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"] }, "include": ["*.mts"] }',
    "typings.mts": 'import "augmented/refinements/arrays/tie";',
    "real/a.mts": ENCODINGS["UTF-16 BE"]("\uFEFF// ü\r\nexport const a = [1].tie(0);\r\n"),
  });
  fs.symlinkSync("real/a.mts", join(cwd, "a.mts"));
  expect(augmented(cwd, "check", "--fix")).toMatchObject({ status: 0, stderr: "" });
  const text = fs.readFileSync(join(cwd, "real/a.mts")).swap16().toString("utf16le");
  expect(text).toMatch(/^\uFEFF[^]*using\(Tieable\);\r\n/);
  expect([text.includes("// ü"), text.match(/(?<!\r)\n/)]).toEqual([true, null]);
  expect(fs.readlinkSync(join(cwd, "a.mts"))).toBe("real/a.mts");
});

test("a new file gets its folders", async () => {
  const cwd = project({});
  await writeFiles(cwd, [{ file: join(cwd, "new/er/a.ts"), text: "a\n" }]);
  expect(contentOf(cwd)).toEqual({ "package.json": expect.any(String), "new/er/a.ts": "a\n" });
});

test.each([
  [{ file: "b", text: "" }, "b cannot be written: it is there already"],
  [{ file: "b", text: "", was: "older" }, "b cannot be written: it has changed since it was read"],
  [{ file: "gone", text: "", was: "" }, "gone cannot be written: it has changed since it was read"],
  [
    { file: "latin", text: "", was: "\uFFFD" },
    "latin cannot be written: it is not in UTF-8 or UTF-16",
  ],
  [{ file: "twin", text: "other", was: "a" }, "twin cannot be written: it is the same file as"],
  [{ file: "b/c", text: "" }, "c cannot be written: not a directory"],
  [{ file: "nowhere", text: "" }, "nowhere cannot be written: no such file or directory"],
])("%j is refused, and all is left as it was", async (write, cause) => {
  const cwd = project({ a: "a", b: "b", latin: Buffer.from("ü", "latin1") });
  fs.linkSync(join(cwd, "a"), join(cwd, "twin"));
  fs.symlinkSync("no/folder", join(cwd, "nowhere"));
  const before = [contentOf(cwd), fs.readdirSync(cwd)];
  const writes = [{ file: "a", was: "a", text: "A" }, { file: "new/er/c", text: "c" }, write];
  const inProject = writes.map((one) => ({ ...one, file: join(cwd, one.file) }));
  await expect(writeFiles(cwd, inProject)).rejects.toThrow(cause);
  expect([contentOf(cwd), fs.readdirSync(cwd)]).toEqual(before);
});

test("a read-only file is named, and all is left as it was", () => {
  const cwd = project({ a: "a", b: "b" });
  for (const path of [dirname(cwd), cwd, join(cwd, "a")]) fs.chmodSync(path, 0o777);
  fs.chmodSync(join(cwd, "b"), 0o444);
  const before = contentOf(cwd);
  const program = `const { writeFiles } = require(process.argv[1]);
    if (${isRoot}) process.setuid(${NOBODY});
    writeFiles(".", ["a", "b"].map((file) => ({ file, was: file, text: "" }))).catch((error) => console.log(error.message));`;
  const writer = require.resolve("../../dist/modules/src/tools/command/write-files.js");
  expect(node(["-e", program, writer], { cwd })).toBe(
    "b cannot be written: permission denied. No file was changed.",
  );
  expect(contentOf(cwd)).toEqual(before);
});

describe("compile, struck at each of its steps on the disk", () => {
  const before = contentOf(built());
  let after;
  beforeAll(() => {
    const cwd = built();
    augmented(cwd, ...COMPILE);
    after = contentOf(cwd);
    expect(after["dist/a.mjs.map"].length).toBeLessThan(MAP.length);
    expect(node(["dist/a.mjs"], { cwd })).toBe("[ 1, 0, 2 ]");
  });

  test("by SIGKILL, is mended by a rerun", () => {
    const steps = atEachStep(built, COMPILE, "SIGKILL", (cwd, { signal }, step) => {
      const { status } = augmented(cwd, ...COMPILE);
      expect([step, signal, status, contentOf(cwd)]).toEqual([step, "SIGKILL", 0, after]);
    });
    expect(steps).toBeGreaterThan(10);
  });

  test("by SIGINT, has written all or nothing", () => {
    const steps = atEachStep(built, COMPILE, "SIGINT", (cwd, { signal }) => {
      expect(signal).toBe("SIGINT");
      expect([before, after]).toContainEqual(contentOf(cwd));
    });
    expect(steps).toBeGreaterThan(7);
  });

  test("by a full disk, says so and leaves all as it was", () => {
    const results = [];
    atEachStep(built, COMPILE, "ENOSPC", (cwd, { status, stderr }) =>
      results.push([status, stderr, contentOf(cwd)]),
    );
    // The last step removes the journal, which needs no room.
    results.pop();
    const message = expect.stringContaining("cannot be written: no space left on device");
    expect(results).toEqual(Array(12).fill([1, message, before]));
  });

  test("does not take back what was saved after the kill", () => {
    const cwd = built();
    struck(cwd, COMPILE, "SIGKILL", 12);
    expect(contentOf(cwd)["dist/a.mjs.map"]).not.toBe(MAP);
    fs.writeFileSync(join(cwd, "dist/a.mjs"), SCRIPT.replace("tie(0)", "tie(7)"));
    augmented(cwd, ...COMPILE);
    expect(node(["dist/a.mjs"], { cwd })).toBe("[ 1, 7, 2 ]");
    expect(contentOf(cwd)).toEqual({ ...after, "dist/a.mjs": expect.any(String) });
  });
});
