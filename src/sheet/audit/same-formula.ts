const token = /"(?:[^"]|"")*"|'(?:[^']|'')*'!|[\p{L}_$][\p{L}\w.$]*!?|(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?|\S/giu;

/** A formula's texts, sheet names, names, addresses, numbers and signs. */
export const tokensOf = (formula: string): string[] => formula.match(token) ?? [];

export const sheetOfToken = (text: string): string | undefined =>
  text.endsWith("!") && text.length > 1
    ? text
        .slice(0, -1)
        .replace(/^'(.*)'$/, "$1")
        .replaceAll("''", "'")
    : undefined;

/** Drops what spreadsheets change in a formula without changing its meaning. */
function canonical(formula: string, sheet: string): string {
  return tokensOf(formula)
    .filter((text) => text !== "@" && sheetOfToken(text) !== sheet)
    .map((text) =>
      text.startsWith('"') ? text : /^[\d.]/.test(text) ? String(Number(text)) : text.toUpperCase().replaceAll("$", ""),
    )
    .join("\0")
    .replace(/\b(TRUE|FALSE)\0\(\0\)/g, "$1")
    .replace(/\b([A-Z]+\d+)\0:\0\1\b/g, "$1");
}

export const sameFormula = (found: string | undefined, expected: string | undefined, sheet: string): boolean =>
  found === expected ||
  (found !== undefined && expected !== undefined && canonical(found, sheet) === canonical(expected, sheet));
