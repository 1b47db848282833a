// Builds with Next's Turbopack, from what `npm run test:compat` has installed.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { scratchFile } from "./support.mjs";

const installed = (path) => resolve("test/compat/node_modules", path);

export const hasNext = existsSync(installed("next"));

/** The client's chunk that holds `entry`, in an app whose one page imports it. */
export function turbopackChunk(entry) {
  const cwd = dirname(entry);
  for (const name of ["next", "react", "react-dom"]) {
    const link = join(cwd, "node_modules", name);
    if (!existsSync(link)) symlinkSync(installed(name), link, "junction");
  }
  const root = JSON.stringify(resolve());
  const files = {
    "next.config.mjs": `import augmented from "augmented/plugin/next";
      export default augmented({ turbopack: { root: ${root} }, outputFileTracingRoot: ${root} });`,
    "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.jsx": `"use client"; import "../${basename(entry)}"; export default () => null;`,
  };
  for (const [name, text] of Object.entries(files)) scratchFile(join(cwd, name), text);
  rmSync(join(cwd, ".next"), { recursive: true, force: true });
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
  execFileSync(installed("node24/bin/node"), [installed("next/dist/bin/next"), "build"], {
    cwd,
    env,
    stdio: "pipe",
  });

  const folder = join(cwd, ".next/static/chunks");
  const chunks = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  return chunks.find((code) => code.includes("globalThis.calls"));
}
