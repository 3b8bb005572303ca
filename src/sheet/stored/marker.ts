import type { Language } from "../../formula/language";

export const sheetFormat = 2;

/** Steps as `NEN.` calls, or as plain Excel formulas. */
export type Form = "functions" | "plain";

/** What a report sheet says of itself, in the key column of its first row. */
export interface Marker {
  readonly report: string;
  readonly format: number;
  readonly version: string;
  readonly language: Language;
  readonly form: Form;
  /** The digest of the sheet's record. Format 1 has none. */
  readonly layout: string;
}

const lead = "nen3650 ";

/** Stands in the first hidden column of the marker's row, so that an inserted column is noticed. */
export const edgeMark = "nen3650 edge";

export const writeMarker = (marker: Marker): string =>
  lead +
  Object.entries(marker)
    .map(([key, value]) => `${key}=${value}`)
    .join(" ");

export function readMarker(text: unknown): Marker | undefined {
  if (typeof text !== "string" || !text.startsWith(`${lead}report=`)) return undefined;
  const field = (key: string): string => new RegExp(` ${key}=(\\S+)`).exec(text)?.[1] ?? "";
  return {
    report: field("report"),
    format: Number(field("format")),
    version: field("version"),
    language: field("language") === "en" ? "en" : "nl",
    form: field("form") === "plain" ? "plain" : "functions",
    layout: field("layout"),
  };
}
