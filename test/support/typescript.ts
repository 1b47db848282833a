import { join } from "node:path";
import ts from "typescript";
import { root } from "./node";

export const strict = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

const parsed = new Map();

/** `virtual` adds files that are not on the disk. */
export function programOf(files, options = {}, virtual = {}) {
  const settings = { ...strict, skipDefaultLibCheck: true, ...options };
  const host = ts.createCompilerHost(settings);
  const { getSourceFile, readFile, fileExists } = host;
  host.readFile = (name) => virtual[name] ?? readFile(name);
  host.fileExists = (name) => name in virtual || fileExists(name);
  host.getSourceFile = (name, ...rest) => {
    // What is installed or built does not change while the tests run.
    if (!/\/(node_modules|dist)\//.test(name)) return getSourceFile(name, ...rest);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  return ts.createProgram(files, settings, host);
}

/** What the real compiler says of a program. */
export function diagnostics(...args) {
  const host = ts.createCompilerHost(strict);
  return ts.getPreEmitDiagnostics(programOf(...args)).map((one) => ts.formatDiagnostic(one, host));
}

/** What an editor would offer and show where `source` has a `|`. */
export function editorAt(source, folder = root) {
  const file = join(folder, "unsaved.ts");
  const read = (name) => (name === file ? source.replace("|", "") : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => strict,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: read,
    fileExists: (name) => name === file || ts.sys.fileExists(name),
  });
  const position = source.indexOf("|");
  return {
    completions: () =>
      service.getCompletionsAtPosition(file, position, {}).entries.map(({ name }) => name),
    hoverAt: (offset = position) => service.getQuickInfoAtPosition(file, offset),
  };
}
