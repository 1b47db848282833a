// The parts of a Vue component that lie below its `using`, and that it does not reach all the same.
import { placedInMacros, type Warning } from "../../compiler/compile.js";
import { isSilenced, linesOf } from "../../compiler/warnings.js";
import { scriptsOnly } from "./scripts.js";

const TEMPLATE_ELSEWHERE = /^[ \t]*<template\s(?:[^<>]{0,200}\s)?src=/m;

/** `moved` has the messages for the names that Vue has moved. The places are in `text`. */
export function limitsIn(text: string, file: string, moved: readonly string[]): Warning[] {
  const warnings = moved.length > 0 ? placedInMacros(moved, scriptsOnly(text, file), file) : [];
  const template = TEMPLATE_ELSEWHERE.exec(text);
  if (template) {
    const line = linesOf(text.slice(0, template.index)).length;
    const message =
      "A using does not reach a template in another file. If it uses refined names, write it here.";
    warnings.push({ message, line, column: 1 });
  }
  return warnings.filter(({ line }) => !isSilenced(linesOf(text), line));
}
