import { formatNumber, inBoth, type Language, type Precision, say, type Text } from "../formula/language";
import type { Notation, Option, Scalar } from "../formula/tree";

/** Both ends are allowed, except the lower one where `open` is set. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly open?: boolean;
}

export interface Choice extends Option {
  /** Accepted spellings besides the value and its labels. */
  readonly aliases?: readonly string[];
  /** What it stands for, where its label does not say. */
  readonly meaning?: Text;
}

export interface Quantity extends Notation {
  readonly kind: "number" | "choice" | "text" | "table";
  /** The public name, in case files, results and sheets. */
  readonly key: string;
  readonly unit: string;
  readonly label: Text;
  /** Of a text, its length. */
  readonly range: Range;
  readonly options?: readonly Choice[];
  /** A file may write it as a station, such as 1+250. */
  readonly isChainage?: boolean;
  /** A table's columns. Its range is the number of rows. */
  readonly columns?: readonly Quantity[];
}

export const between = (min: number, max: number): Range => ({ min, max });
export const positive: Range = { min: 0, open: true };
export const nonNegative: Range = { min: 0 };
export const anySign: Range = {};
export const threeDigits: Precision = { digits: 3 };

export function number(
  key: string,
  symbol: string,
  unit: string,
  label: Text,
  range: Range = positive,
  precision: Precision = 2,
): Quantity {
  return { kind: "number", key, symbol, unit, label, range, precision, signed: (range.min ?? -1) < 0 };
}

const unitless = { unit: "", range: anySign, precision: 0 };

export const choice = (key: string, label: Text, options: readonly Choice[], symbol = key): Quantity => ({
  ...unitless,
  kind: "choice",
  key,
  symbol,
  label,
  options,
});

/** A choice whose value is its Dutch word. */
export const word = (nl: string, en = nl, ...aliases: string[]): Choice => ({ value: nl, label: [nl, en], aliases });

export const numberOption = (value: number): Choice => ({
  value,
  label: inBoth((language) => formatNumber(value, language)),
});

const yesOrNo = [word("ja", "yes", "true", "waar"), word("nee", "no", "false", "onwaar")];

export const yesNo = (key: string, label: Text, symbol = key): Quantity => choice(key, label, yesOrNo, symbol);

export const isYesNo = ({ options }: Quantity): boolean => options === yesOrNo;

export const freeText = (key: string, label: Text): Quantity => ({
  ...unitless,
  kind: "text",
  isText: true,
  key,
  symbol: "",
  label,
});

export const table = (key: string, label: Text, columns: readonly Quantity[], rows: Range): Quantity => ({
  ...unitless,
  kind: "table",
  key,
  symbol: key,
  label,
  columns,
  range: rows,
});

/** The same quantity for one period, stage or bend: `Qd` becomes `Qd_early`. */
export function variant(base: Quantity, suffix: string, subscript: string, label?: Text): Quantity {
  return {
    ...base,
    key: `${base.key}_${suffix}`,
    symbol: `${base.symbol}_${subscript}`,
    label: label ? inBoth((language) => `${say(base.label, language)}, ${say(label, language)}`) : base.label,
  };
}

export const strictVariant = (base: Quantity, label: Text = ["strikt", "strict"]): Quantity =>
  variant(base, "strict", "s", label);

export const inRange = (value: number, { min = -Infinity, max = Infinity, open }: Range): boolean =>
  Number.isFinite(value) && (open ? value > min : value >= min) && value <= max;

export function accepts(quantity: Quantity, value: Scalar): boolean {
  if (quantity.options) return quantity.options.some((option) => option.value === value);
  if (quantity.kind === "text") return typeof value === "string" && inRange(value.length, quantity.range);
  return inRange(value as number, quantity.range);
}

/** Choices ignore case, spaces and the decimal sign. */
export const squeezed = (text: string): string => text.toLowerCase().replace(/\s/g, "").replaceAll(",", ".");

export const spellingsOf = ({ value, label, aliases = [] }: Choice): string[] => [
  ...new Set([String(value), ...label, ...aliases].map(squeezed)),
];

/** What a quantity allows, such as "0,2 t/m 100 m". */
export function allowedValues({ kind, options, range, unit }: Quantity, language: Language): string {
  if (options) {
    const labels = options.map((option) => say(option.label, language));
    const separator = labels.some((label) => label.includes(",")) ? "; " : ", ";
    return [labels.slice(0, -1).join(separator), labels.at(-1)].filter(Boolean).join(say([" of ", " or "], language));
  }
  if (kind === "text")
    return say(
      range.min
        ? [`tekst van ten minste ${range.min} tekens`, `text of at least ${range.min} characters`]
        : ["tekst", "text"],
      language,
    );
  const [min, max] = [range.min, range.max].map((end) => (end === undefined ? "" : formatNumber(end, language)));
  const suffix = kind === "table" ? say([" rijen", " rows"], language) : unit && `${unit === "°" ? "" : " "}${unit}`;
  if (!min) return say(["een getal", "a number"], language);
  if (max) return say([`${min} t/m ${max}${suffix}`, `${min} to ${max}${suffix}`], language);
  if (range.open) return say([`meer dan ${min}${suffix}`, `more than ${min}${suffix}`], language);
  return say([`${min}${suffix} of meer`, `${min}${suffix} or more`], language);
}

/** How messages name a quantity: "dekking (H)". */
export const nameOf = ({ label, key }: Quantity, language: Language): string => `${say(label, language)} (${key})`;
