// The scripts of a component, as they are written in its file.

export const COMPONENT_FILE = /\.(vue|svelte|astro)$/;

/** The text with all but its scripts blanked out, so that every line and column holds. */
export function scriptsOnly(text: string, file: string): string {
  let result = "";
  for (const [start, end] of rangesIn(text, file))
    result +=
      `${text.slice(result.length, start - 1).replace(/./g, " ")};` + text.slice(start, end);
  return result;
}

function rangesIn(text: string, file: string): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  const opening = /<script\b/g;
  if (file.endsWith(".astro") && text.trimStart().startsWith("---")) {
    const start = text.indexOf("---") + 3;
    const end = text.indexOf("\n---", start);
    // Its other scripts are modules of their own.
    return end < 0 ? [] : [[start, end]];
  }
  for (let found; (found = opening.exec(text));) {
    if (!startsLine(text, found.index)) continue;
    const start = endOfTag(text, found.index);
    const end = text.indexOf("</script>", start);
    if (end < 0) break;
    ranges.push([start, end]);
    opening.lastIndex = end;
  }
  return ranges;
}

function startsLine(text: string, position: number): boolean {
  while (/[ \t\uFEFF]/.test(text.charAt(position - 1))) position--;
  return position === 0 || /[\r\n]/.test(text[position - 1]);
}

/** An attribute's value may hold a `>`, as in `generic="T extends Array<U>"`. */
function endOfTag(text: string, position: number): number {
  let quote = "";
  for (; position < text.length && (quote || text[position] !== ">"); position++) {
    if (quote === text[position]) quote = "";
    else if (!quote && /["']/.test(text[position])) quote = text[position];
  }
  return position + 1;
}
