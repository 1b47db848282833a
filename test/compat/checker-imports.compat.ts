import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { MINE, placesIn, tsconfig } from "../checker/project";
import { attempt } from "../support/node";
import { installed, scratch } from "./support";

const { bin } = require("augmented/package.json");

/** The first call is outside the region. A checker that cannot follow the import also reports the `using`. */
const mainWith = (specifier) =>
  `import { using } from "augmented";\nimport { Lists } from "${specifier}";\n[1].sum();\nusing(Lists);\n[1].sum();`;

test.each(["ts53", "ts6", "ts7"])(
  "with %s, imports lead where the program's options say",
  (typescript) => {
    const cwd = scratch("checker-imports", {
      "package.json": JSON.stringify({
        type: "module",
        imports: { "#mine": { source: "./lib/mine.ts", default: "./lib/absent.js" } },
      }),
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "other.json" }] }),
      "other.json": tsconfig({
        composite: true,
        paths: { "@/*": ["./lib/*"] },
        customConditions: ["source"],
      }),
      "lib/mine.ts": MINE,
      "aliased.ts": mainWith("@/mine.js"),
      "conditional.ts": mainWith("#mine"),
    });
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(installed(typescript), join(cwd, "node_modules/typescript"), "junction");
    for (const flags of [[], ["-p", "other.json"]]) {
      const args = [installed(`augmented/${bin.augmented}`), "check", ...flags];
      const { stdout, stderr } = attempt(process.execPath, args, { cwd });
      expect([stderr, placesIn(stdout)]).toEqual([
        "",
        ["aliased.ts:3:5 inactive-method", "conditional.ts:3:5 inactive-method"],
      ]);
    }
  },
);
