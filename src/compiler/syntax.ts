// A door to the compiler: parsed files, their trees and their bindings.
export {
  calleeName,
  contains,
  eachChild,
  isCall,
  isFunction,
  isMember,
  membersNamed,
  nameOf,
  staticName,
  unspread,
  unwrap,
  walk,
  type Member,
  type Node,
} from "./1-parse/ast.js";
export { parsedOf, parseModule, type Parsed } from "./1-parse/module.js";
export { parse, parseLeniently } from "./1-parse/parse.js";
export {
  bindingOf,
  callerOf,
  isWritten,
  outermost,
  type Path,
  type Scope,
} from "./1-parse/scopes.js";
