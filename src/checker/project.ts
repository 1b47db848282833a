import { dirname } from "node:path";
import { Evaluator, exportsOf, Modules, type Refinement } from "../compiler/analysis.js";
import { DECLARATION_FILE, MENTIONS_PACKAGE } from "../compiler/mentions.js";
import { parseModule, unwrap } from "../compiler/syntax.js";
import { globalImportsIn, installsIn } from "./installs.js";
import { KNOWN_FEATURES, targetsOf, type Known } from "./known.js";
import type { Oracle } from "./oracle.js";
import { AUGMENTS, packagesWithTypings, refinementsFrom } from "./packages.js";
import { Source, type Given } from "./source.js";
import { augmentationsIn, type Augmentation } from "./typings.js";

const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*)?["']([^"'\n]+)["']/g;

export const isInstalledFile = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);
export const isDeclarations = (file: string): boolean => DECLARATION_FILE.test(file);

/** What the whole program makes and installs. Only files that may say so are parsed. */
export class Project {
  readonly known: Known[] = [...KNOWN_FEATURES];
  /** What `augment`, a global import or an assignment puts on the prototypes. */
  readonly installed: Given[] = [];
  /** What `refine` gives to callbacks that are written elsewhere, by their names. */
  readonly callbacks: [name: string, Given][] = [];
  /** What each `refine` installs together. */
  readonly together: Given[] = [];
  private readonly modules: Modules;
  private readonly evaluator: Evaluator;
  private readonly augmentations = new Map<string, readonly Augmentation[]>();

  constructor(readonly oracle: Oracle) {
    const resolved = new Map<string, string | undefined>();
    this.modules = new Modules({
      read: (file) => oracle.textOf(file),
      resolve(specifier, importer) {
        const key = `${dirname(importer)}\0${specifier}`;
        if (!resolved.has(key)) resolved.set(key, oracle.resolve(specifier, importer));
        return resolved.get(key);
      },
    });
    this.evaluator = new Evaluator(this.modules);

    const packages = packagesWithTypings(oracle);
    const seen = new Set<string>();
    for (const file of oracle.files) {
      const text = oracle.textOf(file) ?? "";
      this.installed.push(...globalImportsIn(text));
      if (isInstalledFile(file) || isDeclarations(file)) continue;
      const isDefining =
        MENTIONS_PACKAGE.test(text) && /\b(refine|refinement|augment)\b/.test(text);
      const source = (isDefining || text.includes(".prototype")) && this.sourceOf(file);
      if (source) this.addSource(source);
      for (const specifier of packages.length > 0 ? this.importsOf(file) : []) {
        const name = packages.find((one) => specifier === one || specifier.startsWith(`${one}/`));
        for (const entry of name ? [specifier, name] : []) {
          if (!seen.has(entry)) this.addPackage(entry, file);
          seen.add(entry);
        }
      }
    }
  }

  /** `text` stands in for the file's own, as while it is being typed. */
  sourceOf(file: string, text?: string): Source | undefined {
    const written = this.oracle.textOf(file);
    if (text === undefined || text === written) {
      const module = this.modules.load(file, { isForeign: false });
      return module && new Source(module, written!, this.evaluator);
    }
    try {
      return new Source(
        { file, parsed: parseModule(text, file), isForeign: false },
        text,
        this.evaluator,
      );
    } catch {
      return undefined;
    }
  }

  importsOf(file: string): string[] {
    return Array.from(
      (this.oracle.textOf(file) ?? "").matchAll(IMPORT),
      ([, specifier]) => specifier,
    );
  }

  augmentationsOf(file: string): readonly Augmentation[] {
    if (!this.augmentations.has(file)) {
      const text = this.oracle.textOf(file) ?? "";
      const mayHave = isInstalledFile(file) ? AUGMENTS.test(text) : text.includes("interface");
      const source = mayHave && this.sourceOf(file);
      this.augmentations.set(
        file,
        source ? augmentationsIn(source.module.parsed.program, text) : [],
      );
    }
    return this.augmentations.get(file)!;
  }

  private addSource(source: Source): void {
    const { module } = source;
    for (const call of source.callsOf("refinement")) {
      const value = this.evaluator.valueOf(call.node, call.scope, module);
      if (value.kind !== "refinement") continue;
      const name = [...exportsOf(module.parsed).named.keys()].find(
        (one) => this.evaluator.exportOf(module, one) === value,
      );
      const [local, binding] =
        [...module.parsed.top.bindings].find(
          ([, { init }]) => init && unwrap(init.node) === call.node,
        ) ?? [];
      const statement =
        binding && module.parsed.program.body.find(({ end }) => end! >= call.node.end!);
      const constant = statement && { name: local!, end: statement.end! };
      this.addKnown(value, local ?? name, {
        exported: name === undefined ? undefined : { name },
        constant,
      });
    }
    this.installed.push(...installsIn(source));
    for (const { given, callback, call } of source.scopes()) {
      const name = source.nameOfCallback(callback, call);
      if (name) this.callbacks.push([name, given]);
      this.together.push(given);
    }
  }

  private addPackage(specifier: string, importer: string): void {
    const entry = this.modules.import(specifier, { file: importer, isForeign: true });
    if (!entry) return;
    const found = refinementsFrom(entry, this.modules, this.evaluator);
    for (const [value, name] of found) {
      const isNew = !this.known.some((one) => one.value === value);
      if (isNew) this.addKnown(value, name, { exported: { name, specifier } });
    }
    for (const module of new Set([entry, ...found.map(([value]) => value.module)])) {
      this.installed.push(...installsIn(new Source(module, "", this.evaluator)));
    }
  }

  private addKnown(
    value: Refinement,
    label: string | undefined,
    ways: Pick<Known, "exported" | "constant">,
  ): void {
    const targets = targetsOf(value.target);
    this.known.push({
      label: label ?? `a refinement of ${targets[0] ?? "an object"}`,
      names: value.names,
      targets,
      value,
      ...ways,
    });
  }
}
