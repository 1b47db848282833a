import { fileURLToPath } from "node:url";

/** Metro loads its transformers with `require`, so they are the CommonJS ones in either format. */
export function pathOf(module: "worker" | "babel-transformer"): string {
  return fileURLToPath(new URL(`../../../../cjs/src/tools/metro/${module}.js`, import.meta.url));
}
