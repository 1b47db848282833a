import type { SourceMap } from "../../compiler/compile.js";
import { Build } from "../shared/build.js";
import { compileFile, compileInBuild, markedAsCompiling } from "../shared/compile-file.js";
import { readText } from "../shared/read-text.js";
import { lineFor, noticesOf, Shown } from "../shared/notices.js";
import { compose } from "../shared/source-maps.js";
import { askerFor, bundlingOf, type Context } from "./bundling.js";

/** For Next, which compiles a file for the server and for the client, and prints both sets. */
const shown = new Map<string, { source: string; notices: Shown }>();

/**
 * Compiles `using` in any tool that takes webpack's loaders. List it last, so that it runs first.
 * @example module.exports = { module: { rules: [{ test: /\.js$/, loader: "augmented/loader" }] } };
 */
export default function loader(this: object, source: string, map?: object | string): void {
  const context = this as Context;
  const marked = markedAsCompiling(source, context.resourcePath);
  if (marked || !isDue(context)) return context.callback(null, marked ?? source, map as string);
  const done = context.async();
  const earlier = (typeof map === "string" ? JSON.parse(map) : map) as SourceMap | undefined;
  compile(context, source, earlier).then(([code, later]) => done(null, code, later as never), done);
}

/**
 * A file is compiled before other loaders turn new syntax into `.call`. The exception is a file
 * whose types ts-loader checks: compiled calls have lost their types, so it is compiled after.
 */
function isDue(context: Context): boolean {
  if (context._module?.type?.startsWith("asset")) return false;
  const { stage } = context.getOptions();
  return !stage || stage === (context.loaders.some(checksTypes) ? "post" : "pre");
}

function checksTypes({ path, options }: { path: string; options?: unknown }): boolean {
  const isTsLoader = /[\\/]ts-loader[\\/]/.test(path);
  return isTsLoader && !(options as { transpileOnly?: boolean } | undefined)?.transpileOnly;
}

async function compile(
  context: Context,
  source: string,
  earlier?: SourceMap,
): Promise<[string, SourceMap?]> {
  const file = context.resourcePath;
  const build = new Build(bundlingOf(context));
  const settings = {
    isPlain: !context.resourceQuery,
    isLast: context.getOptions().stage === "post",
  };
  const compiled = await compileInBuild(source, file, askerFor(context), build, settings).catch(
    (error) => {
      // Fails in the same way, at the place in the file as it is written.
      if (context.getOptions().stage === "post") compileFile(readText(file) ?? "", file);
      throw error;
    },
  );
  if (!compiled) return [source, earlier];
  for (const dependency of compiled.dependencies) context.addDependency(dependency);
  const notices = noticesOf(compiled, source, file, build.resolve);
  const isShared = notices.length > 0 && context.getOptions().next;
  if (isShared && shown.get(file)?.source !== source)
    shown.set(file, { source, notices: new Shown() });
  for (const notice of isShared ? shown.get(file)!.notices.fresh(notices) : notices) {
    // Where the loader was at the time is of no use to anybody.
    context.emitWarning(Object.assign(new Error(lineFor(notice)), { name: "Warning", stack: "" }));
  }
  if (context.sourceMap === false) return [compiled.code];
  return [compiled.code, { ...(earlier ? compose(compiled.map, earlier) : compiled.map), file }];
}
