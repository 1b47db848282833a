// The plugin for a program that Bun runs. There a plugin cannot decline a file that its filter takes.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname } from "node:path";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { compileFile, markedAsCompiling, type Resolve } from "../shared/compile-file.js";
import { noticesOf, printNotice } from "../shared/notices.js";
import { readText } from "../shared/read-text.js";
import { requestsFor } from "../shared/request.js";
import { withMapFrom } from "../shared/source-maps.js";
import { syntaxOf } from "../shared/syntax.js";

declare const Bun: { main: string; resolveSync(specifier: string, folder: string): string };

interface Builder {
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string }) => { contents: string; loader: string },
  ): void;
}

const OUTSIDE_PACKAGES = /^(?!.*[\\/]node_modules[\\/])/;
/** With `?raw`, Bun gives the file's text. */
const QUERY = /(?:\?(?!raw$)[^\\/?]*)?$/;
const OWN_SCRIPT = new RegExp(
  `${OUTSIDE_PACKAGES.source}.*${SCRIPT_FILE.source.slice(0, -1)}${QUERY.source}`,
);

export function runtimePlugin(): { name: string; setup(builder: Builder): void } {
  return { name: "augmented", setup: loadAtRunTime };
}

export function loadAtRunTime(builder: Builder): void {
  builder.onLoad({ filter: OWN_SCRIPT, namespace: "file" }, ({ path }) => {
    const file = path.replace(QUERY, "");
    return { contents: load(file, file), loader: syntaxOf(file).replace(/^js$/, "jsx") };
  });
  // Any other file without an extension may be imported as text, which a plugin is not told.
  if (extname(Bun.main) || !OUTSIDE_PACKAGES.test(Bun.main) || !existsSync(Bun.main)) return;
  const filter = new RegExp(`^${Bun.main.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}$`);
  builder.onLoad({ filter, namespace: "file" }, ({ path }) => ({
    contents: load(path, `${path}.tsx`),
    loader: "tsx",
  }));
}

/** `name` chooses the grammar. */
function load(file: string, name: string): string {
  const source = readText(file)!;
  const resolve = resolverFor(source, name);
  const compiled = compileFile(source, name, resolve);
  if (!compiled) return markedAsCompiling(source, file) ?? source;
  noticesOf(compiled, source, name, resolve).forEach(printNotice);
  return withMapFrom(source, compiled, file);
}

function resolverFor(source: string, file: string): Resolve {
  const requestOf = requestsFor(source, file);
  return (specifier, importer) => {
    try {
      const found =
        requestOf(specifier, importer) === "require"
          ? createRequire(importer).resolve(specifier)
          : Bun.resolveSync(specifier, dirname(importer));
      return found.replace(QUERY, "");
    } catch {
      // Bun says why when it gets to the import.
      return undefined;
    }
  };
}
