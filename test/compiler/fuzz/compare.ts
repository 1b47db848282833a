import { refine, refinement } from "augmented";
import { compile, evaluate } from "../../support/lexical";
import { PIPELINES, PLAIN } from "./pipelines";
import { render } from "./tree";
import { createWorld } from "./world";

const GENERATED_PREFIX = "_u$";

/** esbuild keeps its reasons in a list. */
const firstLine = (error) =>
  String(error?.errors?.[0]?.text ?? error?.message)
    .trim()
    .split("\n")[0];

/** Runs one side of the program. `refusal` is why it could not be built, or did not parse. */
async function outcome(program, side, pipeline) {
  let script;
  try {
    const source = render(program.tree, side);
    const input = side === "compiled" ? (compile(source, program.file)?.code ?? source) : source;
    script = await PIPELINES[pipeline](input, program);
    new Function(script);
  } catch (error) {
    return { refusal: firstLine(error), log: [], errors: [] };
  }

  const { globals, log, errors, caught, settle } = createWorld();
  async function execute() {
    try {
      // A minifier may give a variable the name of a global that it never saw, hence the function.
      // Strict mode keeps broken output from leaving globals for later programs.
      evaluate(`"use strict"; (() => {${script}\n})()`, globals);
    } catch (error) {
      caught(error);
    }
    await settle();
  }
  if (side === "compiled") await execute();
  else await refine(evaluate(`return ${program.installed}`, { ...globals, refinement }), execute);
  return { log, errors };
}

function difference(expected, actual) {
  if (actual.refusal) return { fault: "refused", detail: actual.refusal };
  const lines = expected.log.length > actual.log.length ? expected.log : actual.log;
  const index = lines.findIndex((_, index) => expected.log[index] !== actual.log[index]);
  if (index < 0) return undefined;
  const [wanted, got] = [expected, actual].map(({ log }) => log[index] ?? "the end");
  const thrown = got.startsWith("throw") ? ` (${actual.errors.map(firstLine).join("; ")})` : "";
  return { fault: "other log", detail: `entry ${index} is "${got}"${thrown}, not "${wanted}"` };
}

function leakedName({ errors }) {
  const message = errors.map(firstLine).find((text) => text.includes(GENERATED_PREFIX));
  return message && { fault: "generated name", detail: message };
}

/** What the program does under a global install. `flaw` says why it is no program to test with. */
export async function reference(program) {
  const expected = await outcome(program, "installed", PLAIN);
  // Minifiers assume that every variable exists, and shrinking removes declarations.
  const unbound = expected.errors.find((error) => error?.name === "ReferenceError");
  return { ...expected, flaw: expected.refusal ?? unbound?.message };
}

/** The verdict is "same", "mismatch", or "set aside" where the tools alone change the program. */
export async function compare(program, expected, pipeline) {
  const actual = await outcome(program, "compiled", pipeline);
  const found = difference(expected, actual) ?? (pipeline === PLAIN && leakedName(actual));
  if (!found) return { verdict: "same" };
  if (pipeline !== PLAIN && difference(expected, await outcome(program, "installed", pipeline))) {
    return { verdict: "set aside" };
  }
  return { verdict: "mismatch", pipeline, ...found };
}
