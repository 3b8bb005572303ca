import { formatNumber, type Language, type Text } from "../formula/language";
import { Unreadable } from "../method/fault";

export const decimalSigns = [",", "."] as const;
export type DecimalSign = (typeof decimalSigns)[number];

const notANumber: Text = ["is geen getal", "is not a number"];

const leaveBlank: Text = [
  "is geen getal; laat leeg wat niet geldt",
  "is not a number; leave blank what does not apply",
];
const saysNone = /^(-|∞|n\.?v\.?t\.?)$/i;

const plain = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
/** 1.250 and 1,250 are either 1250 or 1.25. A leading zero settles it. */
const eitherWay = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const grouped = /^[+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;

/** Nearly every number of a long list, which can be read in one way only. */
const usual = /^(0[.,]\d{1,20}|\d{1,20}([.,](\d{1,2}|\d{4,20}))?)$/;

const longestNumber = 64;

/** Evens out the minus signs and the spaces that word processors and spreadsheets write. */
const tidied = (text: string): string => text.trim().replace(/^[−–]/, "-").replace(/\s/g, " ");

/** Reads a typed number. `decimalSign` is what the rest of its file uses, where that is known. */
export function readNumber(raw: string, decimalSign?: DecimalSign): number | Unreadable {
  if (usual.test(raw)) return Number(raw.replace(",", "."));
  const text = tidied(raw);
  if (text.length > longestNumber) return new Unreadable(raw, notANumber);
  const ambiguous = eitherWay.test(text);
  if (ambiguous && !decimalSign) {
    const [whole, decimal] = [text.replace(/[.,]/, ""), `${text}0`.replace(/0+$/, "").replace(/[.,]$/, "")];
    const unmistakable = decimal === text ? `${text}0` : decimal;
    return new Unreadable(text, [
      `is dubbelzinnig: schrijf ${whole} of ${unmistakable}`,
      `is ambiguous: write ${whole} or ${unmistakable}`,
    ]);
  }
  const separator = ambiguous && text.includes(decimalSign as string) ? undefined : grouped.exec(text)?.[1];
  const digits = separator ? text.replaceAll(separator, "") : text;
  const value = plain.test(digits) ? Number(digits.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : new Unreadable(text, saysNone.test(text) ? leaveBlank : notANumber);
}

export const isAmbiguous = (raw: string): boolean => eitherWay.test(tidied(raw));

/** A number as it can be read back: 1,212 would be refused as ambiguous, and 1,2120 is not. */
export function asTyped(value: number, language: Language): string {
  const text = formatNumber(value, language);
  return isAmbiguous(text) ? `${text}0` : text;
}

/** The decimal sign that a number shows beyond doubt. */
export function signShownBy(raw: string): DecimalSign | undefined {
  if (raw.length > longestNumber) return undefined;
  if (usual.test(raw)) return decimalSigns.find((sign) => raw.includes(sign));
  const text = tidied(raw);
  if (eitherWay.test(text)) return undefined;
  return (plain.test(text) ? /[.,](?=\d)/.exec(text)?.[0] : grouped.exec(text)?.[2]) as DecimalSign | undefined;
}

/** Whether a cell holds a number, in any notation. */
export const isNumeral = (cell: unknown): boolean =>
  typeof cell === "number" || (typeof cell === "string" && typeof readNumber(cell, ".") === "number");
