import { parseCase } from "../input/case-file";
import { InputError, quoted, refusal } from "../method/fault";
import type { Case } from "../reports/case";
import type { Language } from "../formula/language";
import { validate } from "../reports/validate";
import { buildSheet } from "./build";
import { isReportSheet, openSheet } from "./read";
import type { Snapshot } from "./snapshot";

// Whole files in and out, for the pane and the command alike.

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

export async function sheetsIn(bytes: Uint8Array): Promise<Snapshot[]> {
  const { readXlsx } = await import("./xlsx/read");
  return readXlsx(bytes);
}

/** A workbook's report sheets, or just the one with this name. */
export async function reportSheetsIn(bytes: Uint8Array, name?: string): Promise<Snapshot[]> {
  const reports = (await sheetsIn(bytes)).filter(isReportSheet);
  if (reports.length === 0)
    throw refusal(["de werkmap bevat geen rapport van nen3650", "the workbook holds no nen3650 report"]);
  const chosen = reports.filter((sheet) => name === undefined || sheet.name.toLowerCase() === name.toLowerCase());
  if (chosen.length > 0) return chosen;
  const names = reports.map((sheet) => quoted(sheet.name)).join(", ");
  throw refusal([
    `er is geen rapportblad ${quoted(name ?? "")}; wel: ${names}`,
    `there is no report sheet ${quoted(name ?? "")}; there is: ${names}`,
  ]);
}

/** The cases in a case file or a workbook, each with the name of its sheet. */
export async function casesIn(bytes: Uint8Array, sheet?: string): Promise<{ name?: string; input: Case }[]> {
  if (!isZip(bytes)) return [{ input: parseCase(new TextDecoder().decode(bytes)) }];
  return (await reportSheetsIn(bytes, sheet)).map((snapshot) => ({
    name: snapshot.name,
    input: openSheet(snapshot).input,
  }));
}

/** A workbook that needs no add-in. Blanks are fine, which makes it a template, but wrong input is refused. */
export async function workbookOf(input: Case, language: Language): Promise<Uint8Array> {
  const { faults } = validate(input);
  if (faults.some(({ isBlank }) => !isBlank)) throw new InputError(faults);
  const { writeXlsx } = await import("./xlsx/write");
  return writeXlsx(buildSheet(input, { language, form: "plain" }));
}
