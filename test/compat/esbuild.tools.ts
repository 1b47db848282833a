import { editLoop, MAIN, running } from "./edit-loop";
import { scratch } from "./support";

editLoop("esbuild", {
  project: () =>
    scratch("loop/esbuild", {
      "src/main.ts": MAIN,
      "watch.mjs": `import augmented from "augmented/plugin/esbuild"; import { context } from "esbuild";
        const options = { entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, logLevel: "info" };
        await (await context({ ...options, plugins: [augmented()] })).watch();`,
    }),
  command: "node watch.mjs",
  look: running("node dist/main.js"),
});
