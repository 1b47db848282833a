import { join } from "node:path";
import { attempt, root } from "./node";

const { bin } = require("augmented/package.json");

/** Runs the command of this checkout. */
export const augmented = (cwd, ...args) =>
  attempt(process.execPath, [join(root, bin.augmented), ...args], { cwd });
