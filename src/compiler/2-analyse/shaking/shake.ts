// Leaves out of each `using` what its file does not use.
import { contains, unspread, type Node } from "../../1-parse/ast.js";
import { bindingOf, type Path, type Scope } from "../../1-parse/scopes.js";
import { mayDefine } from "../../mentions.js";
import { exportsOf } from "../exports.js";
import type { Host } from "../host.js";
import { shapeOf, wordsFor } from "../names.js";
import { mayBeOvertaken } from "../overtaking.js";
import { plainText } from "../plain-name.js";
import type { Argument, Part, Plan, Shaking, Using } from "../plan.js";
import type { CallPath } from "../recognise.js";
import type { Analyser } from "../shared-exports.js";
import { regionTest } from "../uses.js";
import { isFromPackage, type AnalysedUsing } from "../usings.js";
import { namesOf, type Module, type Name, type Refinement, type Refinements } from "../value.js";
import { HandleImports } from "./handle-imports.js";
import { featuresUsed, partsOf } from "./prune.js";
import { hasRuntimeForParts } from "./splittable.js";
import { privateCallOf, topNamesIn, unusedMembersOf } from "./unused-members.js";

interface File extends Pick<Plan, "usedWords" | "untouched"> {
  readonly root: Module;
  readonly source: string;
  /** Those of all its regions. */
  readonly names: readonly Name[];
  readonly openCalls: readonly Node[];
  /** Its calls of `using` and `refinement`. */
  readonly openers: readonly Path[];
  readonly isComponent: boolean;
}

interface Shaken {
  readonly usings: ReadonlyMap<CallPath, Using>;
  readonly shaking: Shaking;
}

/** With no bundler, only this package's features are left out. */
export function mayShake(usings: ReadonlyMap<CallPath, AnalysedUsing>, { bundle }: Host): boolean {
  const isOfFeatures = ({ values }: AnalysedUsing): boolean =>
    values.some(
      (value) =>
        value.kind !== "unknown" && itemsOf(value).every(({ kind }) => kind === "features"),
    );
  return bundle ? usings.size > 0 : [...usings.values()].some(isOfFeatures);
}

/** Returns `undefined` for a file that may call any name. */
export function shake(
  usings: ReadonlyMap<CallPath, Using>,
  analyser: Analyser,
  file: File,
): Shaken | undefined {
  const calls = [...usings.keys()];
  // A component's template can stand above its `using`.
  const isInRegion = file.isComponent ? () => true : regionTest(calls);
  if (file.openCalls.some(isInRegion)) return undefined;
  const shaker = new Shaker(analyser, file, calls[0].node);
  const shaken = Array.from(usings, ([call, using]): [CallPath, Using] => [
    call,
    { ...using, arguments: using.arguments.map((one) => shaker.argument(one, call)) },
  ]);
  return { usings: new Map(shaken), shaking: shaker.result() };
}

class Shaker {
  private readonly imports: HandleImports;
  private readonly isBundled: boolean;
  private readonly mayDefine: boolean;
  private readonly accessors: ReadonlySet<string>;
  private readonly dropped = new Set<Node>();
  /** For each refinement that loses members, the names that those mention. */
  private readonly cuts = new Map<Refinement, string[] | undefined>();

  constructor(
    private readonly analyser: Analyser,
    private readonly file: File,
    firstUsing: Node,
  ) {
    this.imports = new HandleImports(file.root, analyser.modules, firstUsing);
    const { host } = analyser.modules;
    this.isBundled = !!host.bundle && hasRuntimeForParts(file.root.file, host);
    this.mayDefine = this.isBundled && mayDefine(file.source, file.root.file);
    this.accessors = new Set(
      file.names.flatMap(({ name, isAccessor }) => (isAccessor ? name : [])),
    );
  }

  argument(argument: Argument, call: CallPath): Argument {
    const { root } = this.file;
    const { evaluator } = this.analyser;
    const given = unspread(argument.node);
    const value = evaluator.refinementsOf(given, call.scope, root);
    if (value.kind === "unknown") return argument;
    const name = plainText(given);
    const inBundle = name && this.isBundled && this.inBundle(argument, value, call);
    if (inBundle) return { ...inBundle, mentions: [name] };
    if (value.kind === "refinement") return this.withoutUnusedMembers(argument, value, call.scope);
    if (!name) return argument;
    const isSure = isFromPackage(given, call.scope) || this.isPrivateList(value);
    const parts = isSure && this.featuresOf(value);
    return parts ? { node: argument.node, parts } : argument;
  }

