import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { entries } from "./catalog.mjs";
import { pack } from "./pack.mjs";

const LIMITS = { files: 800, bytes: 3_500_000 };

const tarball = pack();

const folder = join(dirname(tarball), "unpacked");
mkdirSync(folder);
execFileSync("tar", ["-xzf", tarball, "-C", folder]);
const files = readdirSync(folder, { recursive: true })
  .map((name) => statSync(join(folder, name)))
  .filter((stats) => stats.isFile());
const measured = { files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) };
for (const [unit, limit] of Object.entries(LIMITS)) {
  const isWithin = measured[unit] <= limit;
  console.log(
    `${measured[unit]} ${unit} unpacked, ${isWithin ? "within" : "OVER"} the limit of ${limit}`,
  );
  if (!isWithin) process.exitCode = 1;
}

// are-the-types-wrong skips wildcard exports unless each entry point is named.
const subpaths = Object.keys(entries).map((name) => (name === "index" ? "." : `./${name}`));
execFileSync("npx", ["publint", "run", tarball, "--strict"], { stdio: "inherit" });
execFileSync(
  "npx",
  ["attw", tarball, "--format", "ascii", "--no-color", "--entrypoints", ...subpaths],
  {
    stdio: "inherit",
  },
);
