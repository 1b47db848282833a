import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { consumer } from "../support/consumer";
import { blocks } from "../support/docs";
import { attempt, node, root, run, temporaryFolder } from "../support/node";
import { editorAt } from "../support/typescript";

/** A repository of the files as they are now, with nothing built. */
function gitUrl() {
  const repository = temporaryFolder();
  afterAll(() => rmSync(repository, { recursive: true }));
  return () => {
    const files = run("git", ["ls-files", "--cached", "--others", "--exclude-standard"]).split(
      "\n",
    );
    for (const file of files.filter((file) => existsSync(file)))
      cpSync(file, join(repository, file));
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    for (const args of [["init"], ["add", "."], [...identity, "commit", "--message=test"]]) {
      run("git", args, { cwd: repository });
    }
    return `git+${pathToFileURL(repository)}`;
  };
}

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));

const mainJob = `console.log(JSON.stringify([[1, 2].tie("x"), refine(Array, { second() { return this[1]; } }, (r) => r([1, 2]).second())]));`;
const typed = `import "augmented/arrays/tie";
  import "augmented/all";
  import { refine, refinement, type Refinement } from "augmented";
  import { tie } from "augmented/pure";
  import { Augmented } from "augmented/refinements/all";
  import { Pickable } from "augmented/refinements/objects/pick";
  import plugin from "augmented/plugin/vite";
  export const tied: (number | string)[] = [...[1, 2].tie("x"), ...tie([1], 2)];
  export const list: Refinement[] = [Augmented, Pickable];
  export const size: number = refine(String, { size() { return this.length; } }, (r) => r("").size());
  export const name: string = plugin().name;
  // Their inferred types have to be nameable in the consumer's own declarations.
  export const inferred = [refinement(Array, { hi() {} }), "a".toProc(), "a".eq(1), new Error().toObject(), Math.abs.pipe(String)] as const;
  // @ts-expect-error
  [1].tie(null);`;

describe.each([
  ["the tarball", () => process.env.TARBALL],
  ["a git URL", gitUrl()],
])("installed from %s", (_, source) => {
  const { folder, install, write } = consumer();
  const tsc = (flags) =>
    attempt(
      process.execPath,
      [
        require.resolve("typescript/bin/tsc"),
        ..."--strict --declaration --outDir out --target es2022 --lib es2022".split(" "),
        ...flags.split(" "),
      ],
      { cwd: folder },
    );

  beforeAll(() => {
    install(source());
    write({
      "main.mjs": `import "augmented/arrays/tie"; import { refine } from "augmented"; ${mainJob}`,
      "main.cjs": `require("augmented/arrays/tie"); const { refine } = require("augmented"); ${mainJob}`,
      "esm.mts": typed,
      "cjs.cts": typed,
      "plain.ts": typed,
      "alone.mts": 'import "augmented/symbols/to-proc"; export const name = "name".toProc();',
    });
  });

  test("it is one package", () => {
    expect(readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
      "augmented",
    ]);
  });

  test.each(["main.mjs", "main.cjs"])("%s does the main job", (file) => {
    expect(node([file], { cwd: folder })).toBe('[[1,"x",2],2]');
  });

  test.each([
    "--module nodenext esm.mts cjs.cts",
    "--module node16 alone.mts",
    "--module esnext --moduleResolution bundler plain.ts",
    "--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0 plain.ts",
  ])("tsc %s accepts it without skipLibCheck", (flags) => {
    expect(tsc(flags)).toMatchObject({ status: 0, stdout: "" });
  });

  test("an editor offers tie, once it is imported", () => {
    expect(editorAt('import "augmented/arrays/tie"; [1].|', folder).completions()).toContain("tie");
    expect(editorAt('import "augmented"; [1].|', folder).completions()).not.toContain("tie");
  });

  test("a stack trace names the function and its feature", () => {
    const source = 'require("augmented/pure").tie([], null)';
    const { stderr } = attempt(process.execPath, ["--eval", source], { cwd: folder });
    expect(stderr).toMatch(/tie \(.*\/src\/features\/arrays\/tie\.js:\d+/);
  });

  test("no file points at a source map", () => {
    const dist = join(folder, "node_modules/augmented/dist");
    const scripts = filesIn(dist, /\.[cm]?[jt]s$/);
    const pointsAtMap = (name) =>
      /^\/\/# sourceMappingURL=/m.test(readFileSync(join(dist, name), "utf8"));
    expect([scripts.length > 100, scripts.filter(pointsAtMap)]).toEqual([true, []]);
  });

  test("the README's first example compiles, and gives what it says", () => {
    const { code } = blocks.find(
      ({ place, language }) => /^README/.test(place) && language === "ts",
    );
    const result = /^(.*); \/\/ => (.*)$/gm;
    const expected = Array.from(code.matchAll(result), (match) => JSON.parse(match[2]));
    const printing = code.replace(result, "console.log(JSON.stringify($1));");
    write({ "readme.mts": `declare const console: { log(line: string): void };\n${printing}` });
    expect(tsc("--module nodenext readme.mts")).toMatchObject({ status: 0, stdout: "" });
    const output = node(["--import", "augmented/register", "out/readme.mjs"], { cwd: folder });
    expect(output.split("\n").map((line) => JSON.parse(line))).toEqual(expected);
  });

  test("every entry loads and has its types, by import and by require", () => {
    const specifiers = filesIn(join(root, "dist/cjs/entries"), /\.js$/).map((name) =>
      `augmented/${name.slice(0, -".js".length)}`.replace(/\/index$/, ""),
    );
    const source = specifiers
      .map(
        (specifier, index) => `import * as entry${index} from "${specifier}"; void entry${index};`,
      )
      .join("\n");
    write({ "every.mts": source, "every.cts": source });
    expect(tsc("--module nodenext every.mts every.cts")).toMatchObject({ status: 0, stdout: "" });
    for (const file of ["out/every.mjs", "out/every.cjs"])
      expect(attempt(process.execPath, [file], { cwd: folder })).toMatchObject({
        status: 0,
        stderr: "",
      });
  });
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(root, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});
