// Installs what the compatibility tests need, and the packed package beside it.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { pack } from "../../scripts/pack.mjs";

const run = (command, args, options) =>
  execFileSync(command, args, { stdio: "inherit", ...options });

run("npm", ["ci", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"], {
  cwd: "test/compat",
});

const target = "test/compat/node_modules/augmented";
rmSync(target, { recursive: true, force: true });
mkdirSync(target);
run("tar", ["-xzf", pack(), "-C", target, "--strip-components=1"]);

if (!process.env.CHROMIUM && spawnSync("chromium", ["--version"]).error) {
  if (process.getuid?.() !== 0) {
    throw new Error("Install chromium, or set CHROMIUM to the path of a Chromium or Chrome.");
  }
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "chromium"]);
}