  result(): Shaking {
    const imports = this.imports.result();
    return {
      isBundled: this.isBundled,
      imports,
      dropped: this.dropped,
    };
  }

  /** A method counts where it is only read, if it hides a getter of its name there. */
  private placesOf = ({ name }: Name): readonly Node[] => {
    const { usedWords } = this.file;
    const calls = usedWords.get(name) ?? [];
    return this.accessors.has(name) ? [...calls, ...(usedWords.get(`.${name}`) ?? [])] : calls;
  };

  private isUsed = (name: Name): boolean => this.placesOf(name).length > 0;

  private inBundle({ node }: Argument, value: Refinements, call: CallPath): Argument | undefined {
    const { root } = this.file;
    const { supplier } = this.analyser;
    if (isFromPackage(unspread(node), call.scope)) return undefined;
    const supply = supplier.of(unspread(node), call.scope, root);
    if (!supply) return undefined;
    // A function that runs early must not find a refinement whose constant is not yet set.
    const isAlias = supply.hops.length > 0 && isLocalName(node, call.scope);
    if (isAlias && mayBeOvertaken(call, root.parsed)) return undefined;
    const runsAtOnce = call.parent!.parent!.node === root.parsed.program;
    const parts = partsOf(supply, { isUsed: this.isUsed, imports: this.imports, runsAtOnce });
    if (!parts) return undefined;
    if (supply.kind !== "listed") return { node, parts };
    // If the list has been changed, only the names that the file uses are compared.
    const words = wordsFor(namesOf(value).filter(this.isUsed));
    return { node, parts, shape: Array.isArray(shapeOf(value)) ? words : { only: words } };
  }

  /** Returns nothing unless it is all features, and one of them is left out. */
  private featuresOf(value: Refinements): Part[] | undefined {
    const items = itemsOf(value);
    if (!items.every((item) => item.kind === "features")) return undefined;
    const features = items.flatMap((item) => item.features);
    const isRefined = (name: Name): boolean =>
      this.placesOf(name).some((node) => !this.file.untouched.has(node));
    const parts = featuresUsed({ kind: "features", features }, isRefined);
    return parts.length < features.length ? parts : undefined;
  }

  /** One that no other file can change. */
  private isPrivateList(value: Refinements): boolean {
    const { root } = this.file;
    const isOwn = (one: Refinements): boolean =>
      one.kind !== "list" || (one.module === root && one.items.every(isOwn));
    if (value.kind !== "list" || !isOwn(value) || !this.featuresOf(value)) return false;
    return [...exportsOf(root.parsed).named.keys()].every(
      (name) => !/^(?:list|object)$/.test(this.analyser.evaluator.exportOf(root, name).kind),
    );
  }

  /** For a refinement that only this file's `using` statements can reach. */
  private withoutUnusedMembers(argument: Argument, value: Refinement, scope: Scope): Argument {
    const { root, source, openCalls, openers } = this.file;
    const isInMethods = (node: Node): boolean => contains(value.methods.node, node);
    if (!this.mayDefine || value.methods.module !== root) return argument;
    if (!this.cuts.has(value)) {
      const call = privateCallOf(argument.node, scope, root);
      const isFit =
        call && !openCalls.some(isInMethods) && !openers.some(({ node }) => isInMethods(node));
      const unused = isFit ? unusedMembersOf(call, value, source, this.placesOf) : [];
      for (const member of unused) this.dropped.add(member);
      this.cuts.set(value, unused.length > 0 ? topNamesIn(unused, root.parsed) : undefined);
    }
    const mentions = this.cuts.get(value);
    return mentions ? { node: argument.node, mentions } : argument;
  }
}

function itemsOf(value: Refinements): Refinements[] {
  return value.kind === "list" ? value.items.flatMap(itemsOf) : [value];
}

function isLocalName(argument: Node, scope: Scope): boolean {
  return bindingOf(plainText(unspread(argument))!.split(".")[0], scope)?.module === undefined;
}
