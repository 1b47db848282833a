// Keeps a page open, and prints its errors, and the text and colour of its <output> as they change:
// node follow-page.mjs <url>
import { setTimeout } from "node:timers/promises";
import { launchChromium } from "./chromium.mjs";

const page = await (await launchChromium()).newPage();
page.on("pageerror", (error) => console.log(error.message));
page.on("console", (message) => message.type() === "error" && console.log(message.text()));
await page.goto(process.argv[2]);

const describe = (output) =>
  `<<${output.textContent}>> ${globalThis.getComputedStyle(output).color}`;
for (let last; ; await setTimeout(100)) {
  // While the page reloads, it has no output.
  const shown = await page.$eval("output", describe).catch(() => last);
  if (shown !== last) console.log((last = shown));
}
