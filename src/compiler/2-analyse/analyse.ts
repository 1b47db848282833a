import type { Node } from "../1-parse/ast.js";
import { parseModule, type Parsed } from "../1-parse/module.js";
import { isWritten } from "../1-parse/scopes.js";
import { analyseComponent, scriptUsings } from "./components.js";
import { constantKeysIn } from "./constant-keys.js";
import type { Evaluator } from "./evaluate.js";
import { isModule } from "./format.js";
import type { Host } from "./host.js";
import { RUNTIME } from "./imports.js";
import { loweredCallsIn } from "./lowered.js";
import { movedFunctionsIn } from "./moved-functions.js";
import { joinNames } from "./names.js";
import { analyseOwnRegions } from "./own-regions.js";
import type { Component, Framework, Names, Plan, Using } from "./plan.js";
import { recognise, type CallPath } from "./recognise.js";
import { sendOf, type Send } from "./sends.js";
import { shakeCompiled } from "./shaking/compiled-usings.js";
import { mayShake, shake } from "./shaking/shake.js";
import { analyserFor, type Analyser } from "./shared-exports.js";
import { supersIn } from "./supers.js";
import { untouchedIn } from "./untouched.js";
import { openCallsIn, wordsUsedIn } from "./uses.js";
import { analyseUsing } from "./usings.js";
import type { Module } from "./value.js";
import { aboutMovedCode } from "./vue-macros.js";

export interface Options {
  readonly host: Host;
  readonly component?: {
    readonly id: string;
    readonly framework: Framework;
    /** Its script as it is written, for a module that holds only the template. */
    readonly script?: { readonly source: string; readonly file: string };
  };
}

/** Works out the regions of a file and their names. Returns `undefined` if it has none. */
export function analyse(
  parsed: Parsed,
  source: string,
  file: string,
  options: Options,
): Plan | undefined {
  const root: Module = { file, parsed, isForeign: false };
  const analyser = analyserFor({ module: root, source, parsed }, options.host);
  const { modules, evaluator } = analyser;
  const openers = recognise(parsed, file);
  // What has been compiled has no `using` left, but still has its objects of methods.
  const isCompiled = parsed.strings.includes(RUNTIME) && openers.usings.length === 0;
  if (isCompiled) return planForCompiled(root, analyser);

  const own = analyseOwnRegions(openers.refinements, evaluator, root);
  const component = componentOf(openers.usings, evaluator, root, options);
  if (openers.usings.length + own.regions.size === 0 && !component) return undefined;
  const given = new Map(openers.usings.map((call) => [call, analyseUsing(call, evaluator, root)]));
  // All that follows would be done again.
  if (options.host.isWaiting?.()) return undefined;

  const sends = new Map<Node, Send>();
  for (const member of parsed.members) {
    const send = sendOf(member);
    if (send) sends.set(member.node, send);
  }
  const loweredCalls = loweredCallsIn(parsed.members);
  const movedFunctions = movedFunctionsIn(openers.usings, file, options.host);
  const regions = [...given.values(), ...own.regions.values(), ...(component ? [component] : [])];
  const isOpaque = regions.some((region) => region.isOpaque);
  const names = [own, ...given.values()].flatMap((region) => region.names);
  const accessors = [...(component?.accesses.values() ?? [])];
  const untouched = untouchedIn(root, [...names, ...accessors], isOpaque, evaluator);

  const importsRuntime = isModule(root, options.host);
  const usedWords = wordsUsedIn(parsed, sends, loweredCalls);
  // A bundler drops only what is imported, and a template elsewhere may use any name.
  // What is left out goes by places, and a moved function is not in its own.
  const shaken =
    importsRuntime &&
    !component?.isShared &&
    movedFunctions.size === 0 &&
    mayShake(given, options.host)
      ? shake(given, analyser, {
          root,
          source,
          names,
          usedWords,
          untouched,
          openCalls: openCallsIn(parsed, sends, loweredCalls),
          openers: [...openers.usings, ...openers.refinements],
          isComponent: !!component,
        })
      : undefined;
  const usings = new Map<Node, Using>(
    Array.from(shaken?.usings ?? given, ([call, using]) => [call.node, using]),
  );
  return {
    parsed,
    usings,
    ownRegions: own.regions,
    definitions: new Set([...own.regions.values()].flatMap(({ definitions }) => definitions)),
    sends,
    untouched,
    supers: supersIn(parsed.members),
    constantKeys: constantKeysIn(parsed),
    usedWords,
    loweredCalls,
    movedFunctions,
    written: new Set(parsed.members.filter(isWritten).map(({ node }) => node)),
    component,
    shaking: shaken?.shaking,
    isModule: importsRuntime,
    dependencies: [...modules.filesRead],
    warnings: [
      ...[own, ...given.values()].flatMap(({ warnings }) => warnings),
      ...(component ? aboutMovedCode(component, usedWords) : []),
    ],
  };
}

/** It has no regions, so nothing is rewritten but what a bundle can do without. */
function planForCompiled(root: Module, analyser: Analyser): Plan | undefined {
  const { modules } = analyser;
  const shaken =
    modules.host.bundle && isModule(root, modules.host) && shakeCompiled(root, analyser);
  if (!shaken) return undefined;
  const [noMap, noSet] = [new Map<never, never>(), new Set<never>()];
  return {
    parsed: root.parsed,
    usings: noMap,
    ownRegions: noMap,
    definitions: noSet,
    sends: noMap,
    untouched: noMap,
    supers: supersIn(root.parsed.members),
    constantKeys: noMap,
    usedWords: new Map(shaken.used.map((word) => [word, []])),
    loweredCalls: noSet,
    movedFunctions: noMap,
    written: noSet,
    component: undefined,
    shaking: shaken.shaking,
    isModule: true,
    dependencies: [...modules.filesRead],
    warnings: [],
  };
}

function componentOf(
  usings: readonly CallPath[],
  evaluator: Evaluator,
  root: Module,
  { component }: Options,
): Component | undefined {
  if (!component) return undefined;
  const namesIn = (calls: readonly CallPath[], module: Module): Names =>
    joinNames(calls.map((call) => analyseUsing(call, evaluator, module)));
  const { framework, script } = component;
  const { program } = root.parsed;
  const here = scriptUsings(usings, framework);
  if (here.length > 0)
    return analyseComponent(program, here.at(-1), namesIn(here, root), component);
  if (!script) return undefined;
  const module = {
    file: script.file,
    parsed: parseModule(script.source, script.file),
    isForeign: false,
  };
  const there = scriptUsings(recognise(module.parsed, module.file).usings, framework);
  if (there.length === 0) return undefined;
  // A plugin may add or redirect the script's imports, so its written text need not have all the names.
  const names = { ...namesIn(there, module), isOpaque: true, mayHaveAnyAccessor: true };
  return analyseComponent(program, undefined, names, component);
}
