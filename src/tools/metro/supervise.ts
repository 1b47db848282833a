// Metro keeps a file's result for as long as its own text is the same, and lends its workers no resolver.
// So the main process checks each report, and has the file transformed again until its facts hold.
import { resolve } from "node:path";
import { resolvingAsMetro } from "../babel/under-metro.js";
import type { Resolve } from "../shared/compile-file.js";
import { printNotice, Shown } from "../shared/notices.js";
import { areSame, refreshed } from "./facts.js";
import type { Bundler, Facts, Graph, Transformed, TransformOptions } from "./shapes.js";
import { Users } from "./users.js";

const IS_SUPERVISED = Symbol.for("augmented.metro.isSupervised");

/** A round follows at least one more import, so only files that never stop changing get this far. */
const MOST_ROUNDS = 100;

const states = new WeakMap<Bundler, { users: Users; shown: Shown }>();

/** Metro has no hook that sees a file's transform in every build. Other configs pass through as they are. */
export function supervise(prototype: Bundler): void {
  if (IS_SUPERVISED in prototype) return;
  const { transformFile } = prototype;
  Object.assign(prototype, {
    [IS_SUPERVISED]: true,
    async transformFile(this: Bundler, file: string, options: TransformOptions, text?: Buffer) {
      const graph = await this.getDependencyGraph();
      const run = (given: TransformOptions): Promise<Transformed> =>
        transformFile.call(this, file, given, text);
      return graph._config?.transformer?.augmentedWraps
        ? settle(this, graph, file, options, run)
        : run(options);
    },
  });
}

async function settle(
  bundler: Bundler,
  graph: Graph,
  file: string,
  options: TransformOptions,
  run: (options: TransformOptions) => Promise<Transformed>,
): Promise<Transformed> {
  const root = graph._config.projectRoot!;
  if (!states.has(bundler)) {
    const shown = new Shown();
    states.set(bundler, { users: new Users(bundler.getWatcher(), () => shown.clear()), shown });
  }
  const { users, shown } = states.get(bundler)!;
  let facts: Facts = { imports: [], hashes: [] };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // With the round in its key, a result that was made in the middle of a save cannot come back.
    const augmented = JSON.stringify({ ...facts, round });
    const customTransformOptions = { ...options.customTransformOptions, augmented };
    const result = await run({ ...options, customTransformOptions });
    const report = result.output[0]?.data.augmented;
    if (!report) return result;
    facts = refreshed(root, report, resolverOf(graph, options));
    if (!areSame(facts, report)) continue;

    users.add(
      file,
      report.hashes.map(([read]) => resolve(root, read)),
    );
    const notices = report.notices.map((one) => ({ ...one, file: resolve(root, one.file) }));
    shown.fresh(notices).forEach(printNotice);
    return result;
  }
  throw new Error(`augmented/plugin/metro: the files that ${file} imports keep changing.`);
}

function resolverOf(graph: Graph, options: TransformOptions): Resolve {
  if (typeof graph.resolveDependency !== "function")
    throw new Error("augmented/plugin/metro cannot reach the resolver of this version of Metro.");
  const { platform = null, dev, customTransformOptions } = options;
  // Expo resolves differently for its servers.
  const customResolverOptions = { environment: customTransformOptions?.environment };
  return (name, importer) => {
    const dependency = { name, data: { key: name, asyncType: null, isESMImport: true, locs: [] } };
    try {
      return graph.resolveDependency(importer, dependency, platform, { dev, customResolverOptions })
        .filePath;
    } catch {
      // Metro reports a missing file itself. This may also be an alias that a Babel plugin rewrites.
      return resolvingAsMetro(platform)(name, importer);
    }
  };
}
