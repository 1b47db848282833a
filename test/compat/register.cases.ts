// What `augmented/register` has to get right on each Node.
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { installed, scratch } from "./support";
import { shell } from "./toolchain";
import { cjs, esm, importing, packageFor, requiring } from "./two-files";

const REGISTER = "--import augmented/register";
const ODD = "C# 100% é";

/** Sends `./wrong.mjs` elsewhere, and makes modules of its own without asking an earlier hook. */
const HOOKS = `import { readFileSync } from "node:fs";
  const made = ${JSON.stringify(importing("./right.mjs"))};
  export function resolve(specifier, context, next) {
    if (specifier === "virtual:main") return { url: specifier, shortCircuit: true };
    const parentURL = context.parentURL?.startsWith("file:") ? context.parentURL : import.meta.url;
    return next(specifier.replace("./wrong", "./right"), { ...context, parentURL });
  }
  export function load(url, context, next) {
    const source = url === "virtual:main" ? made : url.endsWith(".odd") && readFileSync(new URL(url));
    return source ? { format: "module", source, shortCircuit: true } : next(url, context);
  }`;

const FILES = {
  "package.json": JSON.stringify({
    imports: { "#words": { development: "./right.mjs", default: "./wrong.mjs" } },
  }),
  "tsconfig.json": "{}",
  "other.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./*"] } } }),
  ...packageFor("by-condition", "development"),
  ...packageFor("by-require", "require", cjs),
  ...packageFor("by-import", "import", cjs),
  "right.mjs": esm("right"),
  "wrong.mjs": esm("wrong"),
  "typed.ts": esm("right"),
  "imports.mjs": importing("#words"),
  "exports.mjs": importing("by-condition"),
  "required.cjs": requiring("by-require"),
  "imported.mjs": importing("by-import"),
  "barrel.ts": 'export { Words } from "by-require";',
  "relay.mjs": 'export * from "augmented";',
  "relay.cjs": 'module.exports = require("augmented");',
  "relayed.mjs": 'import { using } from "./relay.mjs"; export function later() { using([]); }',
  "relayed.cts": 'import { using } from "./relay.cjs"; export function later() { using([]); }',
  "transpiled.ts": importing("./barrel"),
  "query.mjs": importing("./right.mjs?fresh#part"),
  "aliased.mts": importing("@/typed"),
  "aliased.ts": importing("@/typed"),
  "redirected.mjs": importing("./wrong.mjs"),
  "hooks.mjs": HOOKS,
  "async.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  "sync.mjs": `import { registerHooks } from "node:module"; import * as hooks from "./hooks.mjs"; registerHooks({ ...hooks });`,
  "made.mjs": `await import("virtual:main"); await import("./main.odd");
    await import("data:text/javascript," + encodeURIComponent(${JSON.stringify(importing("./right.mjs"))}));`,
  "main.odd": importing("./right.mjs"),
  script: requiring("by-require"),
  "esm/package.json": '{ "type": "module" }',
  "esm/script": importing("../right.mjs"),
  [`${ODD}/main.mjs`]: importing("./words.mjs"),
  [`${ODD}/words.mjs`]: esm("right"),
  [`${ODD}/main.cjs`]: requiring("./words.cjs"),
  [`${ODD}/words.cjs`]: cjs("right"),
  "linked.mjs": importing("./link/words.mjs"),
};

export function testRegister(version, node) {
  describe(`Node ${version}`, () => {
    let cwd;
    beforeAll(() => {
      cwd = scratch(`register/${version}`, FILES);
      symlinkSync(ODD, join(cwd, "link"));
      cpSync(installed("augmented"), join(cwd, ODD, "node_modules/augmented"), { recursive: true });
    });
    const hooks = ["./async.mjs", ...(version === "20" ? [] : ["./sync.mjs"])];
    const inBothOrders = (other) => [
      `--import ${other} ${REGISTER}`,
      `${REGISTER} --import ${other}`,
    ];

    test.each([
      `node ${REGISTER} --conditions=development imports.mjs`,
      `NODE_OPTIONS="-C development" node -r augmented/register exports.mjs`,
      `node ${REGISTER} required.cjs`,
      `node ${REGISTER} imported.mjs`,
      `node ${REGISTER} query.mjs`,
      `node --import tsx ${REGISTER} transpiled.ts`,
      ...inBothOrders("tsx").flatMap((flags) =>
        ["mts", "ts"].map((end) => `TSX_TSCONFIG_PATH=other.json node ${flags} aliased.${end}`),
      ),
      ...hooks.flatMap(inBothOrders).map((flags) => `node ${flags} redirected.mjs`),
      `node ${REGISTER} script`,
      `node ${REGISTER} esm/script`,
      `node ${REGISTER} linked.mjs`,
      `cd link && node ${REGISTER} main.mjs`,
      `cd link && node -r augmented/register main.cjs`,
      `cd link && node --import ${installed("augmented/dist/esm/entries/register.mjs")} ${REGISTER} main.mjs`,
    ])("%s", (line) => expect(shell(line, cwd, node)).toBe("right\n"));

    test.each([`${REGISTER} relayed.mjs`, `--import tsx ${REGISTER} relayed.cts`])(
      "refuses a using that another file passes on, before it is reached: %s",
      (flags) =>
        expect(shell(`! node ${flags}`, cwd, node)).toContain('using is imported from "./relay.'),
    );

    test.each(hooks.flatMap(inBothOrders))("compiles what another hook makes: %s", (flags) => {
      expect(shell(`node ${flags} made.mjs`, cwd, node)).toBe("right\n".repeat(3));
    });
  });
}
