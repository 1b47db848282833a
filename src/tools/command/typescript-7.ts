// The checker's oracle for TypeScript 7, which runs in a process of its own.
import type { Oracle, Place } from "../../checker/oracle.js";
import { Project } from "../../checker/project.js";
import {
  needsExtensions,
  shapeOf,
  readUnmarked,
  withResolver,
  type Types,
} from "../shared/oracle.js";
import type { Loaded, Loader } from "./loader.js";

/** The part of `typescript/sync` that is used. This package is built with an older TypeScript. */
export interface Api {
  parseConfigFile(file: string): {
    errors: { text: string }[];
    options: { module?: number };
    projectReferences?: { path: string }[];
  };
  createSnapshot(params: { openProjects: string[] }): {
    getProjects(): { configFileName?: string; program: Program; checker: Checker }[];
  };
  close(): void;
}

interface Program {
  getSourceFileNames(): readonly string[];
}

interface Named {
  name?: Named;
  getStart(): number;
  getSourceFile(): { fileName: string };
}

interface Declared {
  declarations: readonly { path: string; resolve(): Named | undefined }[];
}

interface Checker extends Types<object, { getParameters(): readonly Declared[] }> {
  getSymbolAtPosition(file: string, positions: readonly number[]): (Declared | undefined)[];
  getTypeAtPosition(file: string, positions: readonly number[]): (object | undefined)[];
  getTypeOfSymbol(symbol: Declared): object;
  getPropertyOfType(type: object, name: string): Declared | undefined;
  isTypeAssignableTo(from: unknown, to: unknown): boolean;
}

const OWN_FILE = /(^|\/)lib(\.[\w.]+)?\.d\.ts$/;

export function loaderFor7(API: new (options: { cwd: string }) => Api): Loader {
  return (config): Loaded => {
    const api = new API({ cwd: process.cwd() });
    const close = (): void => api.close();
    const { errors, options, projectReferences = [] } = api.parseConfigFile(config);
    const projects = api.createSnapshot({ openProjects: [config] }).getProjects();
    const { program, checker } =
      projects.find(({ configFileName }) => configFileName === config) ?? projects[0];
    return {
      errors: errors.map(({ text }) => text),
      references: projectReferences.map(({ path }) => path),
      project: new Project(oracleFor(program, checker, options.module)),
      close,
    };
  };
}

function oracleFor(program: Program, checker: Checker, module: number | undefined): Oracle {
  const texts = new Map<string, string | undefined>();
  const placesOf = ({ declarations }: Declared = { declarations: [] }): Place[] =>
    declarations.some(({ path }) => OWN_FILE.test(path))
      ? []
      : declarations.flatMap((handle) => {
          const node = handle.resolve();
          return node
            ? [{ file: node.getSourceFile().fileName, position: (node.name ?? node).getStart() }]
            : [];
        });
  return withResolver({
    files: program.getSourceFileNames().filter((file) => !OWN_FILE.test(file)),
    needsExtensions: needsExtensions(module),
    textOf: (file) => (texts.has(file) ? texts : texts.set(file, readUnmarked(file))).get(file),
    declarationsAt: (file, positions) =>
      positions.length > 0
        ? checker
            .getSymbolAtPosition(file, positions)
            .map((symbol) => placesOf(symbol ?? undefined))
        : [],
    shapeAt({ file, position }) {
      const [symbol] = checker.getSymbolAtPosition(file, [position]);
      return (
        symbol &&
        shapeOf(checker.getTypeOfSymbol(symbol), checker, (signature) =>
          signature.getParameters().map((one) => checker.getTypeOfSymbol(one)),
        )
      );
    },
    hasMember({ file, position }, name) {
      const [type] = checker.getTypeAtPosition(file, [position]);
      return !type || !!checker.getPropertyOfType(type, name);
    },
    isAssignable: (from, to) => checker.isTypeAssignableTo(from.handle, to.handle),
  });
}
