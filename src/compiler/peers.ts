import { createRequire } from "node:module";

/** The optional peer dependencies, each with a version that also loads through `require`. */
const VERSIONS = {
  "@babel/parser": "7",
  "magic-string": "0.30",
  unplugin: "2",
  "@jridgewell/remapping": "2",
  "ts-jest": "29",
};

type Peer = keyof typeof VERSIONS;

const load = createRequire(import.meta.url);

/** Names everything that `tool` lacks at once, so that one command mends it. */
export function checkPeers(tool: string, ...besidesCompiler: Peer[]): void {
  const needed: Peer[] = ["@babel/parser", "magic-string", ...besidesCompiler];
  const missing = needed.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const packages = missing.map((name) => `${name}@${VERSIONS[name]}`).join(" ");
  throw new Error(`${tool} needs packages that are not installed. Run: npm install -D ${packages}`);
}

export function peer<Exports>(name: Peer): Exports {
  return load(name);
}

/** The default export, whether the version is an ES module or not. */
export function peerDefault<Export>(name: Peer): Export {
  const exports = peer<Export & { default?: Export }>(name);
  return exports.default ?? exports;
}

function isInstalled(name: Peer): boolean {
  try {
    return !!load.resolve(name);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND";
  }
}
