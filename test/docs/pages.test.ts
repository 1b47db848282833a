import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { refine } from "augmented";
import { Augmented } from "augmented/refinements/all";
import { calls } from "../support/calls";
import { pages } from "../support/docs";

const read = (file) => readFileSync(file, "utf8");
const anchorsOf = (file) =>
  Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links in %s lead somewhere", (page) => {
  const prose = read(page).replace(/`[^`\n]*`/g, "");
  const links = Array.from(prose.matchAll(/\]\((?!https:)([^)]+)\)/g), ([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split("#");
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("every method has an example in the reference, and a place in the README", () => {
  const [reference, readme] = [read("docs/reference.md"), read("README.md")];
  const missing = calls.filter(
    ({ method }) => !reference.includes(`.${method}(`) || !readme.includes(`\`${method}\``),
  );
  expect(missing).toEqual([]);
});

test("the names on Object.prototype are all listed", () => {
  const names = () => Object.getOwnPropertyNames(Object.prototype);
  const added = refine(Augmented, names).filter((name) => !names().includes(name));
  const [listed] = read("docs/compatibility.md").match(/The names are [^.]*/);
  expect(listed.match(/(?<=`)\w+(?=`)/g)).toEqual(added.sort());
});
