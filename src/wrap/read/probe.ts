// A file that is never saved. It stands beside the one to write, and shows what that could import.
import type ts from "typescript";
import type { BuiltIn } from "../built-ins.js";
import { CALL, errorsIn, withoutAlias, type Open, type Typings } from "../typings.js";

/** For each built-in, a value that passes wherever one of its kind might. */
const SAMPLES = {
  Array: "any[]",
  String: "string",
  Number: "number",
  Date: "Date",
  Map: "Map<any, any>",
  Set: "Set<any>",
  Function: "(...args: any[]) => any",
  Object: "{}",
} satisfies Record<BuiltIn, string>;

/** For each built-in that is an object, the type that all of its values have. */
const BOUNDS = {
  Array: "readonly any[]",
  Date: "Date",
  Map: "ReadonlyMap<any, any>",
  Set: "ReadonlySet<any>",
  Function: "Function",
};

export interface Probe {
  readonly typings: Typings;
  /** By specifier. One that has no typings is `undefined`. */
  readonly modules: ReadonlyMap<string, ts.Symbol | undefined>;
  readonly samples: ReadonlyMap<BuiltIn, ts.Type>;
  readonly bounds: ReadonlyMap<BuiltIn, ts.Type>;
  allowsDefaultImport(): boolean;
  /** Whether a default import gives the whole module, as it does from CommonJS in Node's ES modules. */
  defaultIsModule(): boolean;
}

/** The first specifier is the library's. */
export function openProbe(open: Open, out: string, specifiers: readonly string[]): Probe {
  const file = out.replace(/\.\w+$/, ".augmented-probe$&");
  const imports = specifiers.map(
    (specifier, index) => `import * as module${index} from ${JSON.stringify(specifier)};\n`,
  );
  const defaultImport = `import whole from ${JSON.stringify(specifiers[0])};\n`;
  const constants = Object.entries({ sample: SAMPLES, bound: BOUNDS }).flatMap(([role, types]) =>
    Object.entries(types).map(([name, type]) => `export declare const ${role}${name}: ${type};\n`),
  );
  const text = [...imports, defaultImport, ...constants, "void [module0, whole];\n"].join("");
  const typings = open(file, text);

  const symbolAt = (position: number): ts.Symbol | undefined =>
    typings.symbolsAt(file, [position])[0];
  const endOf = (line: string): number => text.indexOf(line) + line.length;
  const errorIn = (line: string): string | undefined =>
    errorsIn(typings, file).find(({ start }) => text.indexOf(line) <= start && start < endOf(line))
      ?.text;

  function typesOf(role: string, types: object): Map<BuiltIn, ts.Type> {
    const all = Object.keys(types).map((name): [BuiltIn, ts.Type] => [
      name as BuiltIn,
      typings.checker.getTypeOfSymbol(symbolAt(text.indexOf(` ${role}${name}:`) + 1)!),
    ]);
    // An old `lib` has no `Map`, which is then `any`, and would fit everything.
    return new Map(all.filter(([, type]) => !(type.flags & typings.enums.TypeFlags.Any)));
  }

  return {
    typings,
    modules: new Map(
      specifiers.map((one, index) => [one, symbolAt(endOf(imports[index]) - '";\n'.length)]),
    ),
    samples: typesOf("sample", SAMPLES),
    bounds: typesOf("bound", BOUNDS),
    allowsDefaultImport: () => errorIn(defaultImport) === undefined,
    defaultIsModule() {
      const whole = symbolAt(text.indexOf(defaultImport) + "import ".length)!;
      const type = typings.checker.getTypeOfSymbol(withoutAlias(typings, whole));
      return (
        typings.checker.getSignaturesOfType(type, CALL).length === 0 &&
        !!typings.checker.getPropertyOfType(type, "default")
      );
    },
  };
}
