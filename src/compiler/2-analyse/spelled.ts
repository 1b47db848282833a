// Members that other tools find by their spelling, and which therefore stay as they are written.
import { isCall, isMember, nameOf, unwrap, type Member, type Node } from "../1-parse/ast.js";
import { bindingOf, callerOf, isWritten, type Path, type Scope } from "../1-parse/scopes.js";
import { isExports } from "./exports.js";
import type { Name } from "./value.js";

/** What bundlers replace: `process.env`, `import.meta.url`, and a variable of either environment. */
const SETTING = /^(?:process\.env(?:\.[^.]+)?|import\.meta\.(?:env\.)?[^.]+)$/;

/** What `import.meta` and `process` have of their own, in one tool or another. */
const OWN_SETTING = /^(?:process\.env|import\.meta\.(?:url|env|hot|main|dirname|filename))$/;

const CALLS = [
  /^require\.(?:resolve|resolveWeak|context|ensure|include)$/,
  /^import\.meta\.(?:glob|globEager|resolve|webpackContext)$/,
  /^(?:module\.hot|import\.meta\.(?:hot|webpackHot))\.\w+$/,
  /^navigator\.serviceWorker\.register$/,
];
const RUNE = /^\$(?:derived|state|effect|inspect|props)(?:\.\w+)?$/;
const SVELTE_FILE = /\.svelte(?:\.[^\\/]*)?$/;
const HOISTED = /^(?:mock|unmock|hoisted|deepUnmock|enableAutomock|disableAutomock)$/;

export function holdsSettings(node: Node, scope: Scope): boolean {
  return /^(?:process\.env|import\.meta(?:\.env)?)$/.test(spellingOf(node, scope));
}

export function isSetting(path: Path): boolean {
  return (
    mayBeSetting(path.node) && !callerOf(path) && SETTING.test(spellingOf(path.node, path.scope))
  );
}

/** Spares nearly every member the search for its spelling. */
function mayBeSetting(member: Node): boolean {
  let node = member;
  for (let depth = 0; depth < 2 && isMember(node); depth++) node = unwrap(node.object);
  return node.type === "Identifier" ? node.name === "process" : node.type === "MetaProperty";
}

/** Whether the setting with this spelling would be the refined getter, if it were rewritten. */
export function hidesGetter(setting: string, { isAccessor, builtIn }: Name): boolean {
  return isAccessor && builtIn === "Object" && !OWN_SETTING.test(setting);
}

export function aboutSetting(setting: string): string {
  return (
    `${setting} stays as it is written, for bundlers to replace, and does not see the refined ` +
    "getter. If the getter is meant, put the object in a constant first."
  );
}

/** Whether tools look for this call or this export. */
export function isSpelledForTools(path: Path, file: string): boolean {
  const member = path.node as Member;
  const text = spellingOf(member, path.scope);
  const call = callerOf(path);
  if (!call) {
    // Node finds the named exports of a CommonJS file by their assignments.
    const isExport = isExports(member.object) && isWritten(path) && text !== "";
    return isExport || /^module\.(?:exports|hot)$/.test(text);
  }
  if (!isCall(call) || call.optional) return false;
  if (text === "Object.defineProperty") return isExports(call.arguments[0]);
  return (
    CALLS.some((pattern) => pattern.test(text)) || isRune(call, path.scope, file) || isHoisted(call)
  );
}

export function isRune(node: Node, scope: Scope, file: string): boolean {
  return isCall(node) && SVELTE_FILE.test(file) && RUNE.test(spellingOf(node.callee, scope));
}

/** Whether a test runner moves this call to the top of the file, above any `using`. */
export function isHoisted(call: Node): boolean {
  let node = call;
  while (isCall(node) && isMember(node.callee) && HOISTED.test(nameOf(node.callee) ?? ""))
    node = node.callee.object;
  return node !== call && node.type === "Identifier" && /^(?:jest|vi)$/.test(node.name);
}

/** As in `process.env.HOME`. It is empty for a path that starts at one of the file's own variables. */
export function spellingOf(wrapped: Node, scope: Scope, depth = 0): string {
  const node = unwrap(wrapped);
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  if (node.type === "Identifier") {
    const binding = bindingOf(node.name, scope);
    return !binding || /^(?:node:)?process$/.test(binding.module ?? "") ? node.name : "";
  }
  // None is longer, and a long chain must not be followed down from each of its links.
  if (!isMember(node) || depth === 2) return "";
  const [object, name] = [spellingOf(node.object, scope, depth + 1), nameOf(node)];
  return object && name !== undefined ? `${object}.${name}` : "";
}
