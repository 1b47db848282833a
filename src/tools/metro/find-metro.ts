import { createRequire } from "node:module";
import { isAbsolute, join } from "node:path";

const BUNDLER_FILE = /[\\/]metro[\\/]src[\\/]Bundler\.js$/;

/** The file of the class `Bundler`, in each copy of Metro that may run this config. */
export function bundlerFiles(root: string, transformerPath: string): string[] {
  const load = createRequire(isAbsolute(transformerPath) ? transformerPath : join(root, "_"));
  // With pnpm a project cannot reach Metro by name, but the command that reads the config has loaded it.
  const files = Object.keys(load.cache).filter((file) => BUNDLER_FILE.test(file));
  const failures: unknown[] = [];
  // Expo brings its own copy, and loads it late.
  for (const name of ["@expo/metro/metro/Bundler", "metro/private/Bundler"]) {
    try {
      files.push(load.resolve(name));
    } catch (error) {
      failures.push(error);
    }
  }
  if (files.length > 0) return files;
  throw new AggregateError(failures, `augmented/plugin/metro cannot find Metro from ${root}.`);
}
