// Decides which built-ins get a function as a method, and why the others do not.
import type ts from "typescript";
import { hasName } from "../../checker/known.js";
import type { BuiltIn } from "../built-ins.js";
import type { Asked, Method, Request } from "../model.js";
import { isWord } from "../names.js";
import { Obstacle } from "../obstacle.js";
import { aliasesIn } from "../snippets.js";
import type { Code } from "./code.js";
import type { Export } from "./functions.js";
import type { Probe } from "./probe.js";
import { clashesOf, earlierIn, type Clash } from "./taken.js";

interface Context {
  readonly probe: Probe;
  readonly request: Request;
  readonly code: Code;
}

interface Choice {
  readonly builtIns: readonly BuiltIn[];
  /** One with no built-in is about the whole function. */
  readonly refusals: { readonly builtIn?: BuiltIn; readonly reason: string }[];
}

const BY_NAME = "Name it to get it";

/** A few repeated aliases are easy to read. With more, the file fills with the library's inner workings. */
const MOST_ALIASES = 10;

/** `natural` are the built-ins that its first parameter is for. */
export function choiceFor(context: Context, exported: Export, natural: BuiltIn[]): Choice {
  const { probe, request } = context;
  const { name } = exported;
  const asked = request.asked.filter((one) => one.name === name);
  const wanted = wantedOf(natural, asked);
  const none = (reason: string): Choice => ({ builtIns: [], refusals: [{ reason }] });
  const obstacle = obstacleTo(context, exported, asked.length > 0);
  if (obstacle) return none(obstacle);
  if (natural.length === 0) return none("it has no parameter for a value");
  if (wanted.length === 0) return none(`it would be a method of every object. ${BY_NAME}`);

  function clashOn(builtIn: BuiltIn): Clash | undefined {
    if (request.except.some((one) => one.name === name && (one.builtIn ?? builtIn) === builtIn))
      return { reason: "it is named in --except" };
    // Its users have it already, and a later rival does not take it from them.
    const isInFile = earlierIn(probe, request.out).some(
      (one) => hasName(one, name) && one.targets.includes(builtIn),
    );
    return clashesOf(probe, request.out, name, builtIn).find(
      ({ yieldsTo }) =>
        !(yieldsTo && asked.length > 0) && !(yieldsTo === "name or file" && isInFile),
    );
  }
  const reasonOf = ({ reason, yieldsTo }: Clash): string =>
    yieldsTo ? `${reason}. ${BY_NAME}` : reason;
  const clashes = wanted.map(clashOn);
  // Nobody expects lodash's `forEach` on strings, where arrays keep their own.
  const native = clashes.find((one) => one?.yieldsTo === "name");
  if (native) return none(reasonOf(native));
  return {
    builtIns: wanted.filter((_, index) => !clashes[index]),
    refusals: clashes.flatMap((one, index) =>
      one ? [{ builtIn: wanted[index], reason: reasonOf(one) }] : [],
    ),
  };
}

/** `Object` is only for a function that was asked for, and that no other built-in has a claim on. */
function wantedOf(natural: readonly BuiltIn[], asked: readonly Asked[]): BuiltIn[] {
  const particular = natural.filter((one) => one !== "Object");
  if (asked.length === 0) return particular;
  const usual = particular.length > 0 ? particular : natural;
  return [...new Set(asked.flatMap(({ builtIn }) => builtIn ?? usual))];
}

/** What would go wrong when the program runs. */
function obstacleTo(
  { probe, request, code }: Context,
  exported: Export,
  isAsked: boolean,
): string | undefined {
  const { name, origin, symbol } = exported;
  const [declaration] = probe.typings.declarationsOf(symbol);
  if (!isWord(name)) return "its name cannot follow a dot";
  if (origin === "member" ? code.lacksMember(name) : code.lacks(origin === "named" ? name : origin))
    return "it is in the typings, but not in the library's code";
  if (origin === "default" && probe.defaultIsModule())
    return "it is the default export of CommonJS, which an ES module imports as an object and not as a function";
  if (isLet(declaration))
    return "it is declared with let, and a method would not follow it when it changes";
  // It works in development and throws in production, which no typing shows.
  if (!isAsked && name === "chain" && request.label === "lodash-es")
    return `it needs all of lodash-es, which a bundler leaves out. ${BY_NAME}`;
  return undefined;
}

function isLet(declaration: ts.Node | undefined): boolean {
  const list = declaration?.parent as ts.VariableDeclarationList | undefined;
  return !!list?.declarations && /^let\b/.test(list.getText());
}

/** For a method that nobody has asked for. */
export function refuseLengthy(method: Method): void {
  if (aliasesIn([method]).length > MOST_ALIASES)
    throw new Obstacle(
      `the file would repeat more than ${MOST_ALIASES} of the library's own types for it. ${BY_NAME}`,
    );
}

export function refuseUnknown({ asked, except, label }: Request, all: readonly Export[]): void {
  for (const { name } of [...asked, ...except]) {
    const found = all.find((one) => one.name === name);
    const near = all.find((one) => one.name.toLowerCase() === name.toLowerCase());
    const hint = near ? ` It has "${near.name}".` : "";
    if (!found) throw new Error(`${label} does not export "${name}".${hint}`);
    if (found.signatures.length === 0) throw new Error(`"${name}" of ${label} is not a function.`);
  }
}
