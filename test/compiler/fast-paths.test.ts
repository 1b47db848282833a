// Each short cut in the compiler gives what the general way does. No entry exports either.
import fc from "fast-check";
import MagicString from "magic-string";
import { realpathSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { eachChild, walk } from "../../dist/modules/src/compiler/1-parse/ast.js";
import { parseModule } from "../../dist/modules/src/compiler/1-parse/module.js";
import { analyse } from "../../dist/modules/src/compiler/2-analyse/analyse.js";
import { isSetting, spellingOf } from "../../dist/modules/src/compiler/2-analyse/spelled.js";
import { applyChanges, Edits } from "../../dist/modules/src/compiler/3-rewrite/edits.js";
import { mappingsOf } from "../../dist/modules/src/compiler/3-rewrite/mappings.js";
import { Output } from "../../dist/modules/src/compiler/3-rewrite/output.js";
import { rewrite } from "../../dist/modules/src/compiler/3-rewrite/rewrite.js";
import { resolveAnything, resolvePlainPath } from "../../dist/modules/src/tools/shared/resolve.js";
import { projects } from "../support/project";
import { wholeProgram } from "./fuzz/programs";
import { render } from "./fuzz/tree";

const generated = fc.nat().map((seed) => {
  const { tree, file } = wholeProgram(seed);
  return { source: render(tree, "compiled"), file };
});

/** What gets an edit or a warning with no refined member near it, among functions that get neither. */
const RARE = [
  "class A { m(@inject(list.tie(0)) a, @inject(() => 1) b = () => 2) {} }",
  "class B { constructor(@inject(() => list.last) private a) {} }",
  "@mark(list.last) export class C { static { () => 1; } @mark(() => 1) field = () => 2; }",
  "namespace N { export const f = (a) => (b) => a.tie(b), g = a => a; }",
  "f([a] = b, () => 1);",
  "new F(({ a } = b));",
  "function takes({ last }, { first }) {}",
  "function keyed({ [KEY]: value }) { return () => list[KEY]; }",
  "<list.last a={() => 1} />;",
  "(list.plain)?.(() => 1).tie(0);",
  "class D extends Array { m() { return super.last; } n() { return super[name](); } }",
  "(_a = list.tie) === null || _a === void 0 ? void 0 : _a.call(list, 0);",
  "name.toProc(() => 1);",
];
const withRareSyntax = fc
  .tuple(fc.constantFrom("Known", "Known, unknown"), fc.shuffledSubarray(RARE))
  .map(([given, statements]) => ({
    source: `import { using, refinement } from "augmented"; const KEY = "last"; let _a;
      const Known = refinement(Array, { tie() {}, get last() {} }); using(${given});
      ${statements.join("\n")}\nfunction end() { return list.last; }`,
    file: "input.tsx",
  }));
const programs = fc.oneof(generated, withRareSyntax);

test("passing over code with no target changes neither edits nor warnings", () => {
  const EVERYWHERE = { areWithin: () => true };
  fc.assert(
    fc.property(programs, ({ source, file }) => {
      const host = { resolve: () => undefined, read: () => undefined };
      const plan = analyse(parseModule(source, file), source, file, { host });
      const [fast, general] = [undefined, EVERYWHERE].map((targets) => {
        const output = new Output(source, plan);
        rewrite(plan.parsed.program, output, targets);
        return [applyChanges(source, output.edits.settle()), output.warnings];
      });
      expect(fast).toEqual(general);
    }),
    { numRuns: 400 },
  );
});

test("the listed keys of a node give the children that a search finds", () => {
  const childrenOf = (node) => {
    const found = [];
    eachChild(node, (child, key) => found.push(`${key} ${child.start}`));
    return found.join();
  };
  fc.assert(
    fc.property(programs, ({ source, file }) => {
      walk(parseModule(source, file).program, (node, add) => {
        if (!node.type.startsWith("TS"))
          expect(childrenOf(node)).toBe(childrenOf({ ...node, type: "Unlisted" }));
        eachChild(node, add);
      });
    }),
  );
});

test("the quick test for a setting loses none", () => {
  const link = fc.constantFrom(".env", "?.env", '["env"]', ".HOME", '["env.HOME"]', "[key]");
  const start = fc.constantFrom("process", "(process as any)", "process!", "import.meta", "other");
  fc.assert(
    fc.property(start, fc.array(link, { maxLength: 4 }), (first, links) => {
      for (const path of parseModule(first + links.join(""), "input.mts").members) {
        const pattern = /^(process\.env(\.[^.]+)?|import\.meta\.(env\.)?[^.]+)$/;
        expect(isSetting(path)).toBe(pattern.test(spellingOf(path.node, path.scope)));
      }
    }),
    { numRuns: 500 },
  );
});

describe("edits", () => {
  const text = (minLength) =>
    fc.string({ unit: fc.constantFrom(..."ab_1 .(\n\r\u2028é😀", "x".repeat(600)), minLength });
  const stretch = fc.record({
    openings: fc.array(text(0), { maxLength: 2 }),
    written: text(1),
    replacement: fc.option(text(0)),
    closings: fc.array(text(0), { maxLength: 2 }),
  });

  test("give the code and the map that magic-string gives", () => {
    fc.assert(
      fc.property(fc.array(stretch, { minLength: 1 }), (stretches) => {
        const source = stretches.map(({ written }) => written).join("");
        const [edits, model] = [new Edits(source), new MagicString(source)];
        let end = 0;
        for (const { openings, written, replacement, closings } of stretches) {
          const start = end;
          end += written.length;
          for (const opening of openings) {
            edits.open(start, () => opening);
            if (opening) model.appendRight(start, opening);
          }
          for (const closing of closings) {
            edits.close(end, closing);
            if (closing) model.prependLeft(end, closing);
          }
          if (replacement === null) continue;
          edits.replace(start, end, replacement);
          model.update(start, end, replacement + written.replace(/[^\r\n\u2028]/g, ""));
        }
        const changes = edits.settle();
        expect(applyChanges(source, changes)).toBe(model.toString());
        expect(mappingsOf(source, changes)).toBe(model.generateMap({ hires: "boundary" }).mappings);
      }),
      { numRuns: 500 },
    );
  });

  test("are applied in their thousands", () => {
    const source = "a".repeat(10_000);
    const changes = Array.from(source, (_, start) => ({ start, end: start, text: "b" }));
    expect(applyChanges(source, changes)).toBe("ba".repeat(10_000));
  });

  test("that overlap are refused", () => {
    const edits = new Edits("list.last");
    edits.replace(0, 4, "t");
    edits.open(2, "(");
    expect(() => edits.settle()).toThrow("two edits overlap at position 2");
  });
});

describe("a plain relative import", () => {
  const project = projects();
  const ENDINGS = ["", ".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".js.ts"];
  const CONFIGS = [
    {},
    { "tsconfig.json": "{" },
    { "package.json": "{" },
    { "tsconfig.json": '{ "compilerOptions": { "baseUrl": "other" } }' },
    { "tsconfig.json": '{ "compilerOptions": { "paths": { "*": ["./other/*"] } } }' },
    { "package.json": '{ "exports": {}, "browser": { "./src/a.js": "./other/a.js" } }' },
  ];
  const entries = fc.uniqueArray(
    fc.tuple(fc.constantFrom(...ENDINGS), fc.constantFrom("file", "file", "folder", "link")),
    { selector: ([ending]) => ending },
  );

  test("resolves as any other does", () => {
    let answered = 0;
    fc.assert(
      fc.property(entries, fc.constantFrom(...CONFIGS), (kinds, config) => {
        const files = { ...config, "other/a.js": "", "src/inner/b.ts": "" };
        for (const [ending, kind] of kinds)
          if (kind !== "link") files[`src/a${ending}${kind === "folder" ? "/index.js" : ""}`] = "";
        const folder = realpathSync(project(files));
        for (const [ending, kind] of kinds)
          if (kind === "link") symlinkSync("../other/a.js", join(folder, `src/a${ending}`));

        for (const [start, importer] of [
          ["./a", "src/main.ts"],
          ["./a", "src/main.js"],
          ["../a", "src/inner/b.ts"],
          ["./src/a", "main.mjs"],
        ]) {
          for (const ending of [...ENDINGS, "/", "/index", ".js?raw"]) {
            const asked = [start + ending, join(folder, importer)];
            const found = resolvePlainPath(...asked);
            if (!found) continue;
            answered++;
            expect([...asked, found]).toEqual([...asked, resolveAnything(...asked)]);
          }
        }
      }),
    );
    expect(answered).toBeGreaterThan(100);
  });

  test.each([resolvePlainPath, resolveAnything])(
    "is found in a folder with a # by %p",
    (resolve) => {
      const folder = join(realpathSync(project({ "c#/a.ts": "" })), "c#");
      expect(resolve("./a.js", join(folder, "main.ts"))).toBe(join(folder, "a.ts"));
    },
  );

  test("is never stale", () => {
    const folder = realpathSync(project({ "a.ts": "", "a.js": "" }));
    const resolved = () => resolvePlainPath("./a.js", join(folder, "main.ts"));
    expect(resolved()).toBe(join(folder, "a.ts"));
    rmSync(join(folder, "a.ts"));
    expect(resolved()).toBe(join(folder, "a.js"));
  });
});
