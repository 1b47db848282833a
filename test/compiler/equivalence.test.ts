// Generated code has to do the same things in the same order, compiled or not.
// `npm run fuzz` goes on with new seeds.
import { refinement } from "augmented";
import { stop as stopEsbuild } from "esbuild";
import fc from "fast-check";
import { compile, evaluate } from "../support/lexical";
import { PLAIN } from "./fuzz/pipelines";
import { expressionProgram, KINDS, PLACES, wholeProgram } from "./fuzz/programs";
import { createCounts, describeMismatch, trial } from "./fuzz/trial";

const { seed: suiteSeed } = fc.readConfigureGlobal();

afterAll(() => stopEsbuild());

/** Fails at the first mismatch, since shrinking each of them would take long. */
async function expectNoMismatch(generate, usualRuns, pipelines) {
  const counts = createCounts();
  for (let run = 0; run < Number(process.env.RUNS ?? usualRuns); run++) {
    // Spread out, so that neighbouring values of SEED share no program.
    const seed = suiteSeed * 100_000 + run;
    const program = generate(seed);
    const mismatch = await trial(program, counts, pipelines);
    if (mismatch) throw new Error(await describeMismatch(seed, program, mismatch));
  }
  return counts;
}

const cases = Object.keys(KINDS).flatMap((kind) =>
  Object.keys(PLACES).map((place) => [kind, place]),
);

test.each(cases)("with %s, in %s", async (kind, place) => {
  const generate = (seed) => expressionProgram(seed, kind, place);
  const { programs, withoutThrow } = await expectNoMismatch(generate, 200, [PLAIN]);
  expect(withoutThrow / programs).toBeGreaterThan(0.3);
  expect(withoutThrow).toBeLessThan(programs);
});

test("whole programs, lowered and minified by real tools", async () => {
  const { programs, withoutThrow, compared, setAside } = await expectNoMismatch(wholeProgram, 80);
  expect(withoutThrow / programs).toBeGreaterThan(0.5);
  expect(compared / (compared + setAside)).toBeGreaterThan(0.75);
});

test("the fast lookup agrees with the general one, which computed names take", () => {
  const level = fc.record({
    refined: fc.nat(2),
    own: fc.constantFrom("none", "none", "method", "undefined"),
  });
  const { code } = compile(
    `require("augmented").using(refinements); const name = "say";
     return receivers.map((receiver) => [receiver.say?.(), receiver[name]?.()]);`,
    "a.js",
  );
  fc.assert(
    fc.property(
      fc.array(level, { maxLength: 5 }),
      fc.subarray([Object, String, Number, Function]),
      (levels, classes) => {
        const refinements = classes.map((Class) => refinement(Class, { say: () => Class.name }));
        const receivers = ["", 1, true, () => {}, Object.create(null), {}];
        levels.forEach(({ refined, own }, depth) => {
          const object = Object.create(receivers.at(-1));
          if (own !== "none") object.say = own === "method" ? () => `own ${depth}` : undefined;
          for (let n = 0; n < refined; n++)
            refinements.push(refinement(object, { say: () => `${depth}.${n}` }));
          receivers.push(object);
        });
        for (const [fast, general] of evaluate(code, { refinements, receivers }))
          expect(fast).toBe(general);
      },
    ),
    { numRuns: 500 },
  );
});
