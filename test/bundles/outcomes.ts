// What programs log, as they are written and as bundles. Many programs share each process.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { root } from "../support/node";

async function node(flags, script, args) {
  // Under jest's NODE_ENV, vite would not build for production.
  const { NODE_ENV: _, ...env } = process.env;
  const line = [...flags, join(__dirname, script), ...args];
  return (await promisify(execFile)(process.execPath, line, { cwd: root, env, maxBuffer: 1 << 28 }))
    .stdout;
}

const logsOf = async (entries, flags = []) =>
  JSON.parse(await node(flags, "run-each.mjs", entries));

export async function unbundledLogs(entries) {
  const logs = new Map();
  for (const [extension, flags] of [
    [".js", []],
    [".ts", ["--import", "tsx"]],
  ]) {
    const some = entries.filter((entry) => entry.endsWith(extension));
    const found = await logsOf(some, [...flags, "--import", "augmented/register"]);
    some.forEach((entry, index) => logs.set(entry, found[index]));
  }
  return entries.map((entry) => logs.get(entry));
}

export async function bundlesOf(tool, entries) {
  await node([], "build-each.mjs", [tool, ...entries]);
  const files = entries.map((entry) => join(dirname(entry), `${tool}.mjs`));
  const logs = await logsOf(files);
  return files.map((file, index) => ({ code: readFileSync(file, "utf8"), log: logs[index] }));
}
