import { readdirSync, readFileSync } from "node:fs";

export const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, "utf8");
  return Array.from(
    text.matchAll(/^```(\w*)\n([^]*?)^```/gm),
    ({ 1: language, 2: code, index }) => ({
      place: `${page}:${text.slice(0, index).split("\n").length}`,
      language,
      code,
    }),
  );
});

/** The config that the docs show under this name, so that what is run is what is shown. */
export function documented(name) {
  const { code } = blocks.find(({ code }) => code.match(/^(?:\/\/|#|--) (\S+)\n/)?.[1] === name);
  return { [name]: code };
}

/** Whether a block is a file or a command of its page's one project, which `steps.test.ts` runs. */
export const isStep = ({ language, code }) =>
  language === "ts"
    ? code.startsWith("// src/")
    : language === "sh" && /^npx augmented (wrap|check --ignore-installs)/m.test(code);

/** Makes assertions of an example's comments. The program prints how many it reached. */
export function asserting(code) {
  const checked = code
    .replace(/^(.*); \/\/ => (.*)$/gm, "is($1, $2);")
    .replace(/^(.*); \/\/ throws (\w+)$/gm, 'fails(() => $1, "$2");');
  return `import assert from "node:assert/strict"; let reached = 0;
    const is = (actual, expected) => (reached++, assert.deepEqual(actual, expected));
    const fails = (fn, name) => (reached++, assert.throws(fn, { name }));
    ${checked}\nconsole.log(reached);`;
}
