// A wrapped library beside the rest: other refinements, the checker, the editor and bundlers.
import { join } from "node:path";
import { converse } from "../checker/editor";
import { placesIn, tsconfig } from "../checker/project";
import { augmented } from "../support/command";
import { inNode, node, writeFiles } from "../support/node";
import { editorAt } from "../support/typescript";
import { REPLACED_CALLS, REPLACEMENTS } from "./replacements";
import { output, printing, read, tsc, wrap, wrapProjects } from "./project";

const project = wrapProjects("@types", "date-fns", "es-toolkit", "lodash-es", "remeda");
const USING = 'import { using } from "augmented";';
const LOG = "declare const console: { log(...values: unknown[]): void };";

describe("with all of lodash-es, es-toolkit and date-fns in one project", () => {
  let cwd, second;
  beforeAll(() => {
    cwd = project({
      "tsconfig.json": tsconfig({
        lib: ["esnext"],
        allowJs: false,
        checkJs: false,
        plugins: [{ name: "augmented/editor" }],
      }),
      "main.ts": `${USING} ${LOG}
        import { DateFns } from "./dates.js"; import { LodashEs } from "./lodash.js"; import { EsToolkit } from "./toolkit.js";
        using(DateFns, LodashEs, EsToolkit);
        const users = [{ age: 41, team: "red" }, { age: 29, team: "red" }];
        console.log(users.sortBy("age").groupBy("team").red[0].age, [1, 2, 9].median(), new Date(0).addDays(1).getTime());`,
      "typed.ts": "",
    });
    wrap(cwd, "lodash-es --out lodash.ts");
    second = wrap(cwd, "es-toolkit --out toolkit.ts");
    wrap(cwd, "date-fns --out dates.ts");
  });

  test("a shared name stays with the first, and the program runs", () => {
    expect(second).toMatch(/ chunk, .*: LodashEs has it already on Array\. Name it to get it\./);
    expect(output(cwd)).toBe("29 2 86400000");
  });

  test("lodash's chain, which would throw in a bundle, is left out", () => {
    expect(read(cwd, "lodash.ts")).not.toContain("asMethod(chain)");
  });

  test("the editor offers a method, imports it, and links to the library", () => {
    const seen = converse(cwd, [require.resolve("typescript/lib/tsserver.js")], {
      date: ["completions", "export const a = new Date().|", "addDays"],
      list: ["completions", "export const a = (list: readonly number[]) => list.|", "sortBy"],
    });
    expect(seen.date.result).toMatch(/import { DateFns } from ".\/dates.js";[^]*using\(DateFns\);/);
    expect(seen.list.result).toMatch(
      /import { LodashEs } from ".\/lodash.js";[^]*using\(LodashEs\);/,
    );
    expect(seen.date.docs).toContain("Add the specified number of days to the given date.");
    expect([seen.date.offered.includes("sortBy"), seen.list.offered.includes("median")]).toEqual([
      false,
      true,
    ]);

    const hover = editorAt('import "./dates.js"; new Date().add|Days(1);', cwd).hoverAt();
    const link = hover.documentation.find(({ kind }) => kind === "linkName");
    expect(link.target.fileName).toMatch(/date-fns\/addDays\.d\.ts$/);
  });

  test.each(["esbuild", "rollup", "vite", "webpack"])(
    "a bundle of %s holds only what is called",
    (tool) => {
      const build = `import { bundlers } from "./test/support/bundlers.mjs";
      console.log(JSON.stringify(await bundlers.${tool}(${JSON.stringify(join(cwd, "main.ts"))})));`;
      const code = inNode(build);
      expect(node(["--input-type=module"], { input: code })).toBe("29 2 86400000");
      // Each is a text that only one function which is not called has.
      const strays = ["Invalid time value", "__p += ", "Size must be an integer"];
      expect(strays.filter((text) => code.includes(text))).toEqual([]);
      expect(code.length).toBeLessThan(30_000);
    },
  );

  test("the checker finds an inactive method, and its fix runs", () => {
    writeFiles(cwd, {
      "other.ts": `${LOG}\nconsole.log([2, 1].sortBy(), "a b".camelCase(), new Date(0).isWeekend());`,
    });
    expect(placesIn(augmented(cwd, "check").stdout)).toEqual(
      ["2:20", "2:36", "2:61"].map((place) => `other.ts:${place} inactive-method`),
    );
    expect(augmented(cwd, "check", "--fix").status).toBe(0);
    expect(output(cwd, "other.js")).toBe("[ 1, 2 ] aB false");
  });
});

