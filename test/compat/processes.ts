// Watchers and servers, which run beside a test.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { environment } from "./toolchain";

const GRACE_MS = 5000;
const ANSWER_MS = 120_000;

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts a command line, in which `PORT` becomes a free port. */
export async function launch(line, cwd, node?) {
  const port = await freePort();
  // Some tools do not watch in CI.
  const { CI: _, ...env } = environment(node, cwd);
  const child = spawn("bash", ["-c", line.replaceAll("PORT", port)], { cwd, env, detached: true });
  const exit = once(child, "exit");
  const url = `http://127.0.0.1:${port}`;
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));

  function signal(name) {
    try {
      process.kill(-child.pid, name);
    } catch {
      // The whole group has ended already.
    }
  }
  const ask = (path) => fetch(url + path, { signal: AbortSignal.timeout(ANSWER_MS) });

  const launched = {
    cwd,
    url,
    /** What it has printed since `forget`. */
    output: () => stripVTControlCharacters(output),
    forget: () => void (output = ""),
    hasExited: () => child.exitCode !== null || child.signalCode !== null,
    /** The server's answer, or why there is none. */
    fetch: (path) =>
      ask(path)
        .then((response) => response.text())
        .catch(String),
    /** All that another command prints in the same folder, whether or not it succeeds. */
    run: (other) =>
      new Promise((resolve) =>
        execFile("bash", ["-c", other.replaceAll("PORT", port)], { cwd, env }, (_, out, errors) =>
          resolve(out + errors),
        ),
      ),
    async listening() {
      const end = Date.now() + ANSWER_MS;
      while (!(await ask("/").catch(() => undefined))) {
        if (launched.hasExited() || Date.now() > end)
          throw new Error(`No server started.\n${output}`);
        await setTimeout(200);
      }
    },
    /** As with Ctrl+C, so that the tool writes its cache. */
    async stop() {
      signal("SIGINT");
      await Promise.race([exit, setTimeout(GRACE_MS, undefined, { ref: false })]);
      signal("SIGKILL");
    },
  };
  return launched;
}

/** The answers of a server to these paths. */
export async function served(line, cwd, node, ...paths) {
  const server = await launch(line, cwd, node);
  try {
    await server.listening();
    return await Promise.all(paths.map(server.fetch));
  } finally {
    await server.stop();
  }
}
