// Each of jest's workers compiles the files that it needs, and they share only the cache's folder.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A run has the number of its main process, and a later one may get that number again. */
const MARK_LIFETIME_MS = 10 * 60_000;

/** Whether this is the first process of the run to ask about this text. */
export function isFirstInRun(text: string, cacheDirectory: string | undefined): boolean {
  const isWorker = !!process.send && !!process.env.JEST_WORKER_ID;
  if (!isWorker || !cacheDirectory) return true;
  const folder = join(cacheDirectory, "augmented-warnings");
  const mark = join(folder, createHash("sha1").update(`${process.ppid} ${text}`).digest("hex"));
  try {
    mkdirSync(folder, { recursive: true });
    for (const old of readdirSync(folder).map((name) => join(folder, name))) {
      const { mtimeMs = Infinity } = statSync(old, { throwIfNoEntry: false }) ?? {};
      if (Date.now() - mtimeMs > MARK_LIFETIME_MS || hasEnded(old)) rmSync(old, { force: true });
    }
    writeFileSync(mark, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    // With a cache that cannot be written, twice is better than never.
    return (error as NodeJS.ErrnoException).code !== "EEXIST";
  }
}

/** A watcher keeps its main process, and has new workers for each run. */
function hasEnded(mark: string): boolean {
  try {
    // The signal 0 only asks. A mark that is still being written is empty.
    process.kill(Number(readFileSync(mark, "utf8")) || process.pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
