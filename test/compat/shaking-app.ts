// An app that calls a few of many methods. Each method has a marker that says what is to become of it.
const range = (length, make) => Array.from({ length }, (_, n) => make(n));
const marker = (name, isKept) => `"<${isKept ? "kept" : "dropped"} ${name}>"`;
const kept = (name) => marker(name, true);
const dropped = (name) => marker(name, false);

const installedAs = (name, files, manifest = {}) =>
  Object.fromEntries(
    Object.entries({
      "package.json": JSON.stringify({
        name,
        version: "1.0.0",
        type: "module",
        exports: "./index.js",
        ...manifest,
      }),
      ...files,
    }).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );

/** Laid out as date-fns is: a file for each function, behind one barrel. */
const library = installedAs(
  "library",
  {
    "index.js": range(30, (n) => `export * from "./plain${n}.js";`).join("\n"),
    ...Object.fromEntries(
      range(30, (n) => [
        `plain${n}.js`,
        `export function plain${n}(list) { return ${marker(`plain${n}`, n === 7)} + list.length; }`,
      ]),
    ),
  },
  { sideEffects: false },
);

/** A package with methods that call each other, a getter, and a list behind a barrel. */
const refinementsPackage = (name, manifest = {}) =>
  installedAs(
    name,
    {
      "index.js": 'export * from "./list.js"; export { Words } from "./words.js";',
      "words.js": `import { refinement } from "augmented";
        const words = {
          ${name}Outer() { return ${kept(`${name}Outer`)} + this.${name}Inner(); },
          ${name}Inner() { return ${kept(`${name}Inner`)}; },
          ${name}Idle() { return ${dropped(`${name}Idle`)} + this.${name}Helper() + this.${name}Inner(); },
          ${name}Helper() { return ${dropped(`${name}Helper`)}; },
        };
        export const Words = refinement(String, words);`,
      "list.js": `import { refinement } from "augmented";
        const Counts = refinement(Number, {
          get ${name}Count() { return ${kept(`${name}Count`)}; },
          get ${name}Spare() { return ${dropped(`${name}Spare`)}; },
        });
        export const Extras = [Counts, refinement(Map, { ${name}Lost: () => ${dropped(`${name}Lost`)} })];`,
    },
    manifest,
  );

const LIST_METHODS = [...range(30, (n) => `plain${n}`), ...range(30, (n) => `own${n}`)];

/** `extension` is how the app's files name each other. The test compiles the package `compiled`. */
export const shakingApp = (extension) => ({
  ...library,
  ...refinementsPackage("compiled"),
  ...refinementsPackage("uncompiled", { sideEffects: false }),

  "src/methods/lists.ts": `import { asMethod, refinement } from "augmented";
    import { ${range(30, (n) => `plain${n}`)} } from "library";
    const lists = {
      ${range(30, (n) => `plain${n}: asMethod(plain${n}),`).join("\n")}
      ${range(30, (n) => `/** Number ${n}. */ own${n}<Item>(this: readonly Item[]): string { return ${marker(`own${n}`, n === 11)} + this.length; },`).join("\n")}
    };
    interface Lists { ${LIST_METHODS.map((name) => `${name}: typeof lists.${name};`).join("\n")} }
    declare global {
      interface Array<T> extends Lists {}
      interface ReadonlyArray<T> extends Lists {}
    }
    export const Lists = refinement(Array, lists);`,

  "src/methods/numbers.ts": `import { refinement } from "augmented";
    const numbers = {
      get minutes(): string { return ${kept("minutes")} + this.even(); },
      get hours(): string { return ${dropped("hours")} + this.minutes; },
      even(): string { return ${kept("even")} + (this > 0 ? (this - 1).odd() : ""); },
      odd(): string { return ${kept("odd")} + (this - 1).even(); },
      ping(): string { return ${dropped("ping")} + this.pong(); },
      pong(): string { return ${dropped("pong")} + this.ping(); },
    } satisfies ThisType<number>;
    declare global {
      interface Number {
        ${["minutes", "hours", "even", "odd", "ping", "pong"].map((name) => `readonly ${name}: typeof numbers.${name};`).join("\n")}
      }
    }
    export default refinement(Number, numbers);`,

  "src/methods/singles.ts": `import { refinement } from "augmented";
    ${range(30, (n) => `export const Single${n} = refinement(String, { single${n}: () => ${marker(`single${n}`, n === 3 || n === 20)} });`).join("\n")}
    declare global { interface String { ${range(30, (n) => `single${n}(): string;`).join(" ")} } }
    export const Singles = [${range(30, (n) => `Single${n}`)}];`,

  "src/methods/index.ts": `export * from "./lists${extension}";
    export { default as Numbers } from "./numbers${extension}";
    export * from "./singles${extension}";`,

  "src/everything.ts": `import { Strings } from "augmented/refinements/strings";
    import * as compiled from "compiled";
    import { Extras, Words } from "uncompiled";
    import { Lists, Numbers, Singles } from "./methods/index${extension}";
    export const Everything = [Strings, Lists, [Numbers], ...Singles, compiled.Words, compiled.Extras, Words, ...Extras];`,

  "src/direct.ts": `import { using } from "augmented";
    import { Single20 } from "./methods/index${extension}";
    export function direct() {
      using(Single20);
      return "".single20();
    }`,

  "src/result.ts": `import { using } from "augmented";
    import { direct } from "./direct${extension}";
    import { Everything } from "./everything${extension}";
    using(Everything);
    export const result = () => [
      [1].plain7(), [1, 2].own11(), (2).minutes, "".single3(), direct(), " a  b ".squish(),
      "".compiledOuter(), (1).compiledCount, "".uncompiledOuter(), (1).uncompiledCount,
    ].join();`,
});

export const RESULT = [
  "<kept plain7>1",
  "<kept own11>2",
  "<kept minutes><kept even><kept odd><kept even>",
  "<kept single3>",
  "<kept single20>",
  "a b",
  "<kept compiledOuter><kept compiledInner>",
  "<kept compiledCount>",
  "<kept uncompiledOuter><kept uncompiledInner>",
  "<kept uncompiledCount>",
].join();
