// The events of Metro's watcher, in their two shapes.
import { join, relative } from "node:path";

type Entries = Iterable<readonly [path: string, metadata: object]>;

export interface ChangeEvent {
  readonly rootDir?: string;
  readonly changes?: Record<"addedFiles" | "modifiedFiles" | "removedFiles", Entries>;
  /** In place of both, in Metro 0.83. */
  readonly eventsQueue?: readonly { readonly type: string; readonly filePath: string }[];
}

export type Changes = Record<"added" | "modified" | "removed", string[]>;

export function changesIn({ rootDir, changes, eventsQueue }: ChangeEvent): Changes | undefined {
  if (eventsQueue) {
    const pathsOf = (kind: string): string[] =>
      eventsQueue.filter(({ type }) => type === kind).map(({ filePath }) => filePath);
    return { added: pathsOf("add"), modified: pathsOf("change"), removed: pathsOf("delete") };
  }
  if (!rootDir || !changes) return undefined;
  const pathsIn = (some: Entries): string[] => Array.from(some, ([path]) => join(rootDir, path));
  return {
    added: pathsIn(changes.addedFiles),
    modified: pathsIn(changes.modifiedFiles),
    removed: pathsIn(changes.removedFiles),
  };
}

/** An event in the shape of `model`, which says that these files were saved. */
export function savingOf(files: readonly string[], model: ChangeEvent): object {
  if (model.eventsQueue) {
    const saves = files.map((filePath) => ({ type: "change", filePath, metadata: { type: "f" } }));
    return { ...model, eventsQueue: saves };
  }
  const none = Object.fromEntries(Object.keys(model.changes!).map((kind) => [kind, []]));
  const modifiedFiles = files.map((file) => [relative(model.rootDir!, file), { isSymlink: false }]);
  return { ...model, changes: { ...none, modifiedFiles } };
}
