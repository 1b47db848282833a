// Whether a method is for a value, and for a call. `undefined` stands for "cannot tell".
import { isFeature, rankOf, type Known } from "./known.js";
import type { Call, Oracle, Receiver, Signature, TypeInfo } from "./oracle.js";
import { definedSignatures } from "./owners.js";
import type { Project } from "./project.js";

/** These take any object, and no primitive. */
const NEEDS_OBJECT = /^(Mappable|Polymorphable|Transformable|Tackable)$/;

export function refusesPrimitive(known: Known, { isPrimitive }: Receiver): boolean {
  return isFeature(known.value) && NEEDS_OBJECT.test(known.label) && isPrimitive;
}

/** For a member that has no typing in the program. */
export function isFor(project: Project, known: Known, name: string, receiver: Receiver): boolean {
  return (
    known.targets.length > 0 &&
    rankOf(known, receiver.classes) >= 0 &&
    !refusesPrimitive(known, receiver) &&
    mayTake(project.oracle, definedSignatures(project, known, name), receiver)
  );
}

/** One that is generic is given the benefit of the doubt. */
export function mayTake(
  oracle: Oracle,
  signatures: readonly Signature[],
  { type }: Receiver,
): boolean {
  return (
    signatures.length === 0 ||
    signatures.some(
      (one) => one.isGeneric || !one.receiver || oracle.isAssignable(type, one.receiver),
    )
  );
}

/** Whether a method with this signature takes the call. Of a generic one, only some refusals show. */
export function takes(
  oracle: Oracle,
  signature: Signature,
  receiver: Receiver,
  { arguments: given }: Call,
): boolean | undefined {
  const { parameters, hasRest, isGeneric, required = Infinity } = signature;
  const missing =
    given && given.length < required
      ? parameters.slice(given.length, hasRest ? -1 : undefined)
      : [];
  const pairs = (given ?? []).map((one, index) => [one, signature.parameterAt(index)]);
  if (!missing.every(({ admitsUndefined }) => admitsUndefined)) return false;
  if (isGeneric)
    return pairs.some(([from, to]) => lacksFunction(from, to) || wantsMore(from, to))
      ? false
      : undefined;
  return (
    (!signature.receiver || oracle.isAssignable(receiver.type, signature.receiver)) &&
    pairs.every(([from, to]) => oracle.isAssignable(from, to))
  );
}

function lacksFunction(argument: TypeInfo, parameter: TypeInfo): boolean {
  if (!parameter.isFunction) return false;
  const mayBeAbsent = argument.isFunction && argument.admitsUndefined && !parameter.admitsUndefined;
  return argument.isFunction === false || !!mayBeAbsent;
}

/** As a comparison does, in the place of a callback that gets one item. */
function wantsMore({ signature: given }: TypeInfo, { signature: taken }: TypeInfo): boolean {
  return !!given && !!taken && !taken.hasRest && (given.required ?? 0) > taken.parameters.length;
}

export function isTooLong({ hasRest, parameters }: Signature, call: Call): boolean {
  return !hasRest && (call.arguments?.length ?? 0) > parameters.length;
}

/** It looks one past the last, where a rest may have more. */
export function hasSameParameters(one: Signature, other: Signature): boolean {
  const indexes = [...other.parameters.keys(), other.parameters.length];
  return indexes.every((index) => one.parameterAt(index).text === other.parameterAt(index).text);
}

/** Whether it also gives what TypeScript promised. `isTyping` tells a typing from a method's own signature. */
export function answers(
  oracle: Oracle,
  signature: Signature,
  receiver: Receiver,
  call: Call,
  isTyping = false,
): boolean | undefined {
  const verdict = takes(oracle, signature, receiver, call);
  if (!verdict || !call.signature || call.signature.result.text === "void") return verdict;
  // A method on `Array` sees `unknown` where its typing has the element.
  const isVague = !isTyping && /\b(?:unknown|any)\b/.test(signature.result.text);
  return isVague || oracle.isAssignable(signature.result, call.signature.result);
}

/** Whether one of the first is for fewer values than any of the second. */
export function isNarrower(
  oracle: Oracle,
  some: readonly Signature[],
  others: readonly Signature[],
): boolean {
  const isWithin = (inner: TypeInfo | undefined, outer: TypeInfo | undefined): boolean =>
    !!inner && !!outer && oracle.isAssignable(inner, outer) && !oracle.isAssignable(outer, inner);
  return (
    others.length > 0 &&
    some.some((one) => others.every((other) => isWithin(one.receiver, other.receiver)))
  );
}
