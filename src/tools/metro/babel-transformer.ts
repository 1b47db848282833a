// Metro's `babelTransformerPath`, for the files that worker.ts picks. It adds one plugin to the project's.
import { createRequire } from "node:module";
import { compileTree } from "../babel/compile-tree.js";
import type { Babel, BabelFile } from "../babel/shapes.js";
import type { Errand, TransformOptions } from "./shapes.js";

interface Request {
  readonly options: TransformOptions;
  readonly plugins?: readonly unknown[];
}

export function transform(request: Request): unknown {
  const { augmented, ...customTransformOptions } = request.options.customTransformOptions!;
  const errand = augmented as Errand;
  return createRequire(import.meta.url)(errand.wraps).transform({
    ...request,
    options: { ...request.options, customTransformOptions },
    plugins: [[guided, { augmentedErrand: errand }], ...(request.plugins ?? [])],
  });
}

function guided(babel: Babel, { augmentedErrand }: { augmentedErrand: Errand }): object {
  return {
    name: "augmented",
    pre(file: BabelFile): void {
      compileTree(file, babel, augmentedErrand.guide);
      augmentedErrand.isDone = true;
    },
  };
}
