// A record of the files that a command is about to change, from which the changes can be taken back.
import fs from "node:fs";
import { join, relative, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";

export interface Change {
  readonly file: string;
  /** A new file has none. */
  readonly before: Buffer | undefined;
  readonly after: Buffer;
}

type Entry = [file: string, before: string | null, after: string];

const JOURNAL = /^\.augmented-(\d+)\.tmp$/;

/** Another command has long finished writing by then, so its process id must be in new hands. */
const PATIENCE_MS = 10_000;

export const journalIn = (home: string): string => join(home, `.augmented-${process.pid}.tmp`);

export function record(home: string, changes: readonly Change[]): void {
  const entries = changes.map(({ file, before, after }): Entry => [
    relative(home, file),
    before?.toString("base64") ?? null,
    after.toString("base64"),
  ]);
  fs.writeFileSync(journalIn(home), JSON.stringify(entries), { flag: "wx", mode: 0o600 });
}

/** Takes back what a killed command has left half done. Call it before reading the files. */
export async function recover(home: string): Promise<void> {
  for (const name of fs.readdirSync(home).filter((one) => JOURNAL.test(one))) {
    const journal = join(home, name);
    const writer = Number(JOURNAL.exec(name)![1]);
    const end = Date.now() + PATIENCE_MS;
    while (isRunning(writer) && fs.existsSync(journal) && Date.now() < end) await setTimeout(50);
    takeBack(changesIn(journal, home));
    fs.rmSync(journal, { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function changesIn(journal: string, home: string): Change[] {
  const text = contentOf(journal)?.toString() ?? "";
  // One that was cut short was cut before any file was touched.
  const entries: Entry[] = text.endsWith('"]]') ? JSON.parse(text) : [];
  return entries.map(([file, before, after]) => ({
    file: resolve(home, file),
    before: before === null ? undefined : Buffer.from(before, "base64"),
    after: Buffer.from(after, "base64"),
  }));
}

/** A file that someone else has written since is left as it is. */
export function takeBack(changes: readonly Change[]): void {
  for (const change of changes) {
    const { file, before } = change;
    const now = contentOf(file);
    if (!now || before?.equals(now) || !isOnItsWay(now, change)) continue;
    if (before) overwrite(file, before);
    else fs.rmSync(fs.realpathSync(file));
  }
}

/** Whether the bytes are what writing one content over the other leaves, wherever it is stopped. */
function isOnItsWay(now: Buffer, { before = Buffer.alloc(0), after }: Change): boolean {
  return (
    now.length >= Math.min(before.length, after.length) &&
    now.every((byte, at) => byte === before[at] || byte === after[at])
  );
}

export function contentOf(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** It stays the same file, with its links, its mode and its owner, and is never empty on the way. */
export function overwrite(file: string, bytes: Buffer): void {
  const descriptor = fs.openSync(file, fs.constants.O_WRONLY | fs.constants.O_CREAT);
  try {
    for (let at = 0; at < bytes.length;) at += fs.writeSync(descriptor, bytes, at);
    fs.ftruncateSync(descriptor, bytes.length);
  } finally {
    fs.closeSync(descriptor);
  }
}
