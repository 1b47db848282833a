// What the Babel plugin does in every version of Babel, and with every way of calling it.
import { scratch } from "./support";
import { NODE_24, shell } from "./toolchain";

export const HEADER = `import { using } from "augmented";\nimport { Tieable } from "augmented/refinements/arrays/tie";\n`;
export const SOURCE = `${HEADER}using(Tieable);\nconsole.log([1, 2].tie(0).join(""));\n`;

/** Chains, patterns and comments, laid out as no generator would. */
const VARIED = `${HEADER}import { Tappable } from "augmented/refinements/objects/tap";
using(Tieable,   Tappable);
// A comment.
export function f(list, name) {
      if (list) return list
  .tie(0)   /* another */ .tap((x) => { return x; });
  const { length = 0 } = (list?.slice().tie(1) ?? []); return length ? list[name](0) : \`\${name}\`;
}
export const g = (list) => list.tie?.(0), h = class { tied = [1].tie(0); };
`;

/** The script has `babel`, `plugin`, `options`, `source` and `run`, which runs a result of Babel's. */
export function scripts(core, kit?) {
  return (script, source = SOURCE) => {
    const cwd = scratch(
      `tools/babel-${core.replace(/\W/g, "")}`,
      {
        "script.mjs": `import { createRequire } from "node:module"; import { writeFileSync } from "node:fs"; import { resolve } from "node:path";
          import plugin from "augmented/plugin/babel";
          const require = createRequire(import.meta.url), babel = require("${core}"), source = ${JSON.stringify(source)};
          const options = { filename: "a.js", configFile: false, babelrc: false, plugins: [plugin] };
          const parse = () => babel.parseSync(source, { ...options, plugins: [] });
          let count = 0;
          const run = ({ code }) => (writeFileSync(++count + ".mjs", code), import(resolve(count + ".mjs")));
          try { ${script} } catch (error) { console.log(error.message); }`,
      },
      kit,
    );
    return shell("node script.mjs", cwd, NODE_24).replaceAll(`${cwd}/`, "").trim();
  };
}

export function babelSuite(core, kit?) {
  const outputOf = scripts(core, kit);

  test("compiles a text, and a tree with its code, with none and with another's", () => {
    const script = `await run(babel.transformSync(source, options));
      for (const code of [source, undefined, "other();"]) await run(babel.transformFromAstSync(parse(), code, options));`;
    expect(outputOf(script)).toBe("102\n102\n102\n102");
  });

  test("keeps what was changed in the tree, even where that is the using itself", () => {
    const changed = `const tree = parse(); tree.program.body.at(-1).expression.arguments[0].callee.object.arguments[0] = babel.types.numericLiteral(7);
      await run(babel.transformFromAstSync(tree, source, options));
      const text = 'console.log([3, 4].tie(0).join(""))', plain = babel.parseSync(text, { ...options, plugins: [] });
      plain.program.body.unshift(...parse().program.body.slice(0, 3));
      await run(babel.transformFromAstSync(plain, text, options));`;
    expect(outputOf(changed)).toBe("172\n304");
  });

  test("shows other plugins the compiled program and its bindings, though they come first", () => {
    const script = `const other = () => ({ visitor: { Program({ scope, node }) {
        const imports = node.body.flatMap((one) => one.specifiers ?? []).map(({ local }) => local.name);
        console.log(imports.length > 2, imports.every((name) => scope.getBinding(name)), scope.getBinding("using").referenced);
      } } });
      babel.transformSync(source, { ...options, plugins: [other, plugin] });`;
    expect(outputOf(script)).toBe("true true false");
  });

  test("compiles and warns once where it is there twice, or was called by the config", () => {
    const script = `const copy = require("augmented/plugin/babel");
      for (const more of [{ plugins: [plugin, copy] }, { presets: [() => ({ plugins: [plugin] })] }, { plugins: [plugin()] }])
        await run(babel.transformSync(source, { ...options, ...more }));`;
    const output = outputOf(script, SOURCE.replace("(Tieable)", '(Tieable, JSON.parse("[]"))'));
    expect([output.match(/^102$/gm).length, output.match(/warning: a.js:3:16/g).length]).toEqual([
      3, 3,
    ]);
  });

  test("places a warning and an error in the file, where it was given only the tree", () => {
    const script = "babel.transformFromAstSync(parse(), undefined, options)";
    expect(outputOf(script, `${HEADER}\n\n    using(  JSON.parse("[]"));`)).toContain(
      "warning: a.js:5:13: ",
    );
    expect(outputOf(script, `${HEADER}\n\n    const  x = using(Tieable);`)).toContain(
      "a.js:5:16: ",
    );
  });

  test("gives statements and functions the same places with the code and without it", () => {
    const script = `console.log(JSON.stringify([source, undefined].map((code) => {
        const places = [], note = ({ node: { type, loc } }) => void places.push(loc && [type, loc.start.line, loc.start.column, loc.end.line, loc.end.column].join());
        babel.transformFromAstSync(parse(), code, { ...options, plugins: [plugin, () => ({ visitor: { "IfStatement|ReturnStatement|Function|ClassBody": note } })] });
        return places;
      })));`;
    const [withCode, without] = JSON.parse(outputOf(script, VARIED));
    expect(without).toEqual(withCode);
    expect(withCode).toContain("FunctionDeclaration,6,7,10,1");
  });

  test("refuses a using that another file passes on, and leaves one of the user's own", () => {
    const script = `for (const barrel of ['export * from "augmented";', 'export const using = console.log;']) {
        writeFileSync("barrel.mjs", barrel);
        try { await run(babel.transformSync(source, options)); } catch (error) { console.log(error.message); }
      }`;
    expect(outputOf(script, 'import { using } from "./barrel.mjs";\nusing("own");')).toMatch(
      /a\.js:2:1: using is imported from "\.\/barrel\.mjs".*\nown$/,
    );
  });

  test("refuses an option, though no file has a using", () => {
    const script = `babel.transformSync("1", { ...options, plugins: [[plugin, { loose: true }]] })`;
    expect(outputOf(script)).toContain('augmented/plugin/babel has no option "loose"');
  });
}
