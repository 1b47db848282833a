import { wasBundledWithPlugin } from "./compiler-mark.js";

interface Host {
  Bun?: object;
  Deno?: object;
  next?: object;
  navigator?: { userAgent?: string };
  process?: { env?: Record<string, string | undefined>; versions?: { node?: string } };
}

/** What to do about a `using()` that was not compiled, as far as the running program can tell. */
export function setUpAdvice(): string {
  const host = globalThis as Host;
  // Deno would ask for permission to read it.
  const env = (!host.Deno && host.process?.env) || {};
  const isTest = env.JEST_WORKER_ID ?? env.VITEST;
  const isSetUp =
    Symbol.for("augmented.registered") in host || (isTest && env.AUGMENTED_COMPILES_TESTS);
  if (wasBundledWithPlugin || isSetUp) {
    return 'The compiler is set up, but passed this file over. Import using straight from "augmented", in a file that your tool transforms.';
  }
  if (env.VITEST)
    return 'Add augmented() from "augmented/plugin/vite" to the plugins of your vitest config.';
  if (isTest) return 'Make "augmented/jest" the transform in your jest config.';
  if (env.NEXT_RUNTIME ?? host.next)
    return 'Wrap your Next config in augmented() from "augmented/plugin/next".';
  if (host.Bun)
    return 'Add preload = ["augmented/register"] to bunfig.toml, for tests under [test].';
  if (host.Deno) return 'Run Deno with --preload and a file that imports "augmented/register".';
  // Cloudflare's runtime passes for Node.
  const isWorker = host.navigator?.userAgent === "Cloudflare-Workers";
  return host.process?.versions?.node && !isWorker
    ? "Run Node with --import augmented/register or, if this file was built, set up the tool that built it."
    : "Set up the tool that built it.";
}
