import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { printNotice, type Notice } from "../shared/notices.js";
import { compileScript, JAVASCRIPT_FILE } from "./compile-script.js";
import { walk } from "./walk.js";
import { identityOf, recover, writeFiles } from "./write-files.js";

/** Compiles the JavaScript in a folder in place. On bad input it writes no file. */
export async function compileFolder(folder: string): Promise<void> {
  await recover(folder);
  const { files, links } = walk(folder);
  const listed = new Set(files.values());
  // A link such as cli.js may be what tells that a file with no extension is a script.
  const scripts = [...files, ...links].flatMap(([name, file]) =>
    listed.has(file) && [name, file].some((one) => JAVASCRIPT_FILE.test(one)) ? file : [],
  );
  if (scripts.length === 0 && [...files.keys()].some((name) => SCRIPT_FILE.test(name)))
    console.warn(
      `augmented: warning: ${folder} has TypeScript and no JavaScript. Name tsc's output, or use --out.`,
    );
  const outcomes = [...new Set(scripts)].map((file) => compileScript(file, readFileSync(file)));
  await writeFiles(
    folder,
    outcomes.flatMap(({ writes }) => writes),
  );
  const changed = outcomes.flatMap(({ writes: [script] }) =>
    script ? identityOf(script.file) : [],
  );
  report(
    outcomes.flatMap(({ notices }) => notices),
    new Set(changed).size,
    `in ${folder}`,
  );
}

export function report(notices: readonly Notice[], count: number, where: string): void {
  for (const notice of notices) printNotice({ ...notice, file: relative("", notice.file) });
  console.log(`Compiled ${count} ${count === 1 ? "file" : "files"} ${where}.`);
}
