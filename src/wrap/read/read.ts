// Decides which of a library's functions become methods, and of what.
import { isInstalled } from "../../compiler/mentions.js";
import { relativeRoute } from "../../checker/fixes/specifier.js";
import type { BuiltIn } from "../built-ins.js";
import type { Asked, Method, Omission, Reading, Request } from "../model.js";
import { alphabetically, isWord } from "../names.js";
import { Obstacle } from "../obstacle.js";
import type { Open } from "../typings.js";
import { codeIn, type Code } from "./code.js";
import { builtInsOf, fitsOf } from "./fit.js";
import { exportsOf, type Export } from "./functions.js";
import { methodOf } from "./methods.js";
import { openProbe, type Probe } from "./probe.js";
import { BY_NAME, clashOf } from "./taken.js";
import { TypeNames } from "./type-names.js";

/** `scripts` are the files that Node and bundlers would load for the library. */
export function read(open: Open, request: Request, scripts: readonly string[]): Reading {
  const { library, out } = request;
  const specifiers = [
    "file" in library
      ? relativeRoute(openProbe(open, out, ["augmented"]).typings.project(), out, library.file)
          .specifier
      : library.specifier,
  ];
  // Types may come from further modules, as those of lodash-es come from lodash. Each turn adds some.
  for (;;) {
    const probe = openProbe(open, out, specifiers);
    const project = probe.typings.project();
    if (!probe.modules.get(specifiers[0])) throw new Error(noTypings(request));
    const typeNames = new TypeNames(probe, (file) =>
      isInstalled(file) ? packageOf(file) : relativeRoute(project, out, file).specifier,
    );
    const reading = readWith(probe, typeNames, request, codeIn(project, scripts));
    if (typeNames.wanted.size === 0) return reading;
    specifiers.push(...[...typeNames.wanted].sort());
  }
}

/** The name that imports it: "@scope/name" for a file of "@types/scope__name". */
function packageOf(file: string): string {
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(file.split("/node_modules/").at(-1)!)!;
  return name.replace(/^@types\/(.+?)__/, "@$1/").replace(/^@types\//, "");
}

function noTypings({ library, label }: Request): string {
  if ("file" in library)
    return `${label} has no typings, or exports nothing. For JavaScript, set "allowJs" or add a .d.ts file.`;
  const name = library.specifier.startsWith("node:") ? "node" : packageOf(library.specifier);
  const types = name.replace(/^@(.*)\//, "$1__");
  return `${label} has no typings that this project can see. Try: npm install -D @types/${types}`;
}

function readWith(probe: Probe, typeNames: TypeNames, request: Request, code: Code): Reading {
  const [specifier] = probe.modules.keys();
  const all = exportsOf(probe, specifier, code).sort((a, b) => alphabetically(a.name, b.name));
  refuseUnknown(request, all);
  const [methods, omissions, alsoForObjects]: [Method[], Omission[], string[]] = [[], [], []];

  for (const exported of all.filter(({ signatures }) => signatures.length > 0)) {
    const { name, origin } = exported;
    const asked = request.asked.filter((one) => one.name === name);
    if (asked.length === 0 && !request.takesAll) continue;
    const fits = fitsOf(probe, exported.signatures);
    const natural = builtInsOf(fits);
    const builtIns = chosen(natural, asked);
    const reason = !isWord(name)
      ? "its name cannot follow a dot"
      : origin === "named" && code.lacks(name)
        ? "it is in the typings, but not in the library's code"
        : natural.length === 0
          ? "it has no parameter for a value"
          : builtIns.length === 0 && `it would be a method of every object. ${BY_NAME}`;
    if (reason) {
      omissions.push({ name, reason });
      continue;
    }
    const failures = builtIns.flatMap((builtIn) => {
      try {
        const clash = clashOf(probe, request.out, { name, builtIn, isAsked: asked.length > 0 });
        if (clash) throw new Obstacle(clash);
        methods.push(methodOf(probe, typeNames, exported, fits, builtIn));
        return [];
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        return [{ builtIn, reason: error.message }];
      }
    });
    const isPartly = failures.length < builtIns.length;
    for (const { builtIn, reason } of failures)
      omissions.push({ name: isPartly ? `${builtIn}.${name}` : name, reason });
    const isUndecided = asked.length > 0 && asked.every(({ builtIn }) => !builtIn);
    if (isUndecided && natural.includes("Object") && !builtIns.includes("Object"))
      alsoForObjects.push(name);
  }
  const needsRequire =
    methods.some((one) => one.origin !== "named") && !probe.allowsDefaultImport();
  return { specifier, needsRequire, methods, omissions, alsoForObjects };
}

/** `Object` is only for a function that was asked for, and that no other built-in has a claim on. */
function chosen(natural: readonly BuiltIn[], asked: readonly Asked[]): BuiltIn[] {
  const particular = natural.filter((one) => one !== "Object");
  if (asked.length === 0) return particular;
  const usual = particular.length > 0 ? particular : natural;
  return [...new Set(asked.flatMap(({ builtIn }) => builtIn ?? usual))];
}

function refuseUnknown({ asked, label }: Request, all: readonly Export[]): void {
  for (const { name } of asked) {
    const found = all.find((one) => one.name === name);
    const near = all.find((one) => one.name.toLowerCase() === name.toLowerCase());
    const hint = near ? ` It has "${near.name}".` : "";
    if (!found) throw new Error(`${label} does not export "${name}".${hint}`);
    if (found.signatures.length === 0) throw new Error(`"${name}" of ${label} is not a function.`);
  }
}
