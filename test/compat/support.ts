import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { calls } from "../support/calls";
import { writeFiles } from "../support/node";

export const installed = (path) => join(__dirname, "node_modules", path);

/** A kit is a set of tools with a lock file of its own, since their versions clash with others'. */
export const kitFolder = (kit) => join(__dirname, "kits", kit);

/** A folder from which `augmented` is the packed package, and the tools are those of the kit. */
export function scratch(name, files, kit?) {
  const folder = join(kit ? kitFolder(kit) : __dirname, ".results", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return writeFiles(folder, files);
}

/** A scratch folder whose `typescript` is one of the installed versions, such as "ts53". */
export function withTypeScript(name, version, files) {
  const cwd = scratch(name, files);
  mkdirSync(join(cwd, "node_modules"), { recursive: true });
  symlinkSync(installed(version), join(cwd, "node_modules/typescript"), "junction");
  return cwd;
}

/** An expression for the calls of the table that give a wrong result. It needs `show`. */
export const wrongCalls = (form) =>
  `[${calls.map((call) => `show(${call[form]}) !== show(${call.expected}) && ${JSON.stringify(call[form])}`)}].filter(Boolean)`;

export const SHOW = `const show = (value) => JSON.stringify(value instanceof Map ? ["Map", ...value] : value);`;

/** Every method in every way, then scopes that overlap. It leaves `outcome` for its host to print. */
export const program = `
import { ConflictError, refine, refinement, using } from "augmented";
import * as pure from "augmented/pure";
import { Augmented } from "augmented/refinements/all";
${SHOW}
const outcome = { pure: ${wrongCalls("asFunction")} };
const asMethods = () => ${wrongCalls("asMethod")};
{
  using(Augmented);
  outcome.using = ${wrongCalls("asMethod")};
}
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
outcome.refine = [...refine(Augmented, asMethods), ...(await refine(Augmented, () => pause(1).then(asMethods)))];
outcome.super = refine(Array, { join() { return super.join("+"); } }, () => [1, 2].join());
outcome.map = await refine(Map, { get: () => "mine" }, async () => (await 0, new Map().get()));
outcome.thenable = await refine(String, { say: () => "lazy" }, () => ({ then: (resolve) => resolve("".say()) }));

const saying = (word, ms) => refine(refinement(String, { say: () => word }), async () => (await pause(ms), "".say()));
const scopes = [saying("a", 1)];
outcome.outside = typeof "".say;
try {
  scopes.push(saying("b", 20));
} catch (error) {
  scopes.push(error instanceof ConflictError && "conflict");
}
outcome.scopes = await Promise.all(scopes);
outcome.left = "say" in String.prototype || "pick" in {};
await import("augmented/all");
outcome.global = asMethods();
`;

export const expected = {
  pure: [],
  using: [],
  refine: [],
  global: [],
  super: "1+2",
  map: "mine",
  thenable: "lazy",
  outside: "undefined",
  scopes: ["a", "b"],
  left: false,
};
