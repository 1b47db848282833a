import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { compileFolder } from "./compile-folder.js";
import { compileInto, watchInto } from "./compile-into.js";
import { refuseNonFolder } from "./walk.js";

const HELP = `Usage: augmented compile <folder> [--out <folder> [--watch]]
       augmented check [-p <tsconfig.json>] [--fix] [--ignore-installs]
       augmented wrap <library> [function...] --out <file.ts> [--name <Name>]
                      [--all] [--except <function,...>] [-p <tsconfig.json>]
       augmented lsp --stdio

  compile        compiles using() in the JavaScript that tsc has written, in place
  --out          writes a compiled copy beside the folder instead, TypeScript included
  --watch        keeps that copy up to date
  check          finds methods that are used where their refinement is not active
  -p, --project  the project to check, by default the nearest tsconfig.json
  --fix          adds and removes the imports, the using() statements and the typings
  --ignore-installs
                 acts as if nothing were installed globally, to move a project to using()
  wrap           writes a file that makes methods of a package's or a module's functions
  function...    only these. Object.mapValues also says which built-in gets it
  --name         the name of the file's export, by default after the library
  --all          takes every function that fits, beside those that are named
  --except       leaves these functions out
  lsp            runs the checker as a language server, for an editor to start
  --help         shows this text
  --version      shows the version`;

const OPTIONS = {
  out: { type: "string" },
  watch: { type: "boolean" },
  project: { type: "string", short: "p" },
  fix: { type: "boolean" },
  "ignore-installs": { type: "boolean" },
  name: { type: "string" },
  except: { type: "string", multiple: true },
  all: { type: "boolean" },
  stdio: { type: "boolean" },
  "node-ipc": { type: "boolean" },
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const FLAGS_OF = new Map([
  ["compile", ["out", "watch"]],
  ["check", ["project", "fix", "ignore-installs"]],
  ["wrap", ["out", "name", "all", "except", "project"]],
  ["lsp", ["stdio", "node-ipc", "clientProcessId"]],
]);

async function run(args: string[]): Promise<number> {
  const settings = { args, allowPositionals: true, options: OPTIONS, tokens: true } as const;
  const { positionals, tokens } = parseArgs({ ...settings, strict: false });
  const flags = tokens.filter((token) => token.kind === "option");
  const [command, ...rest] = positionals;
  const unknown = flags.find(({ name }) => !Object.hasOwn(OPTIONS, name));
  if (unknown) throw new Error(`there is no flag ${unknown.rawName}. See augmented --help.`);

  const { values } = parseArgs(settings);
  if (values.help || values.version) {
    console.log(
      values.help ? HELP : createRequire(import.meta.url)("augmented/package.json").version,
    );
    return 0;
  }
  const own = FLAGS_OF.get(command);
  if (!own)
    throw new Error(
      `${command ? `there is no command "${command}"` : "name a command"}. See augmented --help.`,
    );
  const foreign = flags.filter(({ name }) => !own.includes(name)).map(({ rawName }) => rawName);
  if (foreign.length > 0)
    throw new Error(`${command} does not take ${foreign.join(" or ")}. See augmented --help.`);

  if (command === "compile") return compile(rest, values.out, values.watch).then(() => 0);
  if (command === "lsp")
    return serve(rest, values.stdio || values["node-ipc"], values.clientProcessId);
  // Each is loaded late, so that `compile` waits for none of them.
  if (command === "wrap") {
    const { wrapLibrary } = await import("./wrap/wrap-library.js");
    return wrapLibrary(rest, values).then(() => 0);
  }
  if (rest.length > 0)
    throw new Error(
      `check takes no files. Name a project with: -p ${SCRIPT_FILE.test(rest[0]) ? "tsconfig.json" : rest[0]}`,
    );
  const { checkProject } = await import("./check-project.js");
  return checkProject(values.project, {
    fixes: values.fix,
    ignoresInstalls: values["ignore-installs"],
  });
}

/** The server reads the flags itself. */
async function serve(files: string[], hasLine?: boolean, editorId?: string): Promise<number> {
  if (files.length > 0) throw new Error("lsp takes no files. The editor names them.");
  if (!hasLine) throw new Error("lsp needs --stdio, as in: augmented lsp --stdio");
  if (editorId !== undefined && !/^\d+$/.test(editorId))
    throw new Error(`--clientProcessId takes a number, not "${editorId}"`);
  const { startServer } = await import("../lsp/server.js");
  startServer();
  return 0;
}

async function compile(folders: string[], out?: string, watches?: boolean): Promise<void> {
  if (folders.length !== 1)
    throw new Error("compile takes one folder, as in: augmented compile dist");
  if (watches && out === undefined)
    throw new Error(
      "--watch needs --out, since a file that was compiled in place cannot be compiled again",
    );
  const [folder] = folders;
  refuseNonFolder(folder);
  if (out === undefined) return compileFolder(folder);
  return watches ? watchInto(folder, out) : compileInto(folder, out);
}

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: Error) => {
    console.error(`augmented: ${error.message}`);
    process.exitCode = 1;
  },
);
