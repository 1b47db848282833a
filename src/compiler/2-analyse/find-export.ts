// Follows an export through re-exports, as JavaScript links modules.
import type { Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { isWritten, type Scope } from "../1-parse/scopes.js";
import { unlessChanged, usesOfMember } from "./changes.js";
import { exportsOf } from "./exports.js";
import { featuresIn, isFeatureModule } from "./features.js";
import { PACKAGE } from "./imports.js";
import type { Modules } from "./modules.js";
import { unknown } from "./unknown.js";
import { isAbsent, type Namespace, type Unknown, type Value, type Module } from "./value.js";

interface Expressions {
  valueOf(node: Node, scope: Scope, module: Module): Value;
  memberOf(value: Value, name: string, module: Module): Value;
}

/** The names that one search has asked each module for. Asking again would go round a circle. */
type Asked = Map<Module, Set<string>>;

const found = new WeakMap<Parsed, Map<string, string>>();

/** The `export *` through which each name was last found. It is only a hint, since that file may change. */
export function starsByName({ parsed }: Module): Map<string, string> {
  if (!found.has(parsed)) found.set(parsed, new Map());
  return found.get(parsed)!;
}

export class ExportFinder {
  constructor(
    private readonly modules: Modules,
    private readonly expressions: Expressions,
  ) {}

  namespaceOf(specifier: string, importer: Module): Namespace | Unknown {
    if (isFeatureModule(specifier) || specifier.split("/")[0] === PACKAGE)
      return { kind: "package", specifier };
    const module = this.modules.import(specifier, importer);
    return module ? { kind: "module", module } : this.modules.whyNot(specifier, importer);
  }

  find(namespace: Namespace, name: string, importer: Module, asked: Asked = new Map()): Value {
    if (namespace.kind === "module") return this.inModule(namespace.module, name, asked);
    const { specifier } = namespace;
    if (name === "default") return namespace;
    const features = isFeatureModule(specifier) ? featuresIn(specifier, name) : undefined;
    return features ?? absent(`"${specifier}" exports no refinement named ${name}`, importer);
  }

  /** What `module.exports` is set to, where that is more than a namespace. */
  wholeOf(module: Module): Value | undefined {
    const { whole } = exportsOf(module.parsed);
    return whole && this.expressions.valueOf(whole, module.parsed.top, module);
  }

  private inModule(module: Module, name: string, asked: Asked): Value {
    const missing = absent(`there is no export named ${name}`, module);
    if (asked.get(module)?.has(name)) return missing;
    asked.set(module, (asked.get(module) ?? new Set<string>()).add(name));

    const { named, stars } = exportsOf(module.parsed);
    const source = named.get(name);
    if (source === null) return unknown(`the export ${name} has more than one value`, module);
    if (source && "specifier" in source)
      return this.through(source.specifier, source.name, module, asked);
    if (source) return this.written(source, name, module);
    // What `module.exports` is set to may have been given more members since.
    if (name === "default")
      return (named.size === 0 && this.wholeOf(module)) || { kind: "module", module };

    // One that cannot be read is to blame only if no other has the name.
    let doubt: Value | undefined;
    for (const specifier of this.likeliestFirst(stars, name, module)) {
      const namespace = this.namespaceOf(specifier, module);
      if (namespace.kind === "unknown") doubt ??= namespace;
      else {
        const value = this.find(namespace, name, module, asked);
        if (value.kind !== "unknown") {
          starsByName(module).set(name, specifier);
          return value;
        }
        if (!value.isAbsent) doubt ??= value;
      }
    }
    const whole = this.wholeOf(module);
    const value =
      whole?.kind === "module"
        ? this.inModule(whole.module, name, asked)
        : whole && this.expressions.memberOf(whole, name, module);
    return value && !isAbsent(value) ? value : (doubt ?? missing);
  }

  /** A barrel may have thousands. One that comes twice has been asked, and answers at once. */
  private *likeliestFirst(stars: string[], name: string, module: Module): Iterable<string> {
    const last = starsByName(module).get(name);
    const { host } = this.modules;
    if (last !== undefined) yield last;
    if (host.isWaiting?.()) return;
    yield* stars.filter(
      (star) => isFeatureModule(star) || this.modules.mayExport(star, name, module),
    );
    if (!host.isWaiting?.()) yield* stars;
  }

  private through(
    specifier: string,
    name: string | undefined,
    module: Module,
    asked: Asked,
  ): Value {
    const namespace = this.namespaceOf(specifier, module);
    return name === undefined || namespace.kind === "unknown"
      ? namespace
      : this.find(namespace, name, module, asked);
  }

  private written(source: Node, name: string, module: Module): Value {
    const { globals, top } = module.parsed;
    const uses = usesOfMember(globals.get("exports") ?? [], name);
    const later = uses.filter((use) => !isWritten(use) || use.scope !== top);
    const write = later.find(isWritten);
    return write
      ? unknown(`${name} is assigned another value`, module, write.node)
      : unlessChanged(this.expressions.valueOf(source, top, module), later, module);
  }
}

function absent(cause: string, module: Module): Unknown {
  return { ...unknown(cause, module), isAbsent: true };
}
