import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, run, temporaryFolder, writeFiles } from "./node";

/** A user's project outside the checkout, which is removed after the tests. */
export function consumer() {
  const folder = writeFiles(temporaryFolder(), { "package.json": '{ "private": true }' });
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    write: (files) => writeFiles(folder, files),
    install: (...packages) =>
      run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages], {
        cwd: folder,
      }),
    /** Lends tools from the checkout, which saves installing them again. */
    link(...names) {
      for (const name of names) {
        const link = join(folder, "node_modules", name);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(join(root, "node_modules", name), link, "junction");
      }
    },
  };
}
