// Where the parts of a refinement or a list can be had. Only imports, exports and constants are
// followed, since no code can change where those lead. It could change an object's member.
import { isMember, nameOf, unspread, unwrap, type Node } from "../../1-parse/ast.js";
import type { Parsed } from "../../1-parse/module.js";
import { bindingOf, constantOf, type Binding, type Scope } from "../../1-parse/scopes.js";
import type { Evaluator } from "../evaluate.js";
import { exportsOf } from "../exports.js";
import { featuresIn, isFeatureModule } from "../features.js";
import { starsByName } from "../find-export.js";
import type { Features, Module } from "../value.js";
import { candidatesIn, definitionsIn, mayBeStripped } from "./definitions.js";
import type { Definition, Definitions, Item, Listed, Made } from "./definitions.js";
import { isPlainModule, mayBeSplit, splittingOf } from "./splittable.js";
import { isAsWritten } from "./timing.js";

/** One import or re-export on the way. */
export interface Hop {
  readonly from: string;
  readonly specifier: string;
  readonly isStar: boolean;
}

export interface Place {
  /** The module that has the handles. */
  readonly file: string;
  readonly hops: readonly Hop[];
}

export type Supply =
  | { readonly kind: "features"; readonly value: Features; readonly hops: readonly Hop[] }
  | ({ readonly kind: "made"; readonly definition: Made } & Place)
  | ({ readonly kind: "listed"; readonly definition: Listed; readonly items: Items } & Place);

/** For each item of a list, its supply as seen from the list's module, if it has one. */
type Items = readonly (Supply | undefined)[];

/** What an expression may be on the way to a supply. */
type Step =
  | Supply
  | { readonly kind: "module"; readonly module: Module; readonly hops: readonly Hop[] }
  | { readonly kind: "package"; readonly specifier: string; readonly hops: readonly Hop[] };

/** The file that is being compiled, with its text and its tree as the tool has given them. */
export interface Root {
  readonly module: Module;
  readonly source: string;
  readonly parsed: Parsed;
}

type Recall = (module: Module, name: string) => { supply: Supply | undefined } | undefined;

const after = <Some extends Step>(hops: readonly Hop[], step: Some | undefined): Some | undefined =>
  step && { ...step, hops: [...hops, ...step.hops] };

const asSupply = (step: Step | undefined): Supply | undefined =>
  step?.kind === "module" || step?.kind === "package" ? undefined : step;

export class Supplier {
  private readonly definitions = new Map<Module, Definitions | undefined>();
  private readonly supplies = new Map<Definition, Supply>();
  /** The stars that are being followed, so that a circle of them ends. */
  private readonly open = new Set<string>();

  constructor(
    private readonly evaluator: Evaluator,
    private readonly root?: Root,
    private readonly recall?: Recall,
  ) {}

  /** For an expression that the evaluator knows to be a refinement or a list. */
  of(node: Node, scope: Scope, module: Module): Supply | undefined {
    return asSupply(this.follow(node, scope, module));
  }

  ofExport(module: Module, name: string): Supply | undefined {
    return asSupply(this.followExport(module, name));
  }

  /** Those whose handles can be had: inside the root, or from any other module by an import. */
  definitionsOf(module: Module): Definitions | undefined {
    if (!this.definitions.has(module)) this.definitions.set(module, this.findDefinitions(module));
    return this.definitions.get(module);
  }

  private findDefinitions(module: Module): Definitions | undefined {
    const { host } = this.evaluator.modules;
    if (candidatesIn(module.parsed).length === 0) return undefined;
    const isRoot = module === this.root?.module;
    if (isRoot && mayBeStripped(this.root!.parsed)) return undefined;
    const saved = host.read(module.file) ?? "";
    if (!mayBeSplit(isRoot ? this.root!.source : saved, module.file, host)) return undefined;
    const definitions = definitionsIn(module, saved, this.evaluator);
    if (definitions.byNode.size === 0) return undefined;
    const splitting = splittingOf(module, host);
    return splitting === "exported" || (isRoot && splitting === "inside") ? definitions : undefined;
  }

  private follow(wrapped: Node, scope: Scope, module: Module): Step | undefined {
    const node = unwrap(wrapped);
    if (node.type === "Identifier") return this.followBinding(bindingOf(node.name, scope), module);
    const name = isMember(node) ? nameOf(node) : undefined;
    if (isMember(node) && name !== undefined && name !== "refinement")
      return this.memberOf(this.follow(node.object, scope, module), name);
    const definition = this.definitionsOf(module)?.byNode.get(node);
    const all = definition?.kind === "listed" ? definition.items : [definition];
    const isSure = all.every((one) => one?.kind !== "made" || isAsWritten(one));
    return definition && isSure ? this.supplyOf(definition, module) : undefined;
  }

  private followBinding(binding: Binding | undefined, module: Module): Step | undefined {
    if (!binding) return undefined;
    const { property, isNamespace, init } = binding;
    if (binding.module === undefined) {
      const node = constantOf(binding);
      return node && init && this.follow(node, init.scope, module);
    }
    const namespace = property || isNamespace ? this.enter(binding.module, module) : undefined;
    return property ? this.memberOf(namespace, property) : namespace;
  }

  private memberOf(holder: Step | undefined, name: string): Step | undefined {
    if (holder?.kind === "module")
      return after(holder.hops, this.followExport(holder.module, name));
    if (holder?.kind !== "package") return undefined;
    const value = featuresIn(holder.specifier, name);
    return value && { kind: "features", value, hops: holder.hops };
  }

  private enter(specifier: string, importer: Module, isStar = false): Step | undefined {
    if (isFeatureModule(specifier)) return { kind: "package", specifier, hops: [] };
    const { modules } = this.evaluator;
    const module = modules.import(specifier, importer);
    if (!module || !modules.host.bundle?.holds(specifier, importer.file)) return undefined;
    return { kind: "module", module, hops: [{ from: importer.file, specifier, isStar }] };
  }

  private followExport(module: Module, name: string): Step | undefined {
    const known = this.recall?.(module, name);
    if (known) return known.supply;
    if (module !== this.root?.module && !isPlainModule(module, this.evaluator.modules.host))
      return undefined;
    const source = exportsOf(module.parsed).named.get(name);
    if (source === undefined) return this.followStar(module, name);
    if (source === null) return undefined;
    if ("type" in source) return this.follow(source, module.parsed.top, module);
    const namespace = this.enter(source.specifier, module);
    return source.name === undefined ? namespace : this.memberOf(namespace, source.name);
  }

  /** The evaluator has been this way, and has left a hint. */
  private followStar(module: Module, name: string): Step | undefined {
    const [star, key] = [starsByName(module).get(name), `${module.file}\0${name}`];
    if (star === undefined || this.open.has(key)) return undefined;
    this.open.add(key);
    const step = this.memberOf(this.enter(star, module, true), name);
    this.open.delete(key);
    return step;
  }

  private supplyOf(definition: Definition, module: Module): Supply {
    const place = { file: module.file, hops: [] };
    if (definition.kind === "made") return { kind: "made", definition, ...place };
    if (!this.supplies.has(definition)) {
      const items = definition.items.map((item: Made | Item) =>
        item.kind === "made"
          ? this.supplyOf(item, module)
          : this.of(unspread(item.node), module.parsed.top, module),
      );
      this.supplies.set(definition, { kind: "listed", definition, items, ...place });
    }
    return this.supplies.get(definition)!;
  }
}
