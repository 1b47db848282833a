import { changesIn, savingOf, type ChangeEvent } from "./change-events.js";

/** Tells Metro's server that a compiled file has changed whenever a file that it rests on has. */
export class Users {
  private readonly filesRead = new Map<string, Set<string>>();
  private isTelling = false;

  constructor(
    private readonly watcher: NodeJS.EventEmitter,
    onChange: () => void,
  ) {
    watcher.on("change", (event: ChangeEvent) => {
      if (this.isTelling) return;
      onChange();
      this.tell(event);
    });
  }

  /** Each platform adds its own files. One too many costs only a look into the cache. */
  add(user: string, files: readonly string[]): void {
    this.filesRead.set(user, new Set([...(this.filesRead.get(user) ?? []), ...files]));
  }

  private tell(event: ChangeEvent): void {
    const changes = changesIn(event);
    if (!changes)
      return console.warn(
        "augmented: warning: augmented/plugin/metro cannot follow edits in this version of Metro. Restart it after a change to a refinement.",
      );
    const { added, modified, removed } = changes;
    for (const file of removed) this.filesRead.delete(file);
    // Any import may now lead somewhere else.
    const affectsAll =
      added.length + removed.length > 0 || modified.some((file) => file.endsWith(".json"));
    const users = [...this.filesRead]
      .filter(([, read]) => affectsAll || modified.some((file) => read.has(file)))
      .map(([user]) => user);
    if (users.length === 0) return;

    this.isTelling = true;
    try {
      this.watcher.emit("change", savingOf(users, event));
    } finally {
      this.isTelling = false;
    }
  }
}
