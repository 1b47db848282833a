import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { compileFile, markedAsCompiling } from "../shared/compile-file.js";
import { readText } from "../shared/read-text.js";
import { noticesOf, printNotice } from "../shared/notices.js";
import { withMapFrom } from "../shared/source-maps.js";
import { syntaxOf } from "../shared/syntax.js";

interface Loaded {
  contents: string;
  loader: string;
}

interface Builder {
  /** Only `Bun.build` has one. */
  config?: object;
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string }) => Loaded | undefined,
  ): void;
}

export function bunPlugin(): { name: string; setup(builder: object): void } {
  return {
    name: "augmented",
    setup(builder) {
      const { config } = builder as Builder;
      // At run time a plugin cannot decline a file, so it would have to load every dependency.
      const filter = config
        ? SCRIPT_FILE
        : new RegExp(`^(?!.*[\\\\/]node_modules[\\\\/]).*${SCRIPT_FILE.source}`);
      (builder as Builder).onLoad({ filter, namespace: "file" }, ({ path }) => {
        const source = readText(path)!;
        const compiled = compileFile(source, path);
        if (compiled) noticesOf(compiled, source, path).forEach(printNotice);
        const contents = compiled
          ? withMapFrom(source, compiled, path)
          : markedAsCompiling(source, path);
        if (config && !contents) return undefined;
        const loader = syntaxOf(path).replace(/^js$/, "jsx");
        return { contents: contents ?? source, loader };
      });
    },
  };
}
