// What an adapter checks before it does anything, so that a wrong set-up fails at once.
import { describe } from "../../core/reject.js";

/** `entry` is the adapter's path, such as `augmented/plugin/vite`. */
export function refuseOptions(
  entry: string,
  options: unknown,
  known: readonly string[] = [],
): void {
  if (options === undefined || options === null) return;
  const takes = known.length > 0 ? `only the options ${known.join(", ")}` : "no options";
  if (typeof options !== "object" || Array.isArray(options))
    throw new TypeError(`${entry} takes ${takes}, but got ${describe(options)}.`);
  // webpack takes a function for a plugin, and calls it with its compiler.
  if ("hooks" in options && "webpack" in options) throw uncalled(entry);
  const wrong = Object.keys(options).find((name) => !known.includes(name));
  if (wrong !== undefined)
    throw new TypeError(`${entry} has no option "${wrong}". It takes ${takes}.`);
}

export function uncalled(entry: string): TypeError {
  return new TypeError(`${entry} has to be called: plugins: [augmented()]`);
}

/** Only for a version that is known not to work. One that is merely untested is let through. */
export function refuseOlder(
  entry: string,
  tool: string,
  version: string | undefined,
  oldest: string,
): void {
  if (version && isOlder(version, oldest))
    throw new Error(`${entry} needs ${tool} ${oldest} or later, and this is ${tool} ${version}.`);
}

export function isOlder(version: string, other: string): boolean {
  const [ours, theirs] = [version, other].map((one) =>
    one.split(".").map((part) => parseInt(part)),
  );
  const place = theirs.findIndex((part, index) => part !== (ours[index] ?? 0));
  return place >= 0 && (ours[place] ?? 0) < theirs[place];
}
