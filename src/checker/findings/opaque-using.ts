import { leavesOf } from "../../compiler/2-analyse/usings.js";
import type { Finding } from "../finding.js";
import type { Source } from "../source.js";

const MESSAGE =
  "The compiler cannot work out which names this refines, so it rewrites every call below and " +
  "refuses getters. Give using() a constant refinement or list that nothing changes.";

export function opaqueUsings(source: Source): Finding[] {
  return source.callsOf("using").flatMap((call) =>
    leavesOf(call.node.arguments)
      .filter((leaf) => !source.valueOf(leaf, call))
      .map(({ start, end }): Finding => ({
        kind: "opaque-using",
        start: start!,
        end: end!,
        message: MESSAGE,
      })),
  );
}
