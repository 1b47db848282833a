// For a module that another tool has changed so much that it cannot be split as other files expect.
// It gets the same handles all the same, and each holds a whole refinement or a whole list.
import { basename } from "node:path";
import { isModule } from "../2-analyse/format.js";
import type { Host } from "../2-analyse/host.js";
import { RUNTIME } from "../2-analyse/imports.js";
import { handlesIn, handlesOf, type Definitions } from "../2-analyse/shaking/definitions.js";
import type { Module } from "../2-analyse/value.js";

export function standInsFor(
  promised: Definitions,
  module: Module,
  prefix: string,
  host: Host,
): string {
  const isEsm = isModule(module, host);
  const [runtime, self] = [`${prefix}Runtime`, isEsm ? `${prefix}Self` : "module.exports"];
  // What is inside a list is not asked for, since the list is taken whole.
  const values = new Map(handlesIn(promised).map((handle) => [handle, "[]"]));
  for (const [name, definition] of promised.exported) {
    const whole = `${self}[${JSON.stringify(name)}]`;
    if (definition.kind === "listed") values.set(definition.handle, `${runtime}.unsplit(${whole})`);
    else for (const handle of handlesOf(definition)) values.set(handle, whole);
  }

  const lines = Array.from(values, ([handle, value], index) => {
    const made = `${runtime}.handle(${value})`;
    return isEsm
      ? `const ${prefix}${index} = ${made}; export { ${prefix}${index} as ${handle} };`
      : `module.exports.${handle} = ${made};`;
  });
  const imports = isEsm
    ? `import * as ${runtime} from "${RUNTIME}"; import * as ${self} from ${JSON.stringify(`./${basename(module.file)}`)};`
    : `const ${runtime} = require("${RUNTIME}");`;
  return [imports, ...lines].join("\n");
}
