// node build-each.mjs <bundler> <entry>…   leaves <bundler>.mjs beside each entry
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundlers } from "../support/bundlers.mjs";

const [tool, ...entries] = process.argv.slice(2);
for (const entry of entries) {
  // One build that fails should not hide the others, so its error goes in the program's log.
  const code = await bundlers[tool](entry).catch(
    (error) => `log(${JSON.stringify(`the build failed: ${error.message}`)});`,
  );
  writeFileSync(join(dirname(entry), `${tool}.mjs`), code);
}
