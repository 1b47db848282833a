// Metro's `transformerPath`. It adds a report to the result of each file that may need compiling.
import { createRequire } from "node:module";
import { mayCallRelayedUsing, mayHaveRegion, SCRIPT_FILE } from "../../compiler/mentions.js";
import { resolvingAsMetro } from "../babel/under-metro.js";
import { recording } from "./facts.js";
import { pathOf } from "./paths.js";
import type { Errand, Transformed, TransformerConfig, TransformOptions } from "./shapes.js";

const load = createRequire(import.meta.url);

export async function transform(
  config: TransformerConfig,
  root: string,
  file: string,
  data: Buffer,
  options: TransformOptions,
  ...rest: unknown[]
): Promise<Transformed> {
  const inner: { transform: typeof transform } = load(config.augmentedWraps!);
  const source = options.type === "asset" ? "" : data.toString();
  const hasRegion = mayHaveRegion(source, file);
  if (!hasRegion && !mayCallRelayedUsing(source, file))
    return inner.transform(config, root, file, data, options, ...rest);

  const known = options.customTransformOptions?.augmented;
  if (typeof known !== "string")
    throw new Error(
      "augmented/plugin/metro has not found the Metro that is running. Check that the project has one copy of metro, or use augmented/plugin/babel in its place.",
    );
  const [guide, report] = recording(root, JSON.parse(known), resolvingAsMetro(options.platform));
  const wraps = createRequire(config.augmentedWraps!).resolve(config.babelTransformerPath!);
  const augmented: Errand = { guide, wraps, isDone: false };
  const result = await inner.transform(
    { ...config, babelTransformerPath: pathOf("babel-transformer") },
    root,
    file,
    data,
    { ...options, customTransformOptions: { ...options.customTransformOptions, augmented } },
    ...rest,
  );
  if (hasRegion && !augmented.isDone && SCRIPT_FILE.test(file))
    throw new Error(
      `augmented/plugin/metro could not compile ${file}, since Babel was not run on it with Metro's plugins. Check that ${wraps} passes on the "plugins" that it is given, and that Babel's config does not ignore the file.`,
    );
  const output = result.output.map((one) => ({
    ...one,
    data: { ...one.data, augmented: report() },
  }));
  return { ...result, output };
}

export function getCacheKey(config: TransformerConfig, ...rest: unknown[]): string {
  return load(config.augmentedWraps!).getCacheKey?.(config, ...rest) ?? "";
}
