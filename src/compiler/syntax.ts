// A door to the compiler: parsed files, their trees and their bindings.
export {
  calleeName,
  contains,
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
export { parseModule } from "./1-parse/module.js";
export {
  bindingOf,
  callerOf,
  isWritten,
  outermost,
  type Path,
  type Scope,
} from "./1-parse/scopes.js";
