// How one file gets at the handles of other modules.
import type { Statement } from "@babel/types";
import type { Node } from "../../1-parse/ast.js";
import type { Modules } from "../modules.js";
import type { Shaking } from "../plan.js";
import { pathFrom } from "../unknown.js";
import type { Module } from "../value.js";
import { mayRunFirst } from "./circles.js";
import type { Place } from "./supply.js";

type Request = Statement & { source: { value: string } };

export class HandleImports {
  /** Where they are written: below the file's own imports, which have by then run their modules. */
  private readonly position: number;
  private readonly above: ReadonlySet<string>;
  private readonly isBelowAll: boolean;
  private readonly locals = new Map<string, Map<string, string>>();
  private count = 0;

  /** `firstUser` is the first code that needs one. A compiler to CommonJS moves no import above it. */
  constructor(
    private readonly root: Module,
    private readonly modules: Modules,
    firstUser: Node,
  ) {
    const requests = root.parsed.program.body.filter(
      (statement): statement is Request => "source" in statement && !!statement.source,
    );
    const above = requests.filter(({ end }) => end! <= firstUser.start!);
    this.position = above.at(-1)?.end ?? 0;
    this.isBelowAll = above.length === requests.length;
    // A deferred module runs when its namespace is first read, which a handle would skip.
    const eager = above.filter((request) => !("phase" in request && request.phase));
    this.above = new Set(eager.map(({ source }) => source.value));
  }

  /**
   * The specifier for this place's handles, which is empty for the file's own. `runsAtOnce` is for code
   * at the top of the file, which could not work unless every module on the way had run.
   */
  specifierFor({ file, hops }: Place, runsAtOnce: boolean): string | undefined {
    const { root, modules } = this;
    if (file === root.file) return hops.length === 0 ? "" : undefined;
    const [first, ...rest] = hops;
    if (!this.above.has(first.specifier)) return undefined;
    if (rest.every(({ isStar }) => isStar)) return first.specifier;

    const path = pathFrom(root.file, file);
    const { host } = modules;
    if (host.resolve(path, root.file) !== file || !host.bundle!.holds(path, root.file))
      return undefined;
    const isSettled = runsAtOnce && this.isBelowAll;
    return isSettled || !rest.some((hop) => mayRunFirst(root.file, hop, modules))
      ? path
      : undefined;
  }

  /** The name that the handle has in this file. */
  local(specifier: string, handle: string): string {
    if (specifier === "") return handle;
    const names = this.locals.get(specifier) ?? new Map<string, string>();
    if (!names.has(handle)) names.set(handle, `${handle}$${this.firstNumber + this.count++}`);
    this.locals.set(specifier, names);
    return names.get(handle)!;
  }

  result(): Shaking["imports"] {
    const statements = Array.from(this.locals, ([specifier, names]) => {
      const list = Array.from(names, ([handle, local]) => `${handle} as ${local}`).join(", ");
      return `;import { ${list} } from ${JSON.stringify(specifier)};`;
    });
    return this.count > 0 ? { position: this.position, text: statements.join("") } : undefined;
  }

  /** The file is passed over twice, and the second pass finds the first one's imports in it. */
  private get firstNumber(): number {
    return this.root.parsed.top.bindings.size;
  }
}
