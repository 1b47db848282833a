import type { Node } from "@babel/types";
import type { Compiled, ParseFailure } from "../../compiler/compile.js";
import { compileFile, refuseRelayed } from "../shared/compile-file.js";
import { noticesOf } from "../shared/notices.js";
import { restorePositions } from "./restore-positions.js";
import type { Babel, BabelFile, Guide } from "./shapes.js";
import { textOf, type Text } from "./text.js";
import { placeAddedFunctions } from "./under-metro.js";

const IS_DONE = "augmented:isDone";

/** Replaces the file's program with the compiled one, before any plugin's visitor sees it. */
export function compileTree(file: BabelFile, babel: Babel, guide: Guide): void {
  if (file.get(IS_DONE)) return;
  file.set(IS_DONE, true);
  // Code with no name gets the widest grammar.
  const name = file.opts.filename ?? "unknown.tsx";
  if (!mayHaveRegion(file.ast.program, babel)) return refuseRelayed(file.code, name, guide);

  const text = textOf(file, babel);
  const compiled = compileText(text, name, guide);
  if (!compiled) return;
  const warnings = compiled.warnings.map((warning) => {
    const place = text.origins?.placeOf({ line: warning.line, column: warning.column - 1 });
    return place ? { ...warning, line: place.line, column: place.column + 1 } : warning;
  });
  noticesOf({ ...compiled, warnings }, text.source, name, guide.resolve).forEach(guide.notify);

  const tree = restorePositions(text.parse(compiled.code), compiled, text.source);
  text.origins?.restore(tree);
  const { body, directives } = tree.program;
  Object.assign(file.ast.program, { body, directives });
  // Flow's parser ties no comment to a node, so none is in the text. Plugins look for pragmas in this list.
  if (tree.comments?.length) file.ast.comments = tree.comments;
  if (tree.tokens) file.ast.tokens = tree.tokens;
  if (guide.isMetro) placeAddedFunctions(file, babel);
  file.scope.crawl();
}

/** Asks the tree, since the code may be missing or older. */
function mayHaveRegion(program: Node, { types }: Babel): boolean {
  let [hasPackage, hasName] = [false, false];
  types.traverseFast(program, (node) => {
    const word = wordOf(node);
    hasPackage ||= word === "augmented";
    hasName ||= word === "using" || word === "refinement";
  });
  return hasPackage && hasName;
}

function wordOf(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "StringLiteral") return node.value;
  return node.type === "TemplateElement" ? node.value.raw : undefined;
}

function compileText({ source, origins }: Text, name: string, guide: Guide): Compiled | undefined {
  try {
    return compileFile(source, name, guide.resolve, guide.read);
  } catch (error) {
    const { loc, reason } = error as Partial<ParseFailure>;
    const place = loc && origins?.placeOf(loc);
    if (!place) throw error;
    const message = `${name}:${place.line}:${place.column + 1}: ${reason}`;
    throw Object.assign(new SyntaxError(message, { cause: error }), { loc: place, reason });
  }
}
