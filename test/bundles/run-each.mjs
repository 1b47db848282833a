// node run-each.mjs <entry>…   runs each program, and prints their logs as JSON
import { pathToFileURL } from "node:url";

/** Of the messages, only that of `using` is free of names that a minifier changes. */
const describe = ({ name, message }) => (message.startsWith("using:") ? message : name);

const logs = [];
for (const entry of process.argv.slice(2)) {
  const [lines, deferred] = [[], []];
  // As globals, so that they add no edge to the graph and no bundler can see into them.
  const globals = {
    log: (line) => void lines.push(line),
    logged: (line, value) => (lines.push(line), value),
    opaque: (value) => value,
    later: (work) => void deferred.push(work),
    report(work) {
      try {
        lines.push(`gave ${work()}`);
      } catch (error) {
        lines.push(`threw ${describe(error)}`);
      }
    },
  };
  Object.assign(globalThis, globals);
  try {
    await import(pathToFileURL(entry));
    deferred.forEach(globals.report);
  } catch (error) {
    lines.push(`stopped at ${describe(error)}`);
  }
  logs.push(lines);
}
console.log(JSON.stringify(logs));
