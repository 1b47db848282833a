// The compiler works on text, and Babel hands over a tree, which may have changed since it was parsed.
import type { File } from "@babel/types";
import { areEqual, pairNodes } from "./compare-trees.js";
import { Origins } from "./origins.js";
import type { Babel, BabelFile } from "./shapes.js";

export interface Text {
  readonly source: string;
  /** Parses with a grammar that suits the text. */
  parse(code: string): File;
  /** Only for a text that was generated from the tree. */
  readonly origins?: Origins;
}

const NO_CONFIG = { configFile: false, babelrc: false };

/** The tree may come from another parser, in which case the config need not name its syntax. */
const MORE_SYNTAX = [
  [],
  ...[[], ["decorators-legacy"]].flatMap((decorators) => [
    [["flow", { all: true, enums: true }], "jsx", ...decorators],
    ["typescript", "jsx", ...decorators],
    ["typescript", ...decorators],
  ]),
];

export function textOf(file: BabelFile, babel: Babel): Text {
  dropFlowTypeArguments(file, babel);
  return writtenText(file, babel) ?? generatedText(file, babel);
}

/** In the text of a JavaScript file, the compiler would take `f<T>(x)` for two comparisons. */
function dropFlowTypeArguments({ ast }: BabelFile, { types }: Babel): void {
  types.traverseFast(ast.program, (node) => {
    if ("typeArguments" in node && node.typeArguments?.type === "TypeParameterInstantiation")
      node.typeArguments = null;
  });
}

function writtenText(file: BabelFile, babel: Babel): Text | undefined {
  const parse = parserFor(file, babel, []);
  try {
    return areEqual(file.ast.program, parse(file.code).program)
      ? { source: file.code, parse }
      : undefined;
  } catch {
    // Another parser has read it, so its tree is all there is to go by.
    return undefined;
  }
}

function generatedText(file: BabelFile, babel: Babel): Text {
  const { code: source } = babel.transformFromAstSync(file.ast, "", {
    ...NO_CONFIG,
    compact: false,
    inputSourceMap: false,
  });
  let best: (Text & { misses: number }) | undefined;
  let failure: unknown;
  // A text may parse in several grammars. The right one gives the tree back.
  for (const syntax of MORE_SYNTAX) {
    const parse = parserFor(file, babel, syntax);
    try {
      const { pairs, misses } = pairNodes(file.ast.program, parse(source).program);
      if (!best || misses < best.misses)
        best = { source, parse, origins: new Origins(pairs), misses };
      if (misses === 0) break;
    } catch (error) {
      failure ??= error;
    }
  }
  if (best) return best;
  throw new SyntaxError(
    `augmented/plugin/babel cannot compile this file, since Babel's own parser does not read its syntax: ${(failure as Error).message}`,
    { cause: failure },
  );
}

function parserFor({ ast, opts }: BabelFile, babel: Babel, syntax: unknown[]): Text["parse"] {
  const parserOpts = {
    ...opts.parserOpts,
    sourceType: ast.program.sourceType,
    plugins: [...syntax, ...(opts.parserOpts.plugins ?? [])],
  };
  return (code) => babel.parseSync(code, { ...NO_CONFIG, parserOpts });
}
