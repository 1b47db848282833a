// A program of TypeScript 7, as a line of snapshots in a process of its own.
import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { dirname } from "node:path";
import type { Project } from "../../checker/project.js";
import { LOOSE_OPTIONS } from "../shared/loose-options.js";
import { configAt, ownProjectIn, startApi, type Api, type Snapshot } from "../shared/native-api.js";
import { projectFor7 } from "../shared/oracle-7.js";
import { Disk } from "./disk.js";
import type { Unsaved } from "./documents.js";
import { nativeFiles } from "./native-files.js";
import type { Listing, Program, Root } from "./program.js";

interface Running {
  readonly api: Api;
  readonly child: ChildProcess | undefined;
  /** The texts that the process has been given. */
  readonly given: Map<string, string | undefined>;
  snapshot?: Snapshot;
  project?: Project;
}

export class NativeProgram implements Program {
  readonly disk = new Disk();
  private listed: Listing | undefined;
  private running: Running | undefined;
  private unsaved: Unsaved = new Map();

  constructor(
    private readonly sync: object,
    private readonly root: Root,
  ) {}

  listing(): Listing {
    if ("file" in this.root)
      return { errors: [], files: new Set([this.root.file]), references: [] };
    if (this.listed) return this.listed;
    const { errors, fileNames, projectReferences } = configAt(this.run().api, this.root.config);
    const references = (projectReferences ?? []).map(({ path }) =>
      path.endsWith(".json") ? path : `${path}/tsconfig.json`,
    );
    return (this.listed = { errors, files: new Set(fileNames), references });
  }

  projectWith(unsaved: Unsaved): Project {
    this.unsaved = unsaved;
    const running = this.run();
    const { api, given, snapshot: old } = running;
    const changed = [...given].flatMap(([file, text]) =>
      text === this.textOf(file) ? [] : [file],
    );
    if (running.project && changed.length === 0) return running.project;

    for (const file of changed) given.delete(file);
    running.project = undefined;
    running.snapshot = old
      ? old.update({ fileNotifications: { changed }, ensurePrograms: true })
      : api.createSnapshot(this.opening(api));
    old?.dispose();
    const config = "config" in this.root ? this.root.config : undefined;
    const own = ownProjectIn(running.snapshot, config);
    return (running.project = projectFor7(this.sync, own, (file) => this.give(file, given)));
  }

  /** `projectWith` compares the texts anyway. */
  reread(): void {}

  reload(): void {
    this.listed = undefined;
    this.rest();
  }

  rest(): void {
    const { running } = this;
    this.running = undefined;
    // Closing says goodbye through the pipes, whose numbers a dead process has given up.
    if (running && isAlive(running)) running.api.close();
  }

  hasDied(): boolean {
    return !!this.running && !isAlive(this.running);
  }

  private textOf(file: string): string | undefined {
    return this.unsaved.get(file) ?? this.disk.read(file);
  }

  private give(file: string, given: Running["given"]): string | undefined {
    const text = this.textOf(file);
    given.set(file, text);
    return text;
  }

  private opening(api: Api): object {
    if ("config" in this.root) return { openProjects: [this.root.config] };
    const { options } = api.parseJsonConfigFileContent(
      { compilerOptions: LOOSE_OPTIONS, files: [] },
      { configDirectory: dirname(this.root.file) },
    );
    return { createPrograms: [{ rootFiles: [this.root.file], compilerOptions: options }] };
  }

  private run(): Running {
    if (this.running && isAlive(this.running)) return this.running;
    const given: Running["given"] = new Map();
    const cwd = dirname("config" in this.root ? this.root.config : this.root.file);
    const fs = nativeFiles(
      this.disk,
      (file) => this.give(file, given),
      "file" in this.root ? this.root.file : undefined,
    );
    // TypeScript does not hand out the process that it starts, but Node announces it.
    let child: ChildProcess | undefined;
    const note = (message: unknown): unknown =>
      (child = (message as { process: ChildProcess }).process);
    subscribe("child_process", note);
    try {
      const api = startApi(this.sync, { cwd, fs });
      return (this.running = { api, child, given });
    } finally {
      unsubscribe("child_process", note);
    }
  }
}

/**
 * Once Node has seen the process end, the numbers of its pipes may be those of another's, which
 * would answer in its place. Until then, only asking tells.
 */
function isAlive({ api, child }: Running): boolean {
  if (child && (child.exitCode !== null || child.signalCode !== null || child.stdout?.destroyed))
    return false;
  try {
    api.parseCommandLine([]);
    return true;
  } catch {
    return false;
  }
}
