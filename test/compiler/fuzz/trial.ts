import { compare, reference } from "./compare";
import { pipelinesFor } from "./pipelines";
import { shrink } from "./shrink";
import { render } from "./tree";

/** `compared` and `setAside` count a program once for each pipeline. */
export const createCounts = () => ({
  programs: 0,
  withoutThrow: 0,
  compared: 0,
  setAside: 0,
  mismatches: 0,
});

/** Adds the program to `counts`, and returns its first mismatch. */
export async function trial(program, counts, pipelines = pipelinesFor(program)) {
  const expected = await reference(program);
  // TypeScript moves parts of a decorated class to where `await`, `yield` or `super` cannot stand.
  // It also takes some `a ? (b)() : c => d`, and some `(a, b)` before a block, for an arrow function.
  if (expected.flaw && (program.decorators || expected.flaw.includes("'=>' expected"))) {
    counts.setAside += pipelines.length;
    return undefined;
  }
  if (expected.flaw) {
    throw new Error(
      `The generator is wrong: ${expected.flaw}\n${render(program.tree, "installed")}`,
    );
  }
  counts.programs++;
  if (expected.errors.length === 0) counts.withoutThrow++;

  let first;
  for (const pipeline of pipelines) {
    const result = await compare(program, expected, pipeline);
    counts[result.verdict === "set aside" ? "setAside" : "compared"]++;
    if (result.verdict !== "mismatch") continue;
    // A leaked name changes no behaviour, so it must not hide what a minifier does.
    first = result;
    if (result.fault !== "generated name") break;
  }
  if (first) counts.mismatches++;
  return first;
}

/** Shrinks the program while it keeps that fault, and says what is left. */
export async function describeMismatch(seed, program, mismatch) {
  let smallest = mismatch;
  await shrink(program.tree, async () => {
    const expected = await reference(program);
    if (expected.flaw) return false;
    const result = await compare(program, expected, mismatch.pipeline);
    if (result.fault !== mismatch.fault) return false;
    smallest = result;
    return true;
  });
  const language = [program.file, program.decorators && `${program.decorators} decorators`];
  return [
    `seed ${seed}, ${language.filter(Boolean).join(", ")}, pipeline "${smallest.pipeline}"`,
    `${smallest.fault}: ${smallest.detail}`,
    render(program.tree, "compiled"),
  ].join("\n");
}
