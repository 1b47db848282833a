// The ways in which a program puts a method on a prototype for good.
import {
  calleeName,
  isCall,
  isMember,
  isWritten,
  nameOf,
  staticName,
  type Path,
} from "../compiler/syntax.js";
import { KNOWN_FEATURES, targetsOf } from "./known.js";
import type { Given, Source } from "./source.js";

/** A `/*` that nothing closes is in a string. It matches all the same, lest each be searched to the end. */
const COMMENTS = /\/\*[^]*?(?:\*\/|(?![^]))|^[ \t]*\/\/.*/gm;
const isUnclosed = (comment: string): boolean =>
  comment.startsWith("/*") && !comment.endsWith("*/");
const GLOBAL_IMPORT = /\b(?:import|require)\s*(?:\(\s*)?["']augmented\/([\w/-]+)["']/g;

/** By the text alone, since any file of the program may have one, a dependency's too. */
export function globalImportsIn(text: string): Given[] {
  if (!text.includes("augmented/")) return [];
  const code = text.replace(COMMENTS, (comment) => (isUnclosed(comment) ? comment : ""));
  return Array.from(code.matchAll(GLOBAL_IMPORT), ([, path]) => {
    const prefix = `augmented/refinements/${path === "all" ? "" : `${path}/`}`;
    const refinements = KNOWN_FEATURES.filter(({ exported }) =>
      `${exported!.specifier}/`.startsWith(prefix),
    );
    return { refinements, isOpaque: false };
  });
}

/** With `augment`, and by hand. */
export function installsIn(source: Source): Given[] {
  const byHand = source.module.parsed.members.flatMap((path) => {
    const name = nameDefinedOn(path);
    const names = name ? [{ name, isAccessor: false, namespaces: "none" as const }] : undefined;
    return names ? [{ names, targets: targetsOf(path.node) }] : [];
  });
  return [
    ...source.callsOf("augment").map((call) => source.given(call.node.arguments.slice(0, 1), call)),
    ...(byHand.length > 0 ? [{ refinements: byHand, isOpaque: false }] : []),
  ];
}

/** The name in `Class.prototype.name = …` or `defineProperty(Class.prototype, "name", …)`. */
function nameDefinedOn({ node, parent }: Path): string | undefined {
  if (!isMember(node) || nameOf(node) !== "prototype") return undefined;
  const above = parent!.node;
  if (isMember(above)) return isWritten(parent!) ? nameOf(above) : undefined;
  const key = isCall(above) && calleeName(above) === "defineProperty" && above.arguments[1];
  return key ? staticName(key, true) : undefined;
}
