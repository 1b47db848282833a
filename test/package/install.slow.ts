import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { consumer } from "../support/consumer";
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

  test("a stack trace leads to the TypeScript source", () => {
    const source = 'require("augmented/pure").tie([], null)';
    const { stderr } = attempt(process.execPath, ["--enable-source-maps", "--eval", source], {
      cwd: folder,
    });
    expect(stderr).toMatch(/augmented\/src\/features\/arrays\/tie\.ts:\d+/);
  });
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(root, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});
