import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { root, temporaryFolder, writeFiles } from "./node";

/** Makes small projects in which `augmented` is this checkout. They are removed after the tests. */
export function projects(...linked) {
  const top = temporaryFolder();
  afterAll(() => rmSync(top, { recursive: true }));
  mkdirSync(join(top, "node_modules"));
  symlinkSync(root, join(top, "node_modules/augmented"), "junction");
  for (const name of linked) {
    symlinkSync(join(root, "node_modules", name), join(top, "node_modules", name), "junction");
  }
  let count = 0;
  return (files) =>
    writeFiles(join(top, `p${count++}`), { "package.json": '{ "name": "app" }', ...files });
}
