import { readdirSync } from "node:fs";
import { join } from "node:path";
import { node } from "../support/node";

/** What `augmented/all` changes. docs/compatibility.md gives the cause and the way out of each. */
const optionalFields = { zod: false, ajv: false, joi: false, commander: "function" };
const droppedKey = [{ page: "2" }, { pick: "1" }];
const KNOWN = {
  "optional-fields": { before: optionalFields, after: optionalFields },
  qs: { before: droppedKey, after: droppedKey },
  "lodash-fp": { before: { threw: "TypeError: fp.pick(...) is not a function" } },
};

const names = readdirSync(join(__dirname, "workloads")).map((file) => file.replace(".mjs", ""));
const run = (name, when) => JSON.parse(node(["run-workload.mjs", name, when], { cwd: __dirname }));

describe.each(names)("%s", (name) => {
  let plain;
  beforeAll(() => {
    plain = run(name, "without");
    expect([plain.installed, plain.results.threw]).toEqual([false, undefined]);
  });

  test.each(["before", "after"])("with augmented/all loaded %s it", (when) => {
    expect(run(name, when)).toEqual({
      installed: true,
      results: KNOWN[name]?.[when] ?? plain.results,
    });
  });
});
