import { createHash } from "node:crypto";
import type { Framework, Options } from "../../compiler/compile.js";
import { mayHaveRegion } from "../../compiler/mentions.js";
import { readText } from "./read-text.js";
import { scriptsOnly } from "./scripts.js";

const VUE: Framework = {
  scriptParameter: /^__props$/,
  templateParameter: /^_ctx$/,
  instance: { specifier: "vue", getter: "getCurrentInstance", inTemplate: "_ctx.$" },
};

/** A snippet takes what the component takes. */
const RENDERS = /^\$\$(anchor|renderer|payload)$/;
const SVELTE: Framework = { scriptParameter: RENDERS, templateParameter: RENDERS };

/** How a component's compiled `source` is laid out. Astro leaves its markup below its script. */
export function componentOf(source: string, file: string): Options["component"] {
  if (!/\.(?:svelte|vue)$/.test(file)) return undefined;
  const id = createHash("sha1").update(file).digest("hex").slice(0, 8);
  if (file.endsWith(".svelte")) return { id, framework: SVELTE };
  if (mayHaveRegion(source, file) || !source.includes("(_ctx")) return { id, framework: VUE };
  // The template without its script, which Vue has made a module of its own.
  const script = scriptsOnly(readText(file) ?? "", file);
  return {
    id,
    framework: VUE,
    script: mayHaveRegion(script, file) ? { source: script, file } : undefined,
  };
}
