import { namespace } from "../../formula/print-excel";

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

/** Gives the formula with each reference to its own sheet replaced, or nothing if `replace` refuses one. */
export function withReferences(
  formula: string,
  sheet: string,
  replace: (corners: readonly string[]) => string | undefined,
): string | undefined {
  const tokens = [...formula.matchAll(token)];
  const text = (index: number): string => tokens[index]?.[0] ?? "";
  let [result, done] = ["", 0];
  for (let index = 0; index < tokens.length; index++) {
    const first = index;
    const named = sheetOfToken(text(index));
    if (named !== undefined) index++;
    const start = index;
    if (text(index + 1) === ":") index += 2;
    const corners = index > start ? [text(start), text(index)] : [text(start)];
    if (named !== undefined && named !== sheet) continue;
    // Whole rows and columns have no corners to follow.
    if (corners.length > 1 && !corners.every(isAddress)) return undefined;
    if (!isAddress(corners[0]) || text(index + 1) === "(") continue;
    const replaced = replace(corners);
    if (replaced === undefined) return undefined;
    result += formula.slice(done, tokens[first]?.index) + replaced;
    done = (tokens[index]?.index as number) + text(index).length;
  }
  return result + formula.slice(done);
}

export const isAddress = (text = ""): boolean => /^\$?[A-Z]{1,3}\$?\d{1,7}$/i.test(text);

/** Drops what spreadsheets change in a formula without changing its meaning. A zero character parts the tokens. */
export function canonical(formula: string, sheet: string): string {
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

export const callsAddIn = (formula = ""): boolean =>
  tokensOf(formula).some(
    (text, index, all) => text.toUpperCase().startsWith(`${namespace}.`) && all[index + 1] === "(",
  );
