import type ts from "typescript";
import { Project } from "../../../checker/project.js";
import type { Problem, Typings } from "../../../wrap/typings.js";
import { LOOSE_OPTIONS } from "../../shared/loose-options.js";
import {
  configAt,
  startApi,
  type Config,
  type NativeProject,
  type Snapshot,
} from "../../shared/native-api.js";
import { dialectFor7 } from "../../shared/oracle-7.js";
import { oracleFor } from "../../shared/oracles/oracle-for.js";
import { readingOnce, readUnmarked } from "../../shared/read-text.js";
import type { Listing, Programs } from "./listing.js";

// This package is built with an older TypeScript, so what differs is declared here.
type Diagnostic = { pos: number; text: string };
type Diagnostics = (file: string) => readonly Diagnostic[];

interface Native {
  getSyntacticDiagnostics: Diagnostics;
  getSemanticDiagnostics: Diagnostics;
  resolveName(name: string, meaning: number, at?: ts.Node): ts.Symbol | undefined;
  getExports(): ReadonlyMap<string, ts.Symbol>;
}

const native = (value: object): Native => value as Native;

const problemOf = ({ pos, text }: Diagnostic): Problem => ({ start: pos, text });

/** For TypeScript 7. `sync` is the module `typescript/sync`. */
export function nativePrograms(sync: object): Programs {
  const api = startApi(sync, { cwd: process.cwd() });
  const onDisk = readingOnce(readUnmarked);
  let snapshot: Snapshot | undefined;

  function listingOf({ errors, options, fileNames, projectReferences = [] }: Config): Listing {
    return {
      errors,
      files: fileNames,
      references: projectReferences.map(({ path }) => path),
      open(file, text) {
        const rootFiles = [...new Set([...fileNames, file])];
        const last = snapshot;
        snapshot = api.createSnapshot({
          createPrograms: [{ rootFiles, compilerOptions: options, options: { projectReferences } }],
          fileSystem: { kind: "layer", files: { [file]: text } },
        });
        last?.dispose();
        const [project] = snapshot.getProjects();
        return typingsOf(sync, project, (name) => (name === file ? text : onDisk(name)));
      },
    };
  }
  return {
    listed: (config) => listingOf(configAt(api, config)),
    loose(configDirectory) {
      const json = { compilerOptions: LOOSE_OPTIONS, files: [] };
      const { options } = api.parseJsonConfigFileContent(json, { configDirectory });
      return listingOf({ errors: [], options, fileNames: [] });
    },
    close: () => api.close(),
  };
}

function typingsOf(sync: object, opened: NativeProject, textOf: Typings["textOf"]): Typings {
  const dialect = dialectFor7(sync, opened, textOf);
  const program = native(opened.program);
  let project: Project | undefined;
  return {
    ...dialect,
    enums: sync as Typings["enums"],
    project: () => (project ??= new Project(oracleFor(dialect))),
    syntaxErrorsIn: (file) => program.getSyntacticDiagnostics(file).map(problemOf),
    typeErrorsIn: (file) => program.getSemanticDiagnostics(file).map(problemOf),
    symbolNamed: (name, meaning, at) => native(opened.checker).resolveName(name, meaning, at),
    assignedExportOf: (module) => native(module).getExports().get("export="),
  };
}
