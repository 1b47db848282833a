import { parse, parseDocument, stringify } from "yaml";

const source =
  "base: &base { a: 1, pick: 2 }\nmerged:\n  <<: *base\n  tap: [x, null] # note\ntext: |\n  two\n  lines\n";

export default async () => [
  parse(source, { merge: true }),
  stringify({ list: [1, { thru: new Map([["k", "v"]]) }] }),
  String(parseDocument(source)),
  parseDocument("a: [").errors.map(({ code }) => code),
];
