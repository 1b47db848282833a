// Compiles or only parses files, alone in this process, and prints what that took:
// node compile-one.mjs <compile|parse> <ms|memory> <file>…
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const [who, figure, ...files] = process.argv.slice(2);

/** Those that src/compiler/1-parse/parse.ts gives for a .ts file. */
const PARSER_OPTIONS = {
  sourceType: "unambiguous",
  plugins: [
    "typescript",
    "decorators-legacy",
    "decoratorAutoAccessors",
    "deprecatedImportAssert",
    "deferredImportEvaluation",
    "sourcePhaseImports",
    "explicitResourceManagement",
  ],
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
  allowUndeclaredExports: true,
  attachComment: false,
  createParenthesizedExpressions: true,
  errorRecovery: false,
};

const LOADERS = {
  async compile() {
    const { compile } = await import("augmented/compiler");
    return (source, file) => compile(source, file).code;
  },
  async parse() {
    const { parse } = createRequire(import.meta.url)("../dist/vendor/parser.cjs");
    return (source) => parse(source, PARSER_OPTIONS);
  },
};

const sources = files.map((file) => readFileSync(file, "utf8"));
const start = performance.now();
const work = await LOADERS[who]();
sources.forEach((source, index) => work(source, files[index]));
console.log(figure === "ms" ? performance.now() - start : process.resourceUsage().maxRSS / 1024);
