// enhanced-resolve, taking and giving plain paths.
import type { ResolveOptions, Resolver, ResolverFactory } from "enhanced-resolve";
import fs from "node:fs";
import { library } from "../../compiler/libraries.js";

const resolvers = new Map<string, Resolver>();

/** A `?` or a `#` in `request` is part of a name. It remembers nothing about the disk. */
export function lookUp(
  request: string,
  folder: string,
  options: Partial<ResolveOptions>,
): string | undefined {
  const key = JSON.stringify(options);
  if (!resolvers.has(key)) {
    const { createResolver } = library<typeof ResolverFactory>("resolver");
    const system = { fileSystem: fs as never, useSyncFileSystemCalls: true };
    resolvers.set(key, createResolver({ ...options, ...system } as never));
  }
  let found: string | undefined;
  const escaped = request.replace(/(?!^)[?#]/g, "\0$&");
  try {
    resolvers.get(key)!.resolve({}, folder, escaped, {}, (_error, _text, result) => {
      found = result?.path || undefined;
    });
  } catch {
    // A request that it cannot parse leads to no file, like any other that fails.
  }
  return found;
}

/** The path with its links followed, or as it is if there is no such file. */
export function realPathOf(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch {
    return path;
  }
}
