// One production build, alone in this process: node build-one.mjs <bundler> <plugin> <entry>
import { dirname, join } from "node:path";

const [tool, plugin, entry] = process.argv.slice(2);

const PLUGINS = {
  none: async () => [],
  augmented: async () => [(await import(`augmented/plugin/${tool}`)).default()],
  async "auto-import"() {
    const { default: autoImport } = await import(`unplugin-auto-import/${tool}`);
    const imports = {
      "augmented/pure": ["squish", "tie"],
      [join(dirname(entry), "shared.ts")]: ["last"],
    };
    return [autoImport({ imports: [imports], dts: false })];
  },
};
const plugins = await PLUGINS[plugin]();

const OPTIONS = {
  vite: {
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry, formats: ["es"] } },
  },
  esbuild: { entryPoints: [entry], bundle: true, minify: true, write: false, format: "esm" },
};
const { build } = await import(tool);
await build({ ...OPTIONS[tool], plugins });
