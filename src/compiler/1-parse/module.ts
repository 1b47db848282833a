import type { Program } from "@babel/types";
import { extname } from "node:path";
import { parse } from "./parse.js";
import { findReferences, type References } from "./scopes.js";

/** A parsed text. It is shared between files and builds, so nothing may change it. */
export interface Parsed extends References {
  readonly program: Program;
}

/** Trees are some fifty times as large as their text. */
const REMEMBERED_CHARACTERS = 4_000_000;

// By text and not by file, so that no entry can be stale. The least recently used is first.
const remembered = new Map<string, Parsed>();
let characters = 0;

/** Parses a text once, however many files import it. `file` chooses the grammar. */
export function parseModule(source: string, file: string): Parsed {
  const key = `${extname(file)} ${source}`;
  let parsed = remembered.get(key);
  if (parsed) remembered.delete(key);
  else {
    const program = parse(source, file);
    parsed = { program, ...findReferences(program) };
    characters += key.length;
  }
  for (const old of remembered.keys()) {
    if (characters <= REMEMBERED_CHARACTERS) break;
    remembered.delete(old);
    characters -= old.length;
  }
  remembered.set(key, parsed);
  return parsed;
}
