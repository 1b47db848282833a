// The benchmark's sections, by the name that selects each and marks its place in the docs.
// `measure` takes some of the `titles`, and gives a list of results for each.
import { measureSizes } from "../scripts/sizes.mjs";
import { BARREL, BUILDS, timeTenTimesTheFiles } from "./builds.mjs";
import { METHOD_BUNDLES, PROGRAM_BUNDLES } from "./bundles.mjs";
import features from "./cases/features.mjs";
import overheads from "./cases/overheads.mjs";
import wrapped from "./cases/wrapped.mjs";
import { CHECKER } from "./checking.mjs";
import { COMPILER, timeTenTimesTheUsings } from "./compiling.mjs";
import { timeFixing } from "./fixing.mjs";
import { LANGUAGE_SERVER } from "./language-server.mjs";
import { LOADING } from "./loading.mjs";
import { SCALING } from "./scaling.mjs";
import {
  featureTable,
  methodsTable,
  overheadTable,
  pairTable,
  scalingTable,
  sizeTable,
} from "./tables.mjs";
import { timeSuite } from "./timings.mjs";
import { bundleChains, WRAPPED_BUNDLES, WRAPPED_TYPINGS } from "./wrapping.mjs";

const suite = (name, titles, table, prepare) => ({
  titles,
  async measure(chosen) {
    await prepare?.();
    return (await timeSuite(name, chosen)).map((result) => [result]);
  },
  table,
});

const oneByOne = (cases, table = pairTable) => ({
  titles: Object.keys(cases),
  async measure(chosen) {
    const results = [];
    for (const title of chosen) {
      console.error(title);
      results.push([await cases[title]()].flat());
    }
    return results;
  },
  table,
});

const overheadTitles = (hasUsing) =>
  Object.keys(overheads).filter((title) => "using" in overheads[title].contenders === hasUsing);

export const SECTIONS = {
  calls: suite("overheads", overheadTitles(true), overheadTable),
  features: suite("features", Object.keys(features), featureTable),
  scopes: suite("overheads", overheadTitles(false), overheadTable),
  scaling: oneByOne(SCALING, scalingTable),
  "bundles-methods": { ...oneByOne(METHOD_BUNDLES, methodsTable), isExact: true },
  "bundles-programs": { ...oneByOne(PROGRAM_BUNDLES), isExact: true },
  sizes: { ...oneByOne({ "each import": measureSizes }, sizeTable), isExact: true },
  "wrap-calls": suite("wrapped", Object.keys(wrapped), overheadTable, bundleChains),
  "wrap-bundles": { ...oneByOne(WRAPPED_BUNDLES), isExact: true },
  "wrap-typings": oneByOne(WRAPPED_TYPINGS),
  builds: oneByOne(BUILDS),
  barrel: oneByOne(BARREL),
  compiler: oneByOne(COMPILER),
  growth: oneByOne({
    "ten times the files": timeTenTimesTheFiles,
    "ten times the usings": timeTenTimesTheUsings,
  }),
  loading: oneByOne(LOADING),
  checker: oneByOne({ ...CHECKER, "the fixes": timeFixing, ...LANGUAGE_SERVER }),
};
