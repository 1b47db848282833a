// What the analysis hands to the rewriting.
import type { ObjectExpression, Program } from "@babel/types";
import type { Shape } from "../../runtime/expected.js";
import type { Node } from "../1-parse/ast.js";
import type { Send } from "./sends.js";

/** The names that one region adds to those around it. */
export interface Names {
  readonly calls: ReadonlySet<string>;
  readonly accesses: ReadonlySet<string>;
  /** Whether there may be others, so that every call has to be rewritten. */
  readonly isOpaque: boolean;
}

/** A refinement to import in place of a union or a list that holds more than the file uses. */
export interface Part {
  readonly specifier: string;
  readonly exported: string;
  readonly shape?: Shape;
}

/** One argument of a `using`, or one item of a list that is written there. */
export interface Argument {
  readonly node: Node;
  readonly isOpaque: boolean;
  /** What the runtime has to find, where that could differ from what the compiler saw. */
  readonly shape?: Shape;
  readonly parts?: readonly Part[];
}

export interface Using extends Names {
  readonly arguments: readonly Argument[];
  /** Whether a function that is declared below it can be called before it has run. */
  readonly mayBeOvertaken: boolean;
}

/** An object of methods, which is a region of the refinements that are made of it. */
export interface OwnRegion extends Names {
  readonly object: ObjectExpression;
  readonly definitions: readonly Node[];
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
  readonly program: Program;
  readonly usings: ReadonlyMap<Node, Using>;
  /** By the object, and by each call of `refinement` with it. */
  readonly ownRegions: ReadonlyMap<Node, OwnRegion>;
  readonly sends: ReadonlyMap<Node, Send>;
  /** Members of a namespace import that no refinement can answer for, and bundlers have to see. */
  readonly untouched: ReadonlySet<Node>;
  /** Members that are assigned to. */
  readonly written: ReadonlySet<Node>;
  readonly component: Component | undefined;
  /** Whether the runtime is to be imported, and not required. */
  readonly isModule: boolean;
  readonly dependencies: readonly string[];
}
