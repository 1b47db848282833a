// Reads a library's typings, and makes a method of each function that can have one.
import { relative } from "node:path";
import type ts from "typescript";
import { isInstalled } from "../../compiler/mentions.js";
import { linesOf } from "../../compiler/warnings.js";
import { relativeRoute } from "../../checker/fixes/specifier.js";
import type { Method, Omission, Reading, Request } from "../model.js";
import { alphabetically } from "../names.js";
import { Obstacle } from "../obstacle.js";
import type { Open, Typings } from "../typings.js";
import { choiceFor, refuseLengthy, refuseUnknown } from "./choose.js";
import { codeIn, type Code } from "./code.js";
import { builtInsOf, fitsOf } from "./fit.js";
import { exportsOf } from "./functions.js";
import { methodOf } from "./methods.js";
import { openProbe, type Probe } from "./probe.js";
import { earlierIn, replacesNative } from "./taken.js";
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
    if (!probe.modules.get(specifiers[0])) throw new Error(noTypings(request, scripts));
    const typeNames = new TypeNames(probe, (file) =>
      isInstalled(file) ? packageOf(file) : relativeRoute(project, out, file).specifier,
    );
    const reading = readWith(probe, typeNames, request, codeIn(project, specifiers[0], scripts));
    if (typeNames.wanted.size === 0) return reading;
    specifiers.push(...[...typeNames.wanted].sort());
  }
}

/** The name that imports it: "@scope/name" for a file of "@types/scope__name". */
function packageOf(file: string): string {
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(file.split("/node_modules/").at(-1)!)!;
  return name.replace(/^@types\/(.+?)__/, "@$1/").replace(/^@types\//, "");
}

function noTypings({ library, label }: Request, scripts: readonly string[]): string {
  if ("file" in library)
    return `${label} has no typings, or exports nothing. For JavaScript, set "allowJs" or add a .d.ts file.`;
  if (label.startsWith("#"))
    return `TypeScript cannot find ${label}. Check "imports" in package.json.`;
  const name = library.specifier.startsWith("node:") ? "node" : packageOf(library.specifier);
  const types = name.replace(/^@(.*)\//, "$1__");
  const lacksExtension = scripts.some((one) => one.endsWith(`/${label}.js`));
  const hint = lacksExtension ? `Write ${label}.js, or try` : "Try";
  return `${label} has no typings that this project can see. ${hint}: npm install -D @types/${types}`;
}

/** TypeScript guesses its way past a syntax error, so functions would be lost or get another type. */
function refuseBroken(typings: Typings, symbols: readonly ts.Symbol[]): void {
  const declarations = symbols.flatMap((one) => typings.declarationsOf(one));
  for (const { fileName, text } of new Set(
    declarations.flatMap((one) => one?.getSourceFile() ?? []),
  )) {
    const [first] = typings.syntaxErrorsIn(fileName);
    if (!first) continue;
    const line = linesOf(text.slice(0, first.start)).length;
    throw new Error(`${relative("", fileName)}:${line} has a syntax error: ${first.text}`);
  }
}

function readWith(probe: Probe, typeNames: TypeNames, request: Request, code: Code): Reading {
  const [specifier] = probe.modules.keys();
  const all = exportsOf(probe, specifier, code).sort((a, b) => alphabetically(a.name, b.name));
  refuseBroken(probe.typings, [probe.modules.get(specifier)!, ...all.map(({ symbol }) => symbol)]);
  refuseUnknown(request, all);
  const [methods, omissions, alsoForObjects]: [Method[], Omission[], string[]] = [[], [], []];

  for (const exported of all.filter(({ signatures }) => signatures.length > 0)) {
    const { name } = exported;
    const asked = request.asked.filter((one) => one.name === name);
    if (asked.length === 0 && !request.takesAll) continue;
    const fits = fitsOf(probe, exported.signatures);
    const natural = builtInsOf(fits);
    const { builtIns, refusals } = choiceFor({ probe, request, code }, exported, natural);
    const count = methods.length;
    for (const builtIn of builtIns) {
      try {
        const method = methodOf(probe, typeNames, exported, fits, builtIn);
        if (asked.length === 0) refuseLengthy(method);
        methods.push(method);
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        refusals.push({ builtIn, reason: error.message });
      }
    }
    for (const { builtIn, reason } of refusals)
      omissions.push({ name: methods.length > count ? `${builtIn}.${name}` : name, reason });
    const isUndecided = asked.length > 0 && asked.every(({ builtIn }) => !builtIn);
    if (isUndecided && natural.includes("Object") && !builtIns.includes("Object"))
      alsoForObjects.push(name);
  }
  return {
    ...{ specifier, methods, omissions, alsoForObjects },
    replacements: methods.filter((one) => replacesNative(probe, request.out, one)),
    isInCircle: code.imports(request.out),
    needsRequire: methods.some((one) => one.origin !== "named") && !probe.allowsDefaultImport(),
    earlier: earlierIn(probe, request.out).flatMap(({ names, targets: [builtIn] }) =>
      names.map(({ name }) => ({ name, builtIn })),
    ),
  };
}
