import { BUILT_INS } from "../../../wrap/built-ins.js";
import type { Reading, Request } from "../../../wrap/model.js";
import { alphabetically } from "../../../wrap/names.js";

export function reportOf(reading: Reading, { name, label }: Request, file: string): string {
  const names = new Set(reading.methods.map((one) => one.name));
  const [functions, methods] =
    names.size === 1 ? ["function", "a method"] : ["functions", "methods"];
  const written = BUILT_INS.flatMap((builtIn) => {
    const some = reading.methods.filter((one) => one.builtIn === builtIn);
    return some.length > 0 ? [`  ${builtIn}: ${some.map((one) => one.name).join(", ")}`] : [];
  });
  const others = reading.alsoForObjects.filter((one) => names.has(one));
  const hint = `For other objects too, add: ${others.map((one) => `Object.${one}`).join(" ")}`;
  const gone = lostIn(reading);
  return [
    `Wrote ${file}. It exports ${name}, with ${names.size} ${functions} of ${label} as ${methods}.`,
    ...written,
    ...omissionLines(reading),
    ...(others.length > 0 ? [hint] : []),
    ...cautionsFor(reading, label, file),
    ...(gone.length > 0 ? [`The file no longer has: ${gone.join(", ")}`] : []),
  ].join("\n");
}

function cautionsFor(
  { methods, replacements, isInCircle }: Reading,
  label: string,
  file: string,
): string[] {
  const replaced = replacements
    .filter((one) => methods.includes(one))
    .map(({ builtIn, name }) => `${builtIn}.${name}`);
  const replacing = `Under a using, these replace the built-in's own: ${replaced.join(", ")}. Run tsc and npx augmented check, which find the calls that no longer fit.`;
  const circle = `Warning: ${label} and ${file} import each other, directly or through other files. The program may throw as it loads.`;
  return [...(replaced.length > 0 ? [replacing] : []), ...(isInCircle ? [circle] : [])];
}

/** A method that is left on another built-in is named with the one that has lost it. */
function lostIn({ earlier, methods }: Reading): string[] {
  const lost = earlier.flatMap(({ name, builtIn }) => {
    const left = methods.filter((one) => one.name === name);
    if (left.some((one) => one.builtIn === builtIn)) return [];
    return left.length > 0 ? `${builtIn}.${name}` : name;
  });
  return [...new Set(lost)].sort(alphabetically);
}

/** One line for each reason. */
export function omissionLines({ omissions }: Reading): string[] {
  const reasons = [...new Set(omissions.map(({ reason }) => reason))].sort(alphabetically);
  const lines = reasons.map((reason) => {
    const names = new Set(omissions.flatMap((one) => (one.reason === reason ? [one.name] : [])));
    return `  ${[...names].join(", ")}: ${reason}.`;
  });
  return lines.length > 0 ? ["Left out:", ...lines] : [];
}
