// Bundles a program, runs it in a page served on loopback, and prints what it logs.
import { createServer } from "node:http";
import augmented from "augmented/plugin/esbuild";
import { build } from "esbuild";
import { launchChromium } from "./chromium.mjs";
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

const browser = await launchChromium();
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
