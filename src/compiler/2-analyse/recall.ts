// Work that many files need is done once. Its result holds for as long as the host gives the same
// answers to all that the work asked, so no watcher has to say what has changed.
import type { Host } from "./host.js";

/** Asks a host one question again, and tells whether the answer is still the same. */
type Question = (host: Host) => boolean;

export interface Recalled<Result> {
  readonly result: Result;
  readonly filesRead: ReadonlySet<string>;
}

interface Entry<Result> extends Recalled<Result> {
  readonly questions: readonly Question[];
}

/** Each entry keeps the trees that it was made from. */
const ENTRIES_LIMIT = 500;

export class Memory<Result> {
  private readonly entries = new Map<string, Entry<Result>>();

  /** Gives `undefined` while the host owes an answer. */
  recall(
    key: string,
    host: Host,
    work: (host: Host) => Recalled<Result>,
  ): Recalled<Result> | undefined {
    const known = this.entries.get(key);
    // All are asked, so that a host which has to wait does so once.
    const holds = known?.questions.filter((isSame) => !isSame(host)).length === 0;
    if (host.isWaiting?.()) return undefined;
    if (holds) return known;

    const questions = new Map<string, Question>();
    const entry = { ...work(recording(host, questions)), questions: [...questions.values()] };
    if (host.isWaiting?.()) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > ENTRIES_LIMIT) this.entries.delete(this.entries.keys().next().value!);
    return entry;
  }
}

function recording(host: Host, questions: Map<string, Question>): Host {
  function ask<Answer>(key: string, question: (host: Host) => Answer): Answer {
    const answer = question(host);
    if (!questions.has(key)) questions.set(key, (later) => question(later) === answer);
    return answer;
  }
  return {
    read: (file) => ask(`read ${file}`, (one) => one.read(file)),
    resolve: (...args) => ask(`resolve ${args.join("\0")}`, (one) => one.resolve(...args)),
    isWaiting: () => !!host.isWaiting?.(),
    bundle: host.bundle && {
      holds: (...args) => ask(`holds ${args.join("\0")}`, (one) => one.bundle!.holds(...args)),
      splittingOf: (file) => ask(`splitting ${file}`, (one) => one.bundle!.splittingOf(file)),
    },
  };
}
