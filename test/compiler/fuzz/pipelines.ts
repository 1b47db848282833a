// Each pipeline turns a program's source into a script that Node runs, or throws.
import * as swc from "@swc/core";
import * as esbuild from "esbuild";
import { minify } from "terser";
import ts from "typescript";

const TARGET = "es2022";

function transpile(source, { file, decorators }) {
  if (file.endsWith(".js")) return source;
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName: file,
    reportDiagnostics: true,
    compilerOptions: {
      module: "commonjs",
      target: TARGET,
      jsx: "react",
      allowJs: true,
      experimentalDecorators: decorators === "experimental",
    },
  });
  if (diagnostics.length === 0) return outputText;
  const messages = diagnostics.map((one) => ts.flattenDiagnosticMessageText(one.messageText, " "));
  throw new SyntaxError(messages.join(" "));
}

// Several pipelines start with the same slow step.
let latest = {};
function lower(source, program) {
  if (latest.source !== source || latest.program !== program) {
    latest = { source, program, lowered: transpile(source, program) };
  }
  return latest.lowered;
}

const withTerser = async (source) => (await minify(source, { toplevel: true, ecma: 2020 })).code;

async function withEsbuild(source, { file, decorators }) {
  const { code } = await esbuild.transform(source, {
    loader: file.split(".").at(-1),
    format: "cjs",
    target: TARGET,
    minify: true,
    logLevel: "silent",
    tsconfigRaw: { compilerOptions: { experimentalDecorators: decorators === "experimental" } },
  });
  return code;
}

function withSwc(source, { file, decorators }) {
  const hasJsx = file.endsWith("x");
  const parser = file.includes(".ts")
    ? { syntax: "typescript", tsx: hasJsx, decorators: Boolean(decorators) }
    : { syntax: "ecmascript", jsx: hasJsx };
  const transform =
    decorators === "standard" ? { decoratorVersion: "2023-11" } : { legacyDecorator: true };
  return swc.transformSync(source, {
    swcrc: false,
    minify: true,
    module: { type: "commonjs" },
    jsc: { parser, transform, target: TARGET, minify: { compress: true, mangle: true } },
  }).code;
}

const afterLowering = (tool) => (source, program) =>
  tool(lower(source, program), { file: "lowered.js" });

/** TypeScript's transpile, or nothing at all for a .js file. */
export const PLAIN = "plain";

export const PIPELINES = {
  [PLAIN]: lower,
  "plain, then terser": afterLowering(withTerser),
  "plain, then esbuild": afterLowering(withEsbuild),
  "plain, then swc": afterLowering(withSwc),
  esbuild: withEsbuild,
  swc: withSwc,
};

/** A .js file is not lowered, so two of the pipelines would repeat two others. */
export const pipelinesFor = ({ file }) =>
  Object.keys(PIPELINES).filter((name) => !file.endsWith(".js") || name.startsWith(PLAIN));
