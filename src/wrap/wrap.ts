// A library's typings in, a refinement's source out.
import type { Method, Omission, Reading, Request } from "./model.js";
import { read } from "./read/read.js";
import { errorsIn, type Open, type Problem } from "./typings.js";
import { passagesOf, type Passage } from "./write/source.js";

export interface Wrapped extends Reading {
  /** It compiles in the user's project. There is none if no function became a method. */
  readonly source: string | undefined;
}

/** `scripts` are the files that Node and bundlers would load for the library. */
export function wrap(open: Open, request: Request, scripts: readonly string[]): Wrapped {
  let reading = read(open, request, scripts);
  while (reading.methods.length > 0) {
    const passages = passagesOf(request, reading);
    const source = passages.map(({ text }) => text).join("");
    const problems = errorsIn(open(request.out, source), request.out);
    if (problems.length === 0) return { ...reading, source };
    reading = without(reading, culpritsOf(problems, passages));
  }
  return { ...reading, source: undefined };
}

/** The methods that TypeScript refuses, each with its first complaint. */
function culpritsOf(problems: readonly Problem[], passages: Passage[]): Map<Method, string> {
  const placed = problems.map(({ start, text }) => {
    let end = 0;
    return { ...passages.find((one) => start < (end += one.text.length)), text };
  });
  const blames = placed.flatMap(({ methods, text }) => (methods ? [{ methods, text }] : []));
  const fatal = placed.find(({ isEssential }) => isEssential || blames.length === 0);
  if (fatal) throw new Error(`the file would not compile in this project: ${fatal.text}`);
  // One method's fault can also show in a type that others share, so the narrowest blames go first.
  const fewest = Math.min(...blames.map(({ methods }) => methods.length));
  const culprits = new Map<Method, string>();
  for (const { methods, text } of blames.filter((one) => one.methods.length === fewest))
    for (const method of methods) culprits.set(method, culprits.get(method) ?? text);
  return culprits;
}

function without(reading: Reading, culprits: Map<Method, string>): Reading {
  const methods = reading.methods.filter((one) => !culprits.has(one));
  const omissions = [...culprits].map(([{ name, builtIn }, complaint]): Omission => ({
    name: methods.some((one) => one.name === name) ? `${builtIn}.${name}` : name,
    reason: `TypeScript refuses it as a method (${complaint.replace(/\.$/, "")})`,
  }));
  return { ...reading, methods, omissions: [...reading.omissions, ...omissions] };
}
