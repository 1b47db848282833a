// What `augmented/register` adds to the start of a program.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { range, scratchFile } from "./support.mjs";
import { bestOfEach } from "./timings.mjs";

/** On this Node, and on those that `npm run test:compat` has installed. */
function timeLoading() {
  range(1500, (n) =>
    scratchFile(
      `load/m${n}.mjs`,
      `function f${n}(list) {\n  return list.map((x) => x + ${n});\n}\n`,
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

export const LOADING = { "1,500 modules under register": timeLoading };