describe("a name that is taken", () => {
  const LISTS = `export const first = (list: readonly string[]): string => "text";
    export const last = (list: readonly string[]): string => "text";
    export const tie = (list: readonly string[]): string => "text";
    export const join = (list: readonly string[], start: number, end: number): string => "text";
    export const union = (set: Set<1>): 1 => 1;
    export const peek = (list: readonly string[]): string => "text";
    export const extra = (list: readonly string[]): string => "text";
    export const then = (list: readonly string[]): string => "text";
    export const isVoid = (map: Map<1, 1>): boolean => true;
    export const spare = (list: readonly string[]): string => "text";`;
  const files = {
    "lists.ts": LISTS,
    "numbers.ts": "export const first = (list: readonly number[]): number => 1;",
    "mine.ts": `import { refinement } from "augmented"; import "augmented/refinements/arrays/tie";
      const mine = { last: () => 0 };
      declare global { interface Array<T> { last: typeof mine.last } }
      export const Mine = refinement(Array, mine);
      export class Stack extends Array<number> { peek = 1; }
      export const Nameless = class extends Array<number> { extra = 1; };
      // @ts-expect-error it is only a sketch
      export class Registry implements Map<1, 1> {}`,
  };

  test("is left out, with its owner", () => {
    const cwd = project(files);
    wrap(cwd, "./numbers.ts --out a.ts");
    expect(wrap(cwd, "./lists.ts --out b.ts").split("\n").slice(1, -1)).toEqual([
      "  Array: spare",
      "Left out:",
      "  extra: a class in mine.ts extends Array, and has a member of that name.",
      "  join: Array has it already. Name it to get it.",
      "  tie: augmented/arrays/tie declares it on Array in a form that takes no second typing.",
      "  last: mine.ts declares it on Array in a form that takes no second typing.",
      "  first: Numbers has it already on Array. Name it to get it.",
      "  isVoid: Registry implements Map, and would lack it. Name it to get it.",
      "  union: Set has it already. Name it to get it.",
      "  peek: Stack extends Array, and has a member of that name.",
      "  then: TypeScript would take each value for a promise.",
    ]);
  });

  test("is written when it is named, and the first file keeps it on its next run", () => {
    const cwd = project({
      ...files,
      "main.ts": `${USING} ${LOG} import { Numbers } from "./a.js"; import { Lists } from "./b.js";
        { using(Numbers); console.log([5].first().toFixed(), [1, 2].join()); }
        { using(Lists); console.log(["a"].first().toUpperCase(), ["a"].join(1, 2)); }`,
    });
    wrap(cwd, "./numbers.ts --out a.ts");
    const first = read(cwd, "a.ts");
    wrap(cwd, "./lists.ts first join --out b.ts");
    wrap(cwd, "./numbers.ts --out a.ts");
    expect([read(cwd, "a.ts"), output(cwd)]).toEqual([first, "1 1,2\nTEXT text"]);
    expect(augmented(cwd, "check")).toMatchObject({ status: 0, stdout: "" });

    writeFiles(cwd, {
      "main.ts": read(cwd, "main.ts").replace("[5]", '["5"]').replace("toFixed", "trim"),
    });
    expect(placesIn(augmented(cwd, "check").stdout)).toContain("main.ts:2:45 inactive-method");
  });
});

