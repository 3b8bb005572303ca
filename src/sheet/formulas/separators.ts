/** Texts, sheet names and arrays, whose signs are their own. */
const quotedParts = /("[^"]*"|'[^']*'|\{[^}]*\})/;

/** A formula as a Dutch Excel takes it, with ; between arguments and decimal commas, in the notation that files have. */
export function withEnglishSeparators(formula: string): string {
  const parts = formula.split(quotedParts);
  const isCode = (index: number): boolean => index % 2 === 0;
  if (!parts.some((part, index) => isCode(index) && part.includes(";"))) return formula;
  return parts
    .map((part, index) => (isCode(index) ? part.replace(/(?<=\d),(?=\d)/g, ".").replaceAll(";", ",") : part))
    .join("");
}
