import { createRequire } from "node:module";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { printNotice } from "../shared/notices.js";
import { checkProject } from "./check-project.js";
import { compileFolder } from "./compile-folder.js";

const HELP = `Usage: augmented compile <folder>
       augmented check [-p <tsconfig.json>] [--fix]

  compile        compiles using() in the JavaScript that tsc has written, in place
  check          finds methods that are used where their refinement is not active
  -p, --project  the project to check, by default the nearest tsconfig.json
  --fix          adds and removes the imports and the using() statements
  --help         shows this text
  --version      shows the version`;

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      project: { type: "string", short: "p" },
      fix: { type: "boolean" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  const [command, ...rest] = positionals;
  if (values.help) console.log(HELP);
  else if (values.version)
    console.log(createRequire(import.meta.url)("augmented/package.json").version);
  else if (command === "check") {
    if (rest.length > 0)
      throw new Error(`check takes no files. Name a project with: -p ${rest[0]}`);
    return checkProject(values.project, !!values.fix);
  } else if (command === "compile") {
    if (rest.length !== 1)
      throw new Error("compile takes one folder, as in: augmented compile dist");
    const { count, notices } = compileFolder(rest[0]);
    for (const notice of notices) printNotice({ ...notice, file: relative("", notice.file) });
    console.log(`Compiled ${count} ${count === 1 ? "file" : "files"} in ${rest[0]}.`);
  } else
    throw new Error(
      `${command ? `there is no command "${command}"` : "name a command"}. See augmented --help.`,
    );
  return 0;
}

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: Error) => {
    console.error(`augmented: ${error.message}`);
    process.exitCode = 1;
  },
);
