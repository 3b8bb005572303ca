export type Language = "nl" | "en";

/** Something the user reads, in Dutch and in English. */
export type Text = readonly [nl: string, en: string];

export const languages: readonly Language[] = ["nl", "en"];

export const say = (text: Text, language: Language): string => text[language === "nl" ? 0 : 1];

/** Builds a text by running the same code once per language. */
export const inBoth = (write: (language: Language) => string): Text => [write("nl"), write("en")];

/** A Greek letter stays as it is, since its capital is another symbol. */
export const capitalised = (text: string): string => text.replace(/^[a-z]/, (first) => first.toUpperCase());

/** A fixed number of decimals, or significant digits for values that span many orders of magnitude. */
export type Precision = number | { readonly digits: number };

/** Writes a number in full, with the language's decimal sign and no grouping. */
export function formatNumber(value: number, language: Language, precision?: Precision): string {
  const text = precision === undefined ? shortest(value) : value.toFixed(decimalsFor(value, precision));
  const unsigned = /^-[0.]*$/.test(text) ? text.slice(1) : text;
  return language === "nl" ? unsigned.replace(".", ",") : unsigned;
}

function decimalsFor(value: number, precision: Precision): number {
  if (typeof precision === "number") return precision;
  const magnitude = Math.floor(Math.log10(Math.abs(value) || 1));
  return Math.min(100, Math.max(0, precision.digits - 1 - magnitude));
}

/** Twelve digits hide binary noise such as 0.30000000000000004. */
const shortest = (value: number): string => String(Number(value.toPrecision(12)));
