// How the object of methods of one refinement comes apart.
import type { ObjectExpression } from "@babel/types";
import { contains, isCall, isFunction, staticName, unwrap, type Node } from "../1-parse/ast.js";
import { bindingOf, isWritten, type Binding, type Scope } from "../1-parse/scopes.js";
import type { Evaluator } from "../2-analyse/evaluate.js";
import { nameIn, PACKAGE } from "../2-analyse/imports.js";
import { unfrozen } from "../2-analyse/lists.js";
import type { Declaration } from "../2-analyse/shaking/definitions.js";
import { isInert, isInertMember } from "../2-analyse/shaking/inert.js";
import { isUsedOnce, mayUseSuper } from "../2-analyse/shaking/unused-members.js";
import type { Module } from "../2-analyse/value.js";
import { unwrapCall, unwrapObject, type Siblings } from "../2-analyse/shaking/siblings.js";
import { isSteadyTarget, isUnchangedUntil } from "../2-analyse/shaking/timing.js";

type Member = ObjectExpression["properties"][number];

/** The members of one name, such as a getter and its setter, or a spread. */
export interface Piece {
  readonly members: Member[];
  readonly name: string | undefined;
}

export interface Pieces {
  readonly object: ObjectExpression;
  readonly pieces: readonly Piece[];
  readonly isFrozen: boolean;
  /** The constant that holds the object, unless it is written in the call. */
  readonly declaration: Declaration | undefined;
}

/** A call of `refinement` that can be split. */
export interface Apart {
  readonly callee: Node;
  readonly target: Node;
  /** The object that it is given, and then those of the file that are spread into that one. */
  readonly objects: readonly Pieces[];
  readonly byName: ReadonlyMap<string, Piece>;
  readonly siblings: readonly Siblings[];
}

export class PieceFinder {
  private readonly found = new Map<Node, Pieces | undefined>();

  constructor(
    private readonly module: Module,
    private readonly source: string,
    private readonly evaluator: Evaluator,
    private readonly declarations: ReadonlyMap<string, Declaration>,
  ) {}

  apartOf(node: Node): Apart | undefined {
    const { module, evaluator } = this;
    const { top } = module.parsed;
    const made = unwrapCall(node, top);
    if (!made || made.call.arguments.length !== 2) return undefined;
    const [target, methods] = made.call.arguments;
    if (!isSteadyTarget(target, top) || !this.isOnOneLine(target)) return undefined;

    const objects: Pieces[] = [];
    const byName = new Map<string, Piece>();
    const siblings: Siblings[] = [];
    const add = (given: Node, wrapper?: Siblings): boolean => {
      const binding = this.constantFor(given);
      const declaration = binding && this.declarations.get(binding.id.name);
      const written = unwrapObject(unfrozen(declaration?.init ?? given), top);
      const pieces = written && this.piecesOf(written.object, declaration, given);
      if (!pieces || objects.includes(pieces)) return false;
      if (binding && !isUnchangedUntil(node, binding, module.parsed)) return false;
      const own = written.siblings ?? wrapper;
      // Its siblings are those of one refinement, which it has only from then on.
      if (own && binding && !isUsedOnce(binding, module)) return false;
      if (own) siblings.push(own);
      objects.push(pieces);
      return pieces.pieces.every((piece) => {
        const [first] = piece.members;
        if (first.type !== "SpreadElement") return byName.set(piece.name!, piece);
        if (this.constantFor(first.argument) && add(first.argument)) return true;
        const { names, literals } = evaluator.methodsOf(target, first.argument, top, module);
        for (const { name } of names) byName.set(name, piece);
        return !made.isAdopted && literals.every((literal) => literal.module !== module);
      });
    };
    if (!add(methods, made.siblings)) return undefined;
    if (!siblings.every((one) => this.isOnlyInMethods(one, node, objects))) return undefined;
    return { callee: made.call.callee, target, objects, byName, siblings };
  }

