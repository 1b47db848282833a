// Text on which a pattern could backtrack. Each is so large that only a linear scan ever ends.
import { refinement } from "augmented";
import { compile, IMPORTS, run } from "../support/lexical";

const MANY = 200_000;
const USING = `${IMPORTS} using(Tieable); [].tie(0);`;
const isCompiled = (source, file = "a.js") => !compile(source, file).code.includes("[].tie(0)");

test.each([
  [
    "comments after a line that ends in from",
    `// taken from\n${"/** @typedef {1} A */\n".repeat(MANY)}`,
  ],
  ["lines that end in from", "// from\n".repeat(MANY)],
  ["comments that mention the package", '// "augmented" or\n'.repeat(MANY)],
  ["one line that does", `//${' ("augmented"'.repeat(MANY)}\n`],
  ["blank lines", `require${"\r\n".repeat(MANY * 5)};`],
  ["strings that open a comment", `"${"from /* ".repeat(MANY)}";`],
])("%s", (_, text) => expect(isCompiled(text + USING)).toBe(true));

test.each(["\n", "\r\n", "\r", "\u2028"])("a comment inside require( ) that ends in %j", (end) => {
  const source = `require /* a */ ( // note${end} "augmented").using(A); [].tie(0);`;
  expect(isCompiled(source)).toBe(true);
});

test("thousands of using statements, each with its own hoisted function", () => {
  const lines = Array.from(
    { length: 5000 },
    (_, n) => `using(all.A); function f${n}() { return [${n}, 0].tie(0).x${n}?.(); }`,
  );
  expect(
    run(`const all = { A: Tieable };\n${lines.join("\n")}\nreturn [1, 2].tie(f0() ?? 0);`),
  ).toEqual([1, 0, 2]);
});

test.each([
  ["brackets in a pattern", `a = /${"[".repeat(MANY)}`],
  ["quotes", `'${"\\'".repeat(MANY)}`],
  ["comments", "/* ".repeat(MANY)],
  ["templates", `\`${"${a}".repeat(MANY)}`],
])("the search for super in a frozen method, among unclosed %s", (_, text) => {
  // After `) ` a slash is taken for a division, so what the pattern holds is read as code.
  const pattern = `if (0) /${text.replaceAll("/", "\\/").replaceAll("[", "\\[")}/;`;
  const methods = Object.freeze({ say: new Function(`"super"; ${pattern} // ${text}`) });
  expect(String(refinement(String, methods))).toBe("[object Refinement]");
});
