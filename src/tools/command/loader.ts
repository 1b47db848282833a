import type ts from "typescript";
import type { Project, Settings } from "../../checker/project.js";
import { configErrorOf, type ConfigError } from "../shared/config-error.js";
import { projectFor } from "../shared/oracle.js";

export interface Loaded {
  readonly errors: readonly ConfigError[];
  readonly references: readonly string[];
  readonly project: Project;
  close?(): void;
}

/** Makes the program of a tsconfig.json. */
export type Loader = (config: string) => Loaded;

export interface ParsedConfig {
  readonly errors: readonly ConfigError[];
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  readonly projectReferences: readonly ts.ProjectReference[];
}

export function classicLoader(typescript: typeof ts, settings: Settings): Loader {
  return (config) => {
    const { errors, options, fileNames, projectReferences } = parsedConfig(typescript, config);
    const host = hostFor(typescript, options);
    return {
      errors,
      references: projectReferences.map(({ path }) => path),
      project: projectFor(
        typescript,
        typescript.createProgram({ rootNames: fileNames, options, projectReferences, host }),
        settings,
      ),
    };
  };
}

export function parsedConfig(typescript: typeof ts, config: string): ParsedConfig {
  const problems: ts.Diagnostic[] = [];
  const system = {
    ...typescript.sys,
    onUnRecoverableConfigFileDiagnostic: (problem: ts.Diagnostic) => problems.push(problem),
  };
  const parsed = typescript.getParsedCommandLineOfConfigFile(config, undefined, system);
  const { options = {}, fileNames = [], projectReferences = [] } = parsed ?? {};
  problems.push(...(parsed ? typescript.getConfigFileParsingDiagnostics(parsed) : []));
  const errors = problems.map((one) => configErrorOf(typescript, one));
  return { errors, options, fileNames, projectReferences };
}

/** As in an editor, a referenced project is read from its source, and need not have been built. */
export function hostFor(typescript: typeof ts, options: ts.CompilerOptions): ts.CompilerHost {
  return Object.assign(typescript.createCompilerHost(options), {
    useSourceOfProjectReferenceRedirect: () => true,
  });
}
