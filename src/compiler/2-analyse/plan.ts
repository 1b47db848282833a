// What the analysis hands to the rewriting.
import type { Shape } from "../../runtime/expected.js";
import type { Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import type { Raised } from "../warnings.js";
import type { Send } from "./sends.js";
import type { Name } from "./value.js";

/** The names that one region adds to those around it. */
export interface Names {
  readonly calls: ReadonlySet<string>;
  readonly accesses: ReadonlyMap<string, Name>;
  /** Whether there may be others, so that every call has to be rewritten. */
  readonly isOpaque: boolean;
  /** Whether every read and assignment of a member has to be as well. */
  readonly mayHaveAnyAccessor?: boolean;
}

/** What is taken in place of a refinement or a list that holds more than the file uses. */
export type Part =
  | { readonly kind: "feature"; readonly specifier: string; readonly exported: string }
  | { readonly kind: "handle"; readonly local: string; readonly shape?: Shape }
  /** `watch` is the handle that tells whether other code has changed the list. */
  | { readonly kind: "list"; readonly watch: string; readonly parts: readonly Part[] };

/** What leaving methods out takes, besides the parts of each argument. */
export interface Shaking {
  /** Whether the file goes into a bundle, with a runtime that has the helpers for one. */
  readonly isBundled: boolean;
  /** The imports of handles, and where they go. */
  readonly imports?: { readonly position: number; readonly text: string };
  /** The members that are cut from their objects. */
  readonly dropped: ReadonlySet<Node>;
  /** In code that was compiled before, the checks that give way to parts. */
  readonly replaced?: readonly Argument[];
}

/** One argument of a `using`, or one item of a list that is written there. */
export interface Argument {
  readonly node: Node;
  /** Why its names are unknown, if they are. */
  readonly cause?: string;
  /** What the runtime has to find, where that could differ from what the compiler saw. */
  readonly shape?: Shape;
  readonly parts?: readonly Part[];
  /**
   * The names that lose a use here, which stay in code that never runs. Otherwise TypeScript would drop
   * an import with its side effects, and Next would not see that only `getServerSideProps` needs it.
   */
  readonly mentions?: readonly string[];
  /** What an error calls it, where `node` does not tell. */
  readonly label?: string;
}

export interface Using extends Names {
  readonly arguments: readonly Argument[];
  /** Whether a function that is declared below it can be called before it has run. */
  readonly mayBeOvertaken: boolean;
}

/** An object of methods, which is a region of the refinements that are made of it. */
export interface OwnRegion extends Names {
  /** The calls of `refinement` that it may reach. */
  readonly definitions: readonly Node[];
  /** Whether each of them is sure to be given this very object. */
  readonly isDirect: boolean;
  /** Whether no way from the object to them has been found. */
  readonly isGuess: boolean;
}

/** Why a member stays as it is written, where that matters. */
export interface Untouched {
  /** Whether a bundler puts a value in its place, as for `process.env.HOME`. */
  readonly isSetting?: boolean;
  /** For a pattern, what it takes its settings from, such as `process.env`. */
  readonly holder?: string;
  /** What to say if a refined getter could be meant there. */
  readonly warning?: string | undefined;
}

/** The class or the object literal in which a `super` is written. */
export interface Home {
  readonly node: Node;
  /** An expression for the object whose prototype `super` stands for. An anonymous one has none. */
  readonly text: string | undefined;
}

/** How a framework marks the parts of a component that it has compiled. */
export interface Framework {
  /** The first parameter of the function that holds the script, and of those that render. */
  readonly scriptParameter: RegExp;
  readonly templateParameter: RegExp;
  /** How the script and a template get the instance, where the framework has such a thing. */
  readonly instance?: {
    readonly specifier: string;
    readonly getter: string;
    readonly inTemplate: string;
  };
}

/** What brings the script's refinements to the templates that are not written below it. */
export interface Component extends Names {
  readonly id: string;
  readonly framework: Framework;
  /** The script's last `using`, if the script is in this module. */
  readonly last: Node | undefined;
  /** Those in the same function as that statement, and those outside it. */
  readonly beside: ReadonlySet<Node>;
  readonly outside: ReadonlySet<Node>;
  readonly isShared: boolean;
}

export interface Plan {
  readonly parsed: Parsed;
  readonly usings: ReadonlyMap<Node, Using>;
  /** By the object. */
  readonly ownRegions: ReadonlyMap<Node, OwnRegion>;
  /** The calls of `refinement` that any of those reach. */
  readonly definitions: ReadonlySet<Node>;
  readonly sends: ReadonlyMap<Node, Send>;
  /** Members and patterns that no refinement answers for, since other tools have to see them. */
  readonly untouched: ReadonlyMap<Node, Untouched>;
  /** Each `super.name`, with the way to name the object that it is written in. */
  readonly supers: ReadonlyMap<Node, Home>;
  /** The text of each key in brackets that is a constant, as in `list[key]`. */
  readonly constantKeys: ReadonlyMap<Node, string>;
  /** Members that an earlier compiler has taken out of an optional call. */
  readonly loweredCalls: ReadonlySet<Node>;
  /** Functions that an earlier compiler has moved up, with how many `using` statements they have passed. */
  readonly movedFunctions: ReadonlyMap<Node, number>;
  /** What `expected` in the runtime is told that the file uses, with the places. */
  readonly usedWords: ReadonlyMap<string, readonly Node[]>;
  /** Members that are assigned to. */
  readonly written: ReadonlySet<Node>;
  readonly component: Component | undefined;
  readonly shaking: Shaking | undefined;
  /** Whether the runtime is to be imported, and not required. */
  readonly isModule: boolean;
  readonly dependencies: readonly string[];
  readonly warnings: readonly Raised[];
}
