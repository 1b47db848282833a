// Bundles a program, runs it in a page served on loopback, and prints what it logs.
import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import augmented from "augmented/plugin/esbuild";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { serving } from "./network.mjs";

const { outputFiles } = await build({
  entryPoints: [process.argv[2]],
  plugins: [augmented()],
  format: "esm",
  bundle: true,
  minify: true,
  write: false,
});

const server = createServer(({ url }, response) => {
  const isScript = url === "/main.js";
  response.setHeader("content-security-policy", "default-src 'self'");
  response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
  response.end(isScript ? outputFiles[0].text : '<script type="module" src="/main.js"></script>');
});

const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});
try {
  await serving(server, async (url) => {
    const page = await browser.newPage();
    const outcome = new Promise((resolve, reject) => {
      page.once("console", (message) => resolve(message.text())).once("pageerror", reject);
    });
    await page.goto(url);
    console.log(await outcome);
  });
} finally {
  await browser.close();
}
