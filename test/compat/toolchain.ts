import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { attempt, root } from "../support/node";
import { installed, scratch } from "./support";

export const NODE_24 = installed("node24/bin/node");
export const BUN = installed("bun/bin/bun.exe");

const QUIET = {
  NEXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  EXPO_NO_TELEMETRY: "1",
  EXPO_OFFLINE: "1",
  NG_CLI_ANALYTICS: "false",
  WRANGLER_SEND_METRICS: "false",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
};

export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "nodenext",
      sourceMap: true,
      rootDir: "src",
      outDir: "dist",
      skipLibCheck: true,
      types: ["node"],
      ...options,
    },
    include: ["src"],
  });

/** A project with the fixture app in src/. `extension` is how its files name each other. */
export function app(name, files, { type = "module", extension = ".js", kit = undefined } = {}) {
  const manifest = { "package.json": JSON.stringify({ name: "app", type }) };
  const cwd = scratch(`tools/${name}`, { ...manifest, "tsconfig.json": tsconfig(), ...files }, kit);
  cpSync(join(root, "test/package/fixtures/app"), join(cwd, "src"), {
    recursive: true,
    force: false,
  });
  for (const file of ["src/main.ts", "src/report.ts"].map((path) => join(cwd, path))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll('.js"', `${extension}"`));
  }
  return cwd;
}

/** As in a user's terminal: with the tools on the path, and with no sign of this test run. */
export function environment(node = process.execPath, cwd = "") {
  const { JEST_WORKER_ID: _, NODE_ENV: __, ...env } = process.env;
  const [kit] = cwd.match(/.*\/kits\/[^/]+/) ?? [];
  const tools = [...(kit ? [kit] : []), __dirname, root].map((one) =>
    join(one, "node_modules/.bin"),
  );
  const folders = [dirname(node), ...tools, env.PATH];
  return { ...env, ...QUIET, PATH: folders.join(delimiter) };
}

/** Runs a command line that has to succeed, and returns all that it printed. */
export function shell(line, cwd, node?) {
  const { status, stdout, stderr } = attempt("bash", ["-c", line], {
    cwd,
    env: environment(node, cwd),
  });
  if (status !== 0) throw new Error(`${line} exited with ${status}\n${stdout}\n${stderr}`);
  return stdout + stderr;
}

/** The line of JSON that the app prints, among whatever a tool prints. */
export const reportIn = (output) => output.match(/\{"results".*\}/)?.[0] ?? output;
