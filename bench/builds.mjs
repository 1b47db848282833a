// What `using` adds to a bundle, to a build and to the start of a program.
import augmented from "augmented/plugin/rollup";
import { compile } from "augmented/compiler";
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { sizeOf } from "../scripts/sizes.mjs";
import { CHAINS } from "./cases/chains.mjs";
import { PROGRAMS } from "./cases/programs.mjs";
import { range, scratchFile } from "./support.mjs";
import { bestOfEach } from "./timings.mjs";

export async function measureBundles() {
  const oneCall = (name, path) =>
    sizeOf(
      `import { using } from "augmented"; import { ${name} } from "augmented/refinements/${path}";
       using(${name}); export default (list) => list.tie(0);`,
      [augmented()],
    );
  const rows = [];
  for (const { name, plain, refined } of PROGRAMS) {
    const [ours, baseline] = [await sizeOf(refined(), [augmented()]), await sizeOf(plain())];
    rows.push({ title: `${name} under a \`using\``, unit: "B", ours, baseline, most: 2560 });
  }
  const [ours, baseline] = [
    await oneCall("Augmented", "all"),
    await oneCall("Tieable", "arrays/tie"),
  ];
  const chains = {};
  for (const [name, contents] of Object.entries(CHAINS)) {
    // With esbuild, since lodash is CommonJS.
    const stdin = { contents: compile(contents, "chain.mjs")?.code ?? contents, resolveDir: "." };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    chains[name] = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  }
  for (const name of Object.keys(CHAINS).filter((one) => one !== "using")) {
    const goal = name.startsWith("lodash") ? 1 / 6 : undefined;
    rows.push({
      title: `the chain, beside ${name}`,
      unit: "B",
      ours: chains.using,
      baseline: chains[name],
      goal,
    });
  }
  return [
    ...rows,
    { title: "one call: `Augmented` beside `Tieable`", unit: "B", ours, baseline, goal: 1.1 },
  ];
}

/** A module of some thirty lines, with three refined uses among ordinary code. */
export const typicalModule = (n) => `import { using } from "augmented";
import { Shared } from "./shared.js";

using(Shared);

export interface Order${n} {
  id: number;
  customer: string;
  lines: { name: string; cents: number }[];
}

export function total${n}(order: Order${n}): number {
  return order.lines.reduce((sum, line) => sum + line.cents, ${n});
}

export function describe${n}(order: Order${n}): string {
  const names = order.lines.map((line) => line.name.squish().toLowerCase());
  if (names.length === 0) return \`Order \${order.id} is empty\`;
  return \`\${order.customer.trim()}: \${names.tie("and").join(" ")}\`;
}

export class Ledger${n} {
  private readonly orders: Order${n}[] = [];

  add(order: Order${n}): number {
    this.orders.push(order);
    return total${n}(this.orders.last);
  }
}
`;

export const SHARED = `import { refinement } from "augmented";
import { Squish, Tieable } from "augmented/refinements/all";
declare global { interface Array<T> { readonly last: T } }
export const Ends = refinement(Array, { get last(): unknown { return this[this.length - 1]; } });
export const Shared = [Squish, Tieable, Ends];
`;

export function timeBuilds() {
  scratchFile("build/shared.ts", SHARED);
  range(1000, (n) => scratchFile(`build/m${n}.ts`, typicalModule(n)));
  const entry = scratchFile(
    "build/main.ts",
    range(1000, (n) => `export * from "./m${n}.js";`).join("\n"),
  );
  const builds = {
    vite: `build({ configFile: false, logLevel: "silent", plugins, build: { write: false, lib: { entry, formats: ["es"] } } })`,
    esbuild: `build({ entryPoints: [entry], bundle: true, minify: true, write: false, format: "esm", plugins })`,
  };
  return Object.entries(builds).map(([tool, call]) => {
    const script = (plugins) =>
      `import { build } from "${tool}"; const entry = ${JSON.stringify(entry)}, plugins = ${plugins}; await ${call};`;
    const commands = [`[(await import("augmented/plugin/${tool}")).default()]`, "[]"].map(
      (plugins) => [process.execPath, "--input-type=module", "--eval", script(plugins)],
    );
    const [ours, baseline] = bestOfEach(commands);
    return {
      title: `${tool}: 1,000 files that use one list`,
      unit: "ms",
      ours,
      baseline,
      goal: tool === "vite" ? 1.5 : undefined,
    };
  });
}

/** On this Node, and on those that `npm run test:compat` has installed. */
export function timeLoading() {
  range(1500, (n) =>
    scratchFile(
      `load/m${n}.mjs`,
      `export function f${n}(list) {\n  return list.map((x) => x + ${n});\n}\n`,
    ),
  );
  const main = scratchFile("load/main.mjs", range(1500, (n) => `import "./m${n}.mjs";`).join("\n"));
  const others = ["node22", "node24"].map((name) => `test/compat/node_modules/${name}/bin/node`);
  const emptyHook = `data:text/javascript,import { register } from "node:module"; register("data:text/javascript,export const load = (url, context, next) => next(url, context)");`;
  return [process.execPath, ...others.filter(existsSync)].flatMap((node) => {
    const version = execFileSync(node, ["-p", "parseInt(process.versions.node)"], {
      encoding: "utf8",
    }).trim();
    const flags = [
      ["--import", "augmented/register"],
      [],
      ...(version < 22 ? [["--import", emptyHook]] : []),
    ];
    const [ours, baseline, floor] = bestOfEach(flags.map((some) => [node, ...some, main]));
    const row = {
      title: `Node ${version}: 1,500 modules under \`augmented/register\``,
      unit: "ms",
      ours,
      baseline,
    };
    return floor
      ? [
          row,
          {
            ...row,
            title: `Node ${version}: the same beside a hook that does nothing`,
            baseline: floor,
          },
        ]
      : { ...row, goal: 1.2 };
  });
}
