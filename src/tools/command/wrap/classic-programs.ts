import type ts from "typescript";
import type { Problem, Typings } from "../../../wrap/typings.js";
import { configErrorOf } from "../../shared/config-error.js";
import { LOOSE_OPTIONS } from "../../shared/loose-options.js";
import { dialectOf, projectFor } from "../../shared/oracle.js";
import { hostFor, parsedConfig, type ParsedConfig } from "../loader.js";
import type { Listing, Programs } from "./listing.js";

/** For TypeScript 5 and 6. */
export function classicPrograms(typescript: typeof ts): Programs {
  function listingOf({ errors, options, fileNames, projectReferences }: ParsedConfig): Listing {
    const host = hostFor(typescript, options);
    const parsed = new Map<string, ts.SourceFile | undefined>();
    return {
      errors,
      files: fileNames,
      references: projectReferences.map(({ path }) => path),
      open(file, text) {
        const getSourceFile: typeof host.getSourceFile = (name, format) => {
          if (name === file) return typescript.createSourceFile(name, text, format);
          if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, format));
          return parsed.get(name);
        };
        const rootNames = [...new Set([...fileNames, file])];
        const settings = {
          rootNames,
          options,
          projectReferences,
          host: { ...host, getSourceFile },
        };
        return typingsOf(typescript, typescript.createProgram(settings));
      },
    };
  }
  return {
    listed: (config) => listingOf(parsedConfig(typescript, config)),
    loose(folder) {
      const { options } = typescript.convertCompilerOptionsFromJson(LOOSE_OPTIONS, folder);
      return listingOf({ errors: [], options, fileNames: [], projectReferences: [] });
    },
    close() {},
  };
}

function typingsOf(typescript: typeof ts, program: ts.Program): Typings {
  const dialect = dialectOf(typescript, program);
  const problemOf = (one: ts.Diagnostic): Problem => ({
    start: one.start!,
    text: configErrorOf(typescript, one).text,
  });
  return {
    ...dialect,
    enums: typescript,
    project: () => projectFor(typescript, program),
    syntaxErrorsIn: (file) =>
      program.getSyntacticDiagnostics(program.getSourceFile(file)).map(problemOf),
    typeErrorsIn: (file) =>
      program.getSemanticDiagnostics(program.getSourceFile(file)).map(problemOf),
    symbolNamed: (name, meaning, at) => dialect.checker.resolveName(name, at, meaning, false),
    assignedExportOf: ({ exports }) => exports?.get(typescript.InternalSymbolName.ExportEquals),
  };
}
