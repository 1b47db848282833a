import type { Statement } from "@babel/types";
import { dirname, join } from "node:path";
import type { Host } from "./host.js";
import type { Module } from "./value.js";

/** Whether the file runs as an ES module, or is written as one for a later compiler to convert. */
export function isModule({ file, parsed }: Module, host: Host): boolean {
  const { program, globals } = parsed;
  if (/\.m[jt]s$/.test(file) || program.body.some(isModuleSyntax)) return true;
  const isRequiring =
    globals.has("require") || program.body.some(({ type }) => type === "TSImportEqualsDeclaration");
  if (/\.c[jt]s$/.test(file) || isRequiring) return false;
  // It has only `import()`, which both formats allow.
  return program.sourceType === "module" || isInModulePackage(dirname(file), host);
}

function isModuleSyntax(statement: Statement): boolean {
  const kind =
    "importKind" in statement
      ? statement.importKind
      : "exportKind" in statement && statement.exportKind;
  return (
    /^(Import|Export\w+)Declaration$/.test(statement.type) && kind !== "type" && kind !== "typeof"
  );
}

function isInModulePackage(folder: string, host: Host): boolean {
  const text = host.read(join(folder, "package.json"));
  if (text !== undefined) return /"type"\s*:\s*"module"/.test(text);
  return dirname(folder) !== folder && isInModulePackage(dirname(folder), host);
}
