import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tsconfig } from "../checker/project";
import { attempt, node, writeFiles } from "../support/node";
import { installed, withTypeScript } from "./support";
import { LIBRARIES, LOCAL, LOCAL_REPORT } from "../wrap/libraries";
import { REPLACED_CALLS, REPLACEMENTS } from "../wrap/replacements";

const { bin } = require("augmented/package.json");
const COMMAND = installed(`augmented/${bin.augmented}`);
const EXACTLY = readFileSync(require.resolve("../types/fixtures/exactly.ts"), "utf8");

const STRICT = {
  ...{ lib: ["esnext", "dom"], skipLibCheck: false, declaration: true, outDir: "out" },
  ...{ noUnusedLocals: true, verbatimModuleSyntax: true, allowJs: false, checkJs: false },
};

/** Each sample as a method and as a plain call. TypeScript compares their types, and Node their values. */
function programOf(libraryImport, samples) {
  const lines = samples.map(
    ([value, name, args]) => `{
      const value = ${value};
      const [plain, method] = [lib.${name}(value, ${args}), value.${name}(${args})] as const;
      exactly(method).is<typeof plain>();
      pairs.push([method, plain]);
    }`,
  );
  return `import { using } from "augmented"; ${libraryImport} import { Wrapped } from "./wrapped.js";
    const exactly: typeof import("./exactly.js").exactly = () => ({ is() {} });
    const pairs: unknown[][] = [];
    using(Wrapped);
    ${lines.join("\n")}
    console.log(JSON.stringify(pairs));`;
}

/** Wraps each library with each TypeScript. The types of all its methods are compared on the first. */
export function testLibraries(versions) {
  test.each(versions)("on %s the checker finds calls that a replacement is not for", (version) => {
    const cwd = withTypeScript(`wrap/replacements-${version}`, version, {
      "package.json": '{ "type": "module" }',
      "tsconfig.json": tsconfig(),
      "lists.ts": REPLACEMENTS,
    });
    const run = (...args) => attempt(process.execPath, [COMMAND, ...args], { cwd });
    expect(run("wrap", ..."./lists.ts at shift sort trim --out a.ts".split(" ")).status).toBe(0);
    writeFiles(cwd, { "main.ts": REPLACED_CALLS.join("\n") });
    expect(run("check").stdout.match(/^main.ts:\d+/gm)).toEqual(
      REPLACED_CALLS.flatMap((line, index) => (line.includes("//") ? `main.ts:${index + 1}` : [])),
    );
  });

  describe.each(LIBRARIES)("$library", ({ library, form = "* as lib", least, samples }) => {
    const libraryImport = `import ${form} from "${library}";`;
    const written = [];

    test.each(versions)(
      "on %s it compiles, and its methods do what its functions do",
      (version) => {
        const cwd = withTypeScript(`wrap/${library.replace(/\W/g, "")}-${version}`, version, {
          "package.json": '{ "type": "module" }',
          "tsconfig.json": tsconfig(STRICT),
          ...(library.startsWith(".") && LOCAL),
        });
        const run = (...args) => attempt(process.execPath, args, { cwd });
        const wrapped = run(COMMAND, "wrap", library, "--name", "Wrapped", "--out", "wrapped.ts");
        expect([wrapped.stderr, wrapped.status]).toEqual(["", 0]);
        if (library.startsWith(".")) expect(wrapped.stdout).toBe(LOCAL_REPORT);
        written.push({ cwd, text: readFileSync(join(cwd, "wrapped.ts"), "utf8") });

        writeFiles(cwd, { "exactly.ts": EXACTLY, "main.ts": programOf(libraryImport, samples) });
        expect(run(installed(`${version}/bin/tsc`)).stdout).toBe("");
        const pairs = JSON.parse(node(["--import", "augmented/register", "out/main.js"], { cwd }));
        expect(pairs.map(([method]) => method)).toEqual(pairs.map(([, plain]) => plain));
        expect(pairs.filter(([method]) => method !== null)).toHaveLength(samples.length);
      },
    );

    test("every version writes the same file", () => {
      expect(written.map(({ text }) => text)).toEqual(versions.map(() => written[0].text));
    });

    test("every method has the type of the plain call", () => {
      const script = require.resolve("../wrap/compare-types.mjs");
      const { cwd } = written[0];
      const result = JSON.parse(node([script, "wrapped.ts", libraryImport], { cwd }));
      expect(result.differences).toEqual([]);
      expect(result.methods).toBeGreaterThanOrEqual(least);
      expect(result.acceptedCalls).toBeGreaterThan(least / 2);
    });
  });
}
