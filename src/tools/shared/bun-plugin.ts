import { extname } from "node:path";
import { compileFile, markedAsCompiling, readText } from "./compile-file.js";
import { withMapFrom } from "./source-maps.js";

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
      // At run time a plugin cannot decline a file, and makes an ES module of all that it loads.
      const filter = config
        ? /\.(?:[cm]?[jt]s|[jt]sx)$/
        : /^(?!.*[\\/]node_modules[\\/]).*\.(?:m?[jt]s|[jt]sx)$/;
      (builder as Builder).onLoad({ filter, namespace: "file" }, ({ path }) => {
        const source = readText(path)!;
        const compiled = compileFile(source, path);
        const contents = compiled
          ? withMapFrom(source, compiled, path)
          : markedAsCompiling(source, path);
        if (config && !contents) return undefined;
        const loader = extname(path)
          .replace(/^\.[cm]?/, "")
          .replace(/^js$/, "jsx");
        return { contents: contents ?? source, loader };
      });
    },
  };
}
