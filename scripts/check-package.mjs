// are-the-types-wrong skips wildcard exports unless each entry point is named.
import { execFileSync } from "node:child_process";
import { entries } from "./catalog.mjs";
import { pack } from "./pack.mjs";

const tarball = pack();
const subpaths = Object.keys(entries).map((name) => (name === "index" ? "." : `./${name}`));
execFileSync("npx", ["publint", "run", tarball, "--strict"], { stdio: "inherit" });
execFileSync(
  "npx",
  ["attw", tarball, "--format", "ascii", "--no-color", "--entrypoints", ...subpaths],
  {
    stdio: "inherit",
  },
);
