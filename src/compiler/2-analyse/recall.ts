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
  /** The questions about the texts of files. */
  readonly reads: readonly Question[];
  readonly others: readonly Question[];
  /** One that lacked an answer only tells other files what to wait for. */
  readonly isComplete: boolean;
}

/** Each entry keeps the trees that it was made from. */
const ENTRIES_LIMIT = 500;

export class Memory<Result> {
  private readonly entries = new Map<string, Entry<Result>>();

  /**
   * Gives `undefined` while the host owes an answer. Work that searches is done a second time, when it
   * knows the way, so that its result depends on that way alone.
   */
  recall(
    key: string,
    host: Host,
    work: (host: Host) => Recalled<Result>,
    searches = false,
  ): Recalled<Result> | undefined {
    const known = this.entries.get(key);
    // A bundler watches each import that it is asked about, so it is not asked about those of an old
    // text. Otherwise all are asked, so that a host which has to wait does so once.
    const holds =
      known?.reads.every((isSame) => isSame(host)) &&
      known.others.filter((isSame) => !isSame(host)).length === 0;
    if (host.isWaiting?.()) return undefined;
    if (holds && known?.isComplete) return known;

    let entry = entryFor(work, host);
    if (searches && entry.isComplete) entry = entryFor(work, host);
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > ENTRIES_LIMIT) this.entries.delete(this.entries.keys().next().value!);
    return entry.isComplete ? entry : undefined;
  }
}

function entryFor<Result>(work: (host: Host) => Recalled<Result>, host: Host): Entry<Result> {
  const [reads, others] = [new Map<string, Question>(), new Map<string, Question>()];
  const done = work(recording(host, reads, others));
  return {
    ...done,
    reads: [...reads.values()],
    others: [...others.values()],
    isComplete: !host.isWaiting?.(),
  };
}

function recording(host: Host, reads: Map<string, Question>, others: Map<string, Question>): Host {
  function ask<Answer>(key: string, question: (host: Host) => Answer, questions = others): Answer {
    const answer = question(host);
    if (!questions.has(key)) questions.set(key, (later) => question(later) === answer);
    return answer;
  }
  return {
    read: (file) => ask(file, (one) => one.read(file), reads),
    resolve: (...args) => ask(`resolve ${args.join("\0")}`, (one) => one.resolve(...args)),
    isWaiting: () => !!host.isWaiting?.(),
    bundle: host.bundle && {
      holds: (...args) => ask(`holds ${args.join("\0")}`, (one) => one.bundle!.holds(...args)),
      splittingOf: (file) => ask(`splitting ${file}`, (one) => one.bundle!.splittingOf(file)),
    },
  };
}
