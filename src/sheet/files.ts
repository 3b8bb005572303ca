import type { Case } from "../engine/case";
import { validate } from "../engine/validate";
import type { Language } from "../formula/language";
import { parseCase } from "../input/case-file";
import { decode } from "../input/decode";
import { expectKind } from "../input/file-kind";
import type { Names } from "../input/keys";
import type { Grid } from "../input/table/grid";
import { headerScore } from "../input/table/header";
import type { Tell } from "../input/table/skipped";
import { InputError, quoted, refusal } from "../method/fault";
import { buildSheet } from "./build";
import type { SheetModel } from "./model/sheet";
import type { Snapshot } from "./model/snapshot";
import { isReportSheet, type OpenedSheet, openSheet } from "./stored/open";
import type { XlsxSheet } from "./xlsx/read";

// Whole files in and out, for the pane and the command alike.

// The readers and the writer are loaded when they are needed, to keep the pane's first load small.
const sheetsIn = async (bytes: Uint8Array): Promise<XlsxSheet[]> => (await import("./xlsx/read")).openXlsx(bytes);

function named<Sheet extends { readonly name: string }>(sheets: readonly Sheet[], name?: string): Sheet[] {
  const chosen = sheets.filter((sheet) => name === undefined || sheet.name.toLowerCase() === name.toLowerCase());
  if (chosen.length > 0 || name === undefined) return chosen;
  const names = sheets.map((sheet) => quoted(sheet.name)).join(", ");
  throw refusal([
    `er is geen blad ${quoted(name)}; wel: ${names}`,
    `there is no sheet ${quoted(name)}; there is: ${names}`,
  ]);
}

/** The cells of pasted or saved text. */
export async function gridOf(text: string, names: Names): Promise<Grid> {
  return (await import("../input/table/csv")).gridOfText(text, (grid) => headerScore(grid, names));
}

/** The cells of a CSV file, or of the one sheet of a workbook that has a header with these names. */
export async function gridIn(bytes: Uint8Array, names: Names, tell: Tell, sheet?: string): Promise<Grid> {
  if (expectKind(bytes, ["text", "xlsx"], ["een tabel, als CSV of xlsx", "a table, as CSV or xlsx"]) === "text")
    return gridOf(decode(bytes), names);
  const filled = named(await sheetsIn(bytes), sheet)
    .map(({ name, isHidden, grid }) => ({ name, isHidden, cells: grid() }))
    .filter(({ cells }) => cells.length > 0)
    .map((each) => ({ ...each, score: headerScore(each.cells, names) }));
  const found = filled.filter(({ score }) => score >= 2);
  const seen = found.every(({ isHidden }) => isHidden) ? found : found.filter(({ isHidden }) => !isHidden);
  // A cover sheet names a few inputs too.
  const tables = seen.filter(({ score }) => seen.every((other) => score > other.score / 2));
  const listed = (sheets: typeof filled): string => sheets.map(({ name }) => quoted(name)).join(", ");
  if (tables.length > 1)
    throw refusal([
      `meer bladen hebben een tabel: ${listed(tables)}; kies er één met --sheet, of plak de tabel`,
      `several sheets have a table: ${listed(tables)}; choose one with --sheet, or paste the table`,
    ]);
  const chosen = tables[0] ?? filled.find(({ isHidden }) => !isHidden);
  const others = listed(filled.filter((each) => each !== chosen));
  if (others) tell([`Niet gelezen bladen: ${others}.`, `Sheets not read: ${others}.`]);
  return chosen?.cells ?? [];
}

/** A workbook's report sheets, or just the one with this name. */
export async function reportSheetsIn(bytes: Uint8Array, name?: string): Promise<Snapshot[]> {
  expectKind(bytes, ["xlsx"], ["een xlsx-werkmap", "an xlsx workbook"]);
  const reports = named(await sheetsIn(bytes), name)
    .map((sheet) => sheet.snapshot())
    .filter(isReportSheet);
  if (reports.length === 0)
    throw refusal(["de werkmap bevat geen rapport van nen3650", "the workbook holds no nen3650 report"]);
  return reports;
}

/** The cases in a case file or a workbook, each with its sheet. */
export async function casesIn(bytes: Uint8Array, name?: string): Promise<{ input: Case; sheet?: OpenedSheet }[]> {
  const kind = expectKind(
    bytes,
    ["json", "xlsx"],
    ["een invoerbestand (JSON) of een xlsx-werkmap", "a case file (JSON) or an xlsx workbook"],
  );
  if (kind === "json") return [{ input: parseCase(decode(bytes)) }];
  const sheets = await Promise.all((await reportSheetsIn(bytes, name)).map((snapshot) => openSheet(snapshot)));
  return sheets.map((sheet) => ({ input: sheet.input, sheet }));
}

/** A workbook that needs no add-in. Blanks are fine, which makes it a template, but wrong input is refused. */
export async function workbookOf(input: Case, language: Language): Promise<Uint8Array> {
  const { faults } = validate(input);
  if (faults.some(({ isBlank }) => !isBlank)) throw new InputError(faults);
  return xlsxOf(buildSheet(input, { language, form: "plain" }), language);
}

export async function xlsxOf(model: SheetModel, language: Language): Promise<Uint8Array> {
  return (await import("./xlsx/write")).writeXlsx(model, language);
}
