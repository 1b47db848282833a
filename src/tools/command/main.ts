import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { compileFolder } from "./compile-folder.js";

const HELP = `Usage: augmented compile <folder>

  compile      compiles using() in the JavaScript that tsc has written, in place
  --help       shows this text
  --version    shows the version`;

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } },
  });
  const [command, ...rest] = positionals;
  if (values.help) console.log(HELP);
  else if (values.version)
    console.log(createRequire(import.meta.url)("augmented/package.json").version);
  else if (command === "compile") {
    if (rest.length !== 1)
      throw new Error("compile takes one folder, as in: augmented compile dist");
    const count = compileFolder(rest[0]);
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
