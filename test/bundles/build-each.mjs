// node build-each.mjs <bundler> <entry>…   leaves <bundler>.mjs beside each entry
// An options.mjs beside an entry exports the options for each bundler under its name.
import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundlers } from "../support/bundlers.mjs";

const [tool, ...entries] = process.argv.slice(2);
for (const entry of entries) {
  const file = join(dirname(entry), "options.mjs");
  const options = existsSync(file) ? await import(pathToFileURL(file)) : {};
  // One build that fails should not hide the others, so its error goes in the program's log.
  const code = await bundlers[tool](entry, options[tool]).catch(
    (error) => `log(${JSON.stringify(`the build failed: ${error.message}`)});`,
  );
  writeFileSync(join(dirname(entry), `${tool}.mjs`), code);
}
