// The part of `typescript/sync` that opens projects. This package is built with an older TypeScript.
import type { ConfigError } from "./config-error.js";

export interface NativeProject {
  readonly configFileName?: string;
  readonly program: object;
  readonly checker: object;
}

export interface Snapshot {
  getProjects(): NativeProject[];
  update(params: object): Snapshot;
  dispose(): void;
}

export interface Config {
  readonly options: object;
  readonly errors: readonly ConfigError[];
  readonly fileNames: string[];
  readonly projectReferences?: { path: string }[];
}

export interface Api {
  parseConfigFile(file: string): Config;
  readConfigFile(file: string): { error?: ConfigError };
  parseCommandLine(args: string[]): unknown;
  parseJsonConfigFileContent(json: object, where: { configDirectory: string }): { options: object };
  createSnapshot(params: object): Snapshot;
  close(): void;
}

/** `sync` is the module `typescript/sync`. This starts a process. */
export function startApi(sync: object, options: { cwd: string; fs?: object }): Api {
  const { API } = sync as { API: new (options: object) => Api };
  return new API(options);
}

/** `parseConfigFile` alone passes over syntax errors, and gives what it could read. */
export function configAt(api: Api, file: string): Config {
  const { error } = api.readConfigFile(file);
  const config = api.parseConfigFile(file);
  return error ? { ...config, errors: [error] } : config;
}

/** A snapshot has the projects that the config refers to as well. */
export function ownProjectIn(snapshot: Snapshot, config: string | undefined): NativeProject {
  const projects = snapshot.getProjects();
  return projects.find(({ configFileName }) => configFileName === config) ?? projects[0];
}
