import { createRequire } from "node:module";
import { resolve } from "node:path";

/** Of the Next that is running. A config is not told, and `next build app` runs it from another folder. */
export function nextVersion(): string | undefined {
  const running = Object.keys(createRequire(import.meta.url).cache).find((file) =>
    LOADS_CONFIG.test(file),
  );
  for (const place of [running ?? [], resolve("package.json"), import.meta.url].flat()) {
    try {
      return createRequire(place)("next/package.json").version;
    } catch {
      // Next is not installed there.
    }
  }
  return undefined;
}

const LOADS_CONFIG = /[\\/]next[\\/]dist[\\/]/;