test("overloads for several built-ins give the checker nothing to report", () => {
  const cwd = project({
    "text.ts": `export function twice(text: string): string; export function twice(count: number): number;
      export function twice(value: any) { return value + value; }`,
  });
  wrap(cwd, "./text.ts --out methods.ts");
  expect([tsc(cwd, "--noEmit"), augmented(cwd, "check").stdout]).toEqual(["", ""]);
});

test("--except leaves a name to the second library, and the report says what is gone", () => {
  const cwd = project({
    "main.ts": `${USING} ${LOG} import { EsToolkit } from "./b.js"; using(EsToolkit); console.log([1, 2].chunk(1));`,
  });
  wrap(cwd, "lodash-es chunk isEmpty --out a.ts");
  expect(wrap(cwd, "lodash-es chunk isEmpty --except Map.isEmpty,chunk --out a.ts")).toMatch(
    /chunk, Map.isEmpty: it is named in --except.\n[^]*The file no longer has: chunk, Map.isEmpty\n$/,
  );
  wrap(cwd, "es-toolkit chunk --out b.ts");
  expect([output(cwd), augmented(cwd, "check").stdout]).toEqual(["[ [ 1 ], [ 2 ] ]", ""]);
});

test("the fix adds one using for a name that is on Array and on Object", () => {
  const cwd = project({
    "main.ts": `${LOG}\nconsole.log([2, 1].sortBy());\nconsole.log({ a: 4, b: 3 }.sortBy(), [6, 5].sortBy());`,
  });
  wrap(cwd, "lodash-es sortBy Object.sortBy --out a.ts");
  expect(augmented(cwd, "check", "--fix").status).toBe(0);
  expect(read(cwd, "main.ts").match(/using\(.*|declare/g)).toEqual(["using(LodashEs);", "declare"]);
  expect(output(cwd)).toBe("[ 1, 2 ]\n[ 3, 4 ] [ 5, 6 ]");
});

test("a function with many unexported types has to be named, and a neighbour's fault spares it", () => {
  const cwd = project({
    "main.ts": printing('[1, 2, 3].groupBy((n) => (n > 1 ? "big" : "small")).big?.[0].toFixed(1)'),
  });
  expect(wrap(cwd, "remeda --out methods.ts")).toMatch(/ groupBy, .*: the file would repeat more/);
  expect(wrap(cwd, "remeda chunk groupBy groupByProp --name Text --out methods.ts")).toMatch(
    /Array: chunk, groupBy\nLeft out:\n {2}groupByProp: TypeScript refuses it/,
  );
  expect(output(cwd)).toBe("2.0");
});

describe("where a name has two typings, the checker", () => {
  /** Each line with a comment has to be reported, and no other. */
  function expectFindings(cwd, lines) {
    writeFiles(cwd, { "main.ts": lines.join("\n") });
    const found = placesIn(augmented(cwd, "check").stdout).map((one) => Number(one.split(":")[1]));
    const expected = lines.flatMap((line, index) => (line.includes("//") ? [index + 1] : []));
    expect([tsc(cwd, "--noEmit"), found.sort((a, b) => a - b)]).toEqual(["", expected]);
  }

  test("tells a call of the built-in from one that only the library takes", () => {
    const cwd = project();
    wrap(cwd, "lodash-es map filter find every forEach padStart --out a.ts");
    expectFindings(cwd, [
      "export const rows = [{ ok: true }];",
      "rows.forEach((row) => row.ok); rows.map((row) => row.ok); rows.filter(Boolean);",
      'rows.find((row) => row.ok); rows.every(JSON.parse("")); "a".padStart(2);',
      'rows.map("ok"); // throws',
      "rows.filter({ ok: true }); // throws",
      "rows.find({ ok: true }); // throws",
      'rows.every("ok"); // throws',
      '"a".padStart(); // lacks an argument',
      "rows.map(); // lacks its function",
      "export const pluck = <T>(all: T[], key: keyof T) => all.map(key); // throws",
      "export const some = (test?: (row: object) => boolean) => rows.filter(test); // may throw",
      'export const other = (test: "ok" | (() => boolean)) => rows.filter(test); // may throw',
      "export const own = <F extends (row: object) => 1>(fn: F) => rows.map(fn);",
      `${USING} import { LodashEs } from "./a.js";`,
      "{ using(LodashEs); rows.map((row) => row.ok); }",
      "{ using(LodashEs); rows.map((row) => row.ok, rows); } // lodash takes no this",
    ]);
  });

  test("reports a call of the built-in that its active replacement is not for", () => {
    const cwd = project({ "lists.ts": REPLACEMENTS });
    expect(wrap(cwd, "./lists.ts at shift sort trim --out a.ts")).toContain(
      "replace the built-in's own: Array.at, Array.shift, Array.sort, String.trim. Run tsc",
    );
    expectFindings(cwd, REPLACED_CALLS);
  });

  test("leaves alone a right call with type arguments, on a union or with a default", () => {
    const cwd = project();
    wrap(cwd, "lodash-es map reduce Array.indexOf --out a.ts");
    expectFindings(cwd, [
      'import { refinement, using } from "augmented"; import { LodashEs } from "./a.js";',
      "declare global { interface Array<T> { join(a: string, b: string): string; slice(range: [number, number]): T[] } }",
      'const Mine = refinement(Array, { join: (a = ",", b?: string) => a, slice: (range: [number, number]) => [] });',
      "using(LodashEs, Mine);",
      "[1].reduce<number>((a, b) => a + b, 0); [1].map<string>(String); [1].join();",
      'export const place = (text: string | string[]) => text.indexOf("a");',
      "export const rest = (list: readonly number[]) => list.slice(1); // is no range",
    ]);
  });

  test("never fixes a call that the built-in or a record's entry answers today", () => {
    const main = `${LOG}
      const [date, hooks] = [new Date(2026, 0, 1), {} as Record<string, (() => 1) | undefined>];
      console.log(date.addDays(1).getDate());
      date.setHours(5);
      console.log([2, 1].sortBy());
      console.log(date.getHours(), hooks.size?.());`;
    const typedAmiss = "export const last = [5, 6].at(-1);";
    const cwd = project({ "main.ts": main, "last.ts": typedAmiss });
    wrap(cwd, "date-fns addDays setHours --out a.ts");
    wrap(cwd, "lodash-es sortBy Object.size Array.at --out b.ts");
    const { stdout } = augmented(cwd, "check", "--fix");
    expect(placesIn(stdout)).toEqual(
      ["last.ts:1:28", "main.ts:3:24", "main.ts:5:26"].map((place) => `${place} inactive-method`),
    );
    expect(stdout).toContain(
      '"at" is typed here as that of LodashEs, but the built-in one would run',
    );
    expect([read(cwd, "main.ts"), read(cwd, "last.ts")]).toEqual([main, typedAmiss]);
  });

  test("reports a call that the active method does not take, or answers with another type", () => {
    const cwd = project({
      "loose.ts": `export function parse(text: string): Record<string, unknown>;
        export function parse(text: string, depth: number): Record<string, unknown>;
        export function parse() { return {}; }`,
      "rows.ts": "export const parse = (text: string): { rows: unknown[] } => ({ rows: [] });",
    });
    wrap(cwd, "lodash-es truncate --out a.ts");
    wrap(cwd, "./loose.ts --out b.ts");
    wrap(cwd, "./rows.ts parse --out c.ts");
    expectFindings(cwd, [
      `${USING} import { LodashEs } from "./a.js"; import { Loose } from "./b.js";`,
      'import "augmented/refinements/strings/truncate"; using(LodashEs, Loose);',
      '"abc".truncate({ length: 2 }); "a".parse(1);',
      '"abc".truncate(2); // lodash would ignore the number',
      '"a".parse().rows; // has no rows',
    ]);
  });
});
