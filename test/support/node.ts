import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const root = join(__dirname, "../..");

/** Runs a command, and returns its status and what it printed. */
export function attempt(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 280_000,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a command that has to succeed, and returns its output. */
export function run(command, args, options = {}) {
  const { status, stdout, stderr } = attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} exited with ${status}\n${stdout}\n${stderr}`);
  return stdout.trim();
}

export const node = (args, options = {}) => run(process.execPath, args, options);

/** Runs an ES module in a process of its own, away from jest's realm, and parses what it prints. */
export const inNode = (source, flags = []) =>
  JSON.parse(node([...flags, "--input-type=module", "--eval", source]));

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text as string);
  }
  return folder;
}

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), "augmented-"));
