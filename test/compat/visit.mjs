// Starts a server on loopback, and prints the text of each <output> on its page:
// node visit.mjs <command with PORT in it> <how many outputs> [<file> <text> <replacement>]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { launchChromium } from "./chromium.mjs";

const [command, count, file, text, replacement] = process.argv.slice(2);
const probe = createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = probe.address();
await once(probe.close(), "close");

const server = spawn("bash", ["-c", command.replace("PORT", port)], { detached: true });
let log = "";
for (const stream of [server.stdout, server.stderr]) stream.on("data", (data) => (log += data));
const browser = await launchChromium();
try {
  const url = `http://127.0.0.1:${port}`;
  // Nuxt answers 503 while it starts.
  for (let tries = 0; ((await fetch(url).catch(() => {}))?.status ?? 503) === 503; tries++) {
    if (tries > 600) throw new Error("the server did not start");
    await setTimeout(200);
  }
  const page = await browser.newPage();
  let loads = 0;
  page.on("load", () => loads++).on("pageerror", (error) => (log += `\n${error.stack}`));
  const outputs = page.locator("output");
  await page.goto(url);
  await outputs.nth(count - 1).waitFor({ timeout: 25_000 });
  const seen = { before: (await outputs.allTextContents()).sort(), loads };
  if (file) {
    writeFileSync(file, readFileSync(file, "utf8").replace(text, replacement));
    await outputs.getByText("edited").first().waitFor({ timeout: 15_000 });
    await outputs.nth(count - 1).waitFor();
    seen.after = (await outputs.allTextContents()).sort();
  }
  console.log(JSON.stringify(seen));
} catch (error) {
  throw new Error(log.slice(-3000), { cause: error });
} finally {
  await browser.close();
  process.kill(-server.pid, "SIGKILL");
}
