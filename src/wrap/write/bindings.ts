// What the written file calls each thing that it imports or declares. None hides another, or a global.
import { BUILT_INS, interfacesOf } from "../built-ins.js";
import type { Alias, Exported, Method, Reading, Snippet } from "../model.js";
import { capitalised, Names, titleOf, uncapitalised } from "../names.js";
import { aliasesIn, isAlias, signaturesOf } from "../snippets.js";

/** What the file needs for itself. */
export const OWN_NAMES = [
  ...["asMethod", "refinement", "Refinement", "Refinements"],
  ...BUILT_INS.flatMap(interfacesOf),
];

/** The interfaces that the typings stand in have these type parameters. */
const HIDDEN_TYPES = ["T", "K", "V"];

export class Bindings {
  /** The default import, if a method needs it. */
  readonly whole: string | undefined;
  /** By the name of the export. */
  readonly functions = new Map<string, string>();
  /** By specifier. */
  readonly namespaces = new Map<string, string>();
  readonly aliases = new Map<Alias, string>();

  private readonly isWhole: (type: Exported) => boolean;

  constructor(exportName: string, { specifier, methods }: Reading) {
    const needsWhole = methods.some(({ origin }) => origin !== "named");
    this.isWhole = (type) => needsWhole && type.specifier === specifier && type.path.length === 0;
    const aliases = aliasesIn(methods);
    const parts = [...signaturesOf(methods), ...aliases.flatMap(({ definition }) => definition)];
    const things = parts.filter((part) => typeof part === "object");
    const globals = things.flatMap((one) => ("global" in one ? [one.global] : []));
    const names = new Names([exportName, ...OWN_NAMES, ...HIDDEN_TYPES, ...globals]);
    const stemOf = (module: string): string => uncapitalised(titleOf(module));
    const stem = stemOf(specifier);

    for (const { name, origin } of methods)
      if (origin === "named" && !this.functions.has(name))
        this.functions.set(name, names.take(name, stem + capitalised(name)));
    const main = methods.find(({ origin }) => origin === "default");
    if (needsWhole) this.whole = names.take(main?.name ?? stem, `${stem}Library`);
    const modules = things.flatMap((one) =>
      "specifier" in one && !this.isWhole(one) ? [one.specifier] : [],
    );
    for (const module of [...new Set(modules)].sort())
      this.namespaces.set(module, names.take(stemOf(module), `${stemOf(module)}Types`));

    names.reserve(things.flatMap((one) => ("declared" in one ? one.declared : [])));
    for (const alias of aliases)
      this.aliases.set(alias, names.take(alias.name, `${alias.name}Type`));
  }

  /** The function, as a doc comment links to it. */
  nameOf({ name, origin }: Method): string {
    if (origin === "named") return this.functions.get(name)!;
    return origin === "default" ? this.whole! : `${this.whole}.${name}`;
  }

  /** A member may use its object as `this`. */
  valueOf(method: Method): string {
    return this.nameOf(method) + (method.origin === "member" ? `.bind(${this.whole})` : "");
  }

  fill(snippet: Snippet): string {
    const exported = (type: Exported): string =>
      this.isWhole(type)
        ? this.whole!
        : [this.namespaces.get(type.specifier), ...type.path].join(".");
    return snippet
      .map((part) => {
        if (typeof part === "string") return part;
        if ("declared" in part) return "";
        if ("global" in part) return part.global;
        return isAlias(part) ? this.aliases.get(part) : exported(part);
      })
      .join("");
  }
}
