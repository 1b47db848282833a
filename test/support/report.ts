/** Checks what the app in test/package/fixtures prints. */
export function expectReport(json, column = "[78]") {
  const { results, stack } = JSON.parse(json);
  expect(results).toEqual([[1, "x", 0, "x", 2], "HI.a", "undefined", false]);
  // The throw, and the call in the middle of a chain that led to it.
  expect(stack).toMatch(new RegExp(`report.ts:16:[^]*report.ts:15:${column}\\b`));
}

const bodies = [
  "list.tie(0)",
  "list?.slice().tie(0)",
  "list.tie?.(0)",
  "list[name](0)",
  "list.tie(0).last",
];

/** Ten functions with no branch, and a test that calls them all. */
export const COVERED = {
  "covered/ten.ts": [
    'import { refinement, using } from "augmented";',
    'import { Tieable } from "augmented/refinements/arrays/tie";',
    "declare global { interface Array<T> { last: T } }",
    'const name = "tie";',
    "const Last = refinement(Array, { get last(): unknown { return this.at(-1); } });",
    "using(Tieable, Last);",
    ...bodies.map((body, n) => `export function f${n}(list: number[]) {\n  return ${body};\n}`),
    ...bodies.slice(1, 4).map((body, n) => `export const g${n} = (list: number[]) => ${body};`),
    "export const h = (list: number[]) => new (class { tied = list.tie(0); })().tied;",
  ].join("\n"),
};
export const COVERING = `import * as ten from "../covered/ten";
  test("all", () => { for (const fn of Object.values(ten)) expect(fn([1, 2])).toBeDefined(); });`;
