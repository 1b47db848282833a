// The hooks for `module.register`, which runs them on another thread.
import type { LoadHook } from "node:module";
import { askLater } from "./asking.js";
import { compiling, remembered, scriptIn } from "./scripts.js";

export { answerQuestions as resolve } from "./asking.js";

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  const script = scriptIn(url, loaded);
  if (!script) return loaded;
  const code = await compiling().compileLater(script, (specifier, parentURL) =>
    askLater({ specifier, parentURL }),
  );
  return { ...loaded, source: remembered(script, code) };
};
