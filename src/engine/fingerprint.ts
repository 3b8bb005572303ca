import { round } from "../formula/builtins";
import type { Scalar } from "../formula/tree";
import { type Site, siteText } from "../method/ground/site";
import type { Quantity } from "../method/quantity";
import { type Case, type Entries, isBlankRow, withInputs } from "./case";
import { type Input, scalarInputs, tableInputs } from "./report";

// A checksum of the typed numbers and choices, simple enough for a plain sheet to give too. It tells a document from a
// sheet with other inputs, and is no defence against a forger.

/** A prime whose square a spreadsheet still calculates exactly. */
export const modulus = 999_983;
export const rowStride = 7919;

/** Turns any allowed value into a whole number of at most 11 digits. */
export const scaleOf = ({ range: { min = 0, max = 1 } }: Quantity): number =>
  10 ** (11 - Math.ceil(Math.log10(Math.max(-min, max))));

function hashOf(text: string): number {
  let hash = 7;
  for (let index = 0; index < text.length; index++) hash = (hash * 257 + text.charCodeAt(index)) % (modulus - 1);
  return hash + 1;
}

export const weightOf = ({ name }: Input): number => hashOf(name);

export const counts = ({ quantity, definition }: Input): boolean =>
  quantity.kind !== "text" || definition.countsAs !== undefined;

const reduced = (value: number): number => ((value % modulus) + modulus) % modulus;

function codeOf({ quantity, definition }: Input, value: Scalar): number {
  if (quantity.options) return quantity.options.findIndex((option) => option.value === value) + 1;
  if (typeof value === "number") return round(value * scaleOf(quantity), 0);
  return definition.countsAs === "length" ? value.length : 0;
}

function sumOf(inputs: readonly Input[], entries: Entries): number {
  const terms = inputs.filter(counts).map((input) => {
    const value = entries[input.quantity.key];
    return value === undefined ? 0 : reduced((reduced(codeOf(input, value as Scalar)) + 1) * weightOf(input));
  });
  return reduced(terms.reduce((a, b) => a + b, 0));
}

/** Six digits, for a case without faults. */
export function fingerprintOf({ report, input, tables }: Case): string {
  const rows = tableInputs(report).flatMap(({ name, columns }) =>
    (tables[name] ?? [])
      .filter((row) => !isBlankRow(row))
      .map((row) => sumOf(columns, row))
      .map((sum, index) => reduced(sum * reduced(sum + rowStride * (index + 1)))),
  );
  return String(reduced(rows.reduce((a, b) => a + b, sumOf(scalarInputs(report), input)))).padStart(6, "0");
}

const siteCodes = new WeakMap<Site, number>();

/** What a site adds to a digest. A sheet keeps this number with its site, since it cannot work it out. */
export function siteCodeOf(site: Site | undefined): number {
  if (!site) return 0;
  if (!siteCodes.has(site)) siteCodes.set(site, hashOf(siteText(site)));
  return siteCodes.get(site) as number;
}

/** Of all that counts in the fingerprint, but for the input that records it, and of the site. */
export const digestOf = (input: Case): number =>
  reduced(
    Number(fingerprintOf(withInputs(input, { [input.report.seal as string]: undefined }))) + siteCodeOf(input.site),
  );

/** The case with the digest of what it holds now. */
export const sealed = (input: Case): Case => withInputs(input, { [input.report.seal as string]: digestOf(input) });