  /** Whether nothing is lost with a refinement that stays whole, if no file uses it. */
  isDroppable(node: Node): boolean {
    const { module } = this;
    const { top } = module.parsed;
    const made = unwrapCall(node, top);
    if (!made || made.isAdopted || made.call.arguments.length !== 2) return false;
    const [target, methods] = made.call.arguments;
    const binding = this.constantFor(methods);
    return (
      (binding ? isUsedOnce(binding, module) : this.isInertObject(methods)) && isInert(target, top)
    );
  }

  /** The constant with such a refinement's methods, if that can be dropped along with it. */
  droppableMethodsOf(node: Node): Declaration | undefined {
    const { top } = this.module.parsed;
    if (!this.isDroppable(node)) return undefined;
    const binding = this.constantFor(unwrapCall(node, top)!.call.arguments[1]);
    const declaration = binding && this.declarations.get(binding.id.name);
    return declaration && this.isInertObject(declaration.init) ? declaration : undefined;
  }

  private isInertObject(node: Node): boolean {
    const { top } = this.module.parsed;
    const written = unwrapObject(unfrozen(node), top);
    return !!written?.object.properties.every((member) => isInertMember(member, top));
  }

  private constantFor(wrapped: Node): Binding | undefined {
    const node = unwrap(wrapped);
    const isOne = node.type === "Identifier" && this.declarations.has(node.name);
    return isOne ? bindingOf(node.name, this.module.parsed.top) : undefined;
  }

  private piecesOf(
    object: ObjectExpression,
    declaration: Declaration | undefined,
    given: Node,
  ): Pieces | undefined {
    if (!this.found.has(object)) {
      const pieces = this.groupsIn(object);
      const written = declaration?.init ?? given;
      const isFrozen = unfrozen(written) !== unwrap(written);
      this.found.set(object, pieces && { object, pieces, isFrozen, declaration });
    }
    return this.found.get(object);
  }

  private groupsIn(object: ObjectExpression): Piece[] | undefined {
    // `super` belongs to the very object that its method is written in.
    if (mayUseSuper(this.source.slice(object.start!, object.end!))) return undefined;
    const pieces: Piece[] = [];
    const names = new Set<string | undefined>();
    for (const member of object.properties) {
      // So that `refinement` is there to refuse it.
      if (member.type === "ObjectProperty" && isNoFunction(unwrap(member.value))) return undefined;
      const name = "key" in member ? staticName(member.key, member.computed) : undefined;
      if (name !== undefined && pieces.at(-1)?.name === name) pieces.at(-1)!.members.push(member);
      else if (name !== undefined && names.has(name)) return undefined;
      else pieces.push({ members: [member], name });
      names.add(name);
    }
    return pieces;
  }

  /** Whether the variables are set by generated code alone, and read only once the object is made. */
  private isOnlyInMethods(
    { variables }: Siblings,
    call: Node,
    objects: readonly Pieces[],
  ): boolean {
    const { top } = this.module.parsed;
    const written = [call, ...objects.flatMap(({ declaration }) => declaration?.init ?? [])];
    const early = objects
      .flatMap(({ object }) => object.properties)
      .filter((member) => !isInertMember(member, top));
    return variables.every(({ binding }) =>
      binding.references.every(
        (path) =>
          written.some((one) => contains(one, path.node)) &&
          (isWritten(path) || !early.some((member) => contains(member, path.node))),
      ),
    );
  }

  private isOnOneLine({ start, end }: Node): boolean {
    return !/[\r\n]/.test(this.source.slice(start!, end!));
  }
}

/** Whether its text shows that it is a function or an accessor. `asMethod` gives nothing else. */
export function isPlainlyMethod(member: Member, scope: Scope): boolean {
  if (member.type !== "ObjectProperty") return member.type === "ObjectMethod";
  const value = unwrap(member.value);
  return (
    isFunction(value) || (isCall(value) && nameIn(PACKAGE, value.callee, scope) === "asMethod")
  );
}

function isNoFunction(node: Node): boolean {
  return (
    /Literal$|^(?:Array|Object|Unary|Binary)Expression$/.test(node.type) ||
    (node.type === "Identifier" && node.name === "undefined")
  );
}
