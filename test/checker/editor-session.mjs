// node editor-session.mjs <tsserver>, in the project of project.ts. Prints what an editor would show.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { startServer } from "../support/tsserver.mjs";

const { ask, open, stop } = startServer(process.argv[2], process.cwd());
const file = resolve("typed.ts");

function applied(text, [{ textChanges }]) {
  const lines = text.split("\n");
  const at = ({ line, offset }) =>
    lines.slice(0, line - 1).join("\n").length + Number(line > 1) + offset - 1;
  return textChanges.reduceRight(
    (all, { start, end, newText }) => all.slice(0, at(start)) + newText + all.slice(at(end)),
    text,
  );
}

async function completions(marked, chosen) {
  const place = await open(file, marked);
  const { entries = [] } = (await ask("completionInfo", place)) ?? {};
  const ours = entries.filter(({ source }) => source?.startsWith("augmented"));
  const own = entries.filter((entry) => !ours.includes(entry));
  const entry = ours.find(({ name }) => name === chosen);
  const [details] = entry
    ? await ask("completionEntryDetails", {
        ...place,
        entryNames: [{ name: chosen, source: entry.source }],
      })
    : [];
  return {
    own: own.map(({ name }) => name),
    offered: ours.map(({ name }) => name),
    sortsLast: ours.every((one) => own.every((other) => other.sortText < one.sortText)),
    docs: details?.documentation?.map(({ text }) => text).join(""),
    result:
      details?.codeActions && applied(marked.replace("|", ""), details.codeActions[0].changes),
  };
}

const requests = {
  completions,
  async findings(marked) {
    await open(file, marked);
    const found = await ask("semanticDiagnosticsSync", { file });
    const ours = found.find(({ source }) => source === "augmented");
    const supported = await ask("getSupportedCodeFixes");
    const { start, end, code } = ours ?? {};
    const range = ours && {
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    };
    const fixes = ours ? await ask("getCodeFixes", { file, ...range, errorCodes: [code] }) : [];
    return {
      texts: found.map(({ text }) => text),
      isSupported: supported.includes(`${code}`),
      results: fixes.map(({ changes }) => applied(marked, changes)),
    };
  },
  async navigation(marked) {
    const place = await open(file, marked);
    const lineAt = ({ file, start }) =>
      readFileSync(file, "utf8").split("\n")[start.line - 1].trim();
    const { locs } = await ask("rename", place);
    return {
      hover: (await ask("quickinfo", place)).documentation,
      definitions: (await ask("definition", place)).map(lineAt),
      renamed: Object.fromEntries(locs.map((one) => [basename(one.file), one.locs.length])),
    };
  },
};

try {
  const results = {};
  for (const [name, [request, ...args]] of Object.entries(JSON.parse(readFileSync(0, "utf8"))))
    results[name] = await requests[request](...args);
  console.log(JSON.stringify(results));
} finally {
  stop();
}
