// The same calls of date-fns as plain functions, from one refinement, and from a list of them.
import * as dateFns from "date-fns";
import { range } from "../support.mjs";

/** The first 120, in alphabetical order, of the functions whose first parameter is named `date`. */
const NAMES = Object.keys(dateFns)
  .sort()
  .filter((name) => /^function \w+\(\s*date\b/.test(dateFns[name]))
  .slice(0, 120);

const IMPORTS = `import { asMethod, refinement } from "augmented";
import { ${NAMES.join(", ")} } from "date-fns";`;
const method = (name) => `${name}: asMethod(${name})`;

/** The names that are called lie at even steps from the first. */
export function dateMethods(calls) {
  const called = range(calls, (n) => NAMES[(n * NAMES.length) / calls]);
  const calling = (call) =>
    `globalThis.calls = [${called.map((name) => `(date, n) => ${call(name)}`)}];`;
  const refined = (file) => `import { using } from "augmented";
    import { Dates } from "./${file}";
    using(Dates);
    ${calling((name) => `date.${name}(n)`)}`;
  return {
    "plain.js": `import { ${called} } from "date-fns"; ${calling((name) => `${name}(date, n)`)}`,
    "object.js": refined("dates.js"),
    "dates.js": `${IMPORTS}
      const dates = { ${NAMES.map(method)} };
      export const Dates = refinement(Date, dates);`,
    "list.js": refined("date-list.js"),
    "date-list.js": `${IMPORTS}
      ${NAMES.map((name) => `export const ${name}Method = refinement(Date, { ${method(name)} });`).join("\n")}
      export const Dates = [${NAMES.map((name) => `${name}Method`)}];`,
  };
}
