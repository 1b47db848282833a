import ts from "typescript";
import { compile } from "augmented/compiler";

export { compile };

export const IMPORTS = `const { using, refinement, statics, refine, augment } = require("augmented");
const { Tieable, Tappable, Augmented } = require("augmented/refinements/all");`;

export const evaluate = (code, scope = {}) =>
  new Function("require", "exports", ...Object.keys(scope), code)(
    require,
    {},
    ...Object.values(scope),
  );

/** Compiles and runs the body of a function, with the package's names imported. */
export const run = (body, scope = {}) => {
  const source = `"use strict"; ${IMPORTS}\n${body}`;
  return evaluate(compile(source, "input.js")?.code ?? source, scope);
};

/** Compiles a module of any syntax, lets TypeScript lower it, and returns its `result`. */
export function runModule(source, file, options = {}) {
  const compilerOptions = {
    module: "commonjs",
    target: "es2022",
    jsx: "react",
    allowJs: true,
    ...options,
  };
  const { outputText, diagnostics } = ts.transpileModule(compile(source, file)?.code ?? source, {
    fileName: file,
    compilerOptions,
    reportDiagnostics: true,
  });
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
  return evaluate(`${outputText.replace(/^#!.*/, "")}\nreturn exports.result;`);
}
