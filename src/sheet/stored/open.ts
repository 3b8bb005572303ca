import type { Case, Entries } from "../../engine/case";
import { type Input, type Report, scalarInputs, tableInputs } from "../../engine/report";
import { inBoth, say } from "../../formula/language";
import { readValue } from "../../input/value";
import { hasNoValue, notAllowed, refusal, Unreadable } from "../../method/fault";
import type { Quantity } from "../../method/quantity";
import { reports } from "../../reports/reports";
import { isBefore, version } from "../../version";
import { endKey, inRow, type SheetOptions } from "../layout/draft";
import { ids } from "../layout/formulas";
import { addedByHand } from "../layout/input-table";
import { inputKey } from "../layout/inputs";
import { markerKey } from "../layout/report";
import { addressOf } from "../model/address";
import { cellAt, type CellContent, isError, type Snapshot } from "../model/snapshot";
import { StoredLayout } from "./layout";
import { edgeMark, type Marker, readMarker, sheetFormat } from "./marker";
import { digest, layoutDigits, recordCells, type SheetRecord } from "./record";
import { recordOf } from "./recorder";
import { siteIn } from "./site";

/** A report sheet that has been read back, wherever its rows have moved to. */
export interface OpenedSheet {
  readonly snapshot: Snapshot;
  readonly marker: Marker;
  readonly input: Case;
  readonly layout: StoredLayout;
  /** Today's report has the same rows, columns and formulas. */
  readonly isCurrent: boolean;
  /** Builds this very sheet again, if it is current. */
  readonly options: Required<SheetOptions>;
  /** The keys of the rows that the sheet needs, and that have been deleted. */
  readonly missingRows: readonly string[];
}

export const isCurrent = (marker: Marker, report: Report): boolean =>
  marker.layout === recordOf(report, marker.language).layout;

export const isReportSheet = ({ cells }: Snapshot): boolean =>
  cells.some((row) => row?.some((cell) => readMarker(cell?.value)));

const insertedColumn = refusal([
  "In dit blad is een kolom ingevoegd of verwijderd. Maak dat eerst ongedaan.",
  "A column has been inserted into or deleted from this sheet. Undo that first.",
]);

function markerIn(snapshot: Snapshot, among: readonly Report[]): { marker: Marker; row: number; report: Report } {
  const { name, cells } = snapshot;
  const row = cells.findIndex((cellsOfRow) => readMarker(cellsOfRow?.[0]?.value));
  const marker = readMarker(cells[row]?.[0]?.value);
  if (!marker && isReportSheet(snapshot)) throw insertedColumn;
  if (!marker)
    throw refusal([`Het blad "${name}" is geen rapport van nen3650.`, `The sheet "${name}" is not a nen3650 report.`]);
  const report = among.find(({ id }) => id === marker.report);
  const isKnownFormat = marker.format >= 1 && marker.format <= sheetFormat;
  if (!report || !isKnownFormat || (isBefore(version, marker.version) && !isCurrent(marker, report))) {
    throw refusal([
      `Het blad "${name}" komt uit een nieuwere versie (${marker.version}: ${marker.report}, formaat ${marker.format}). Werk nen3650 bij.`,
      `The sheet "${name}" comes from a newer version (${marker.version}: ${marker.report}, format ${marker.format}). Update nen3650.`,
    ]);
  }
  return { marker, row, report };
}

function positionsIn({ cells }: Snapshot, markerRow: number): Map<string, number> {
  const positions = new Map([[markerKey, markerRow]]);
  cells.forEach((row, index) => {
    const key = row?.[0]?.value;
    if (typeof key !== "string" || key === "" || index === markerRow) return;
    const first = positions.get(key);
    if (first !== undefined) {
      const [copy, original] = [index + 1, first + 1];
      throw refusal([
        `Rij ${copy} en rij ${original} zijn kopieën van elkaar. Verwijder de kopie; voeg tabelrijen toe vanuit het taakvenster.`,
        `Row ${copy} and row ${original} are copies of each other. Delete the copy; add table rows from the task pane.`,
      ]);
    }
    positions.set(key, index);
  });
  return positions;
}

/** Format 1 recorded nothing of itself, so its records come with the product. They are loaded when one is needed. */
async function recordIn(snapshot: Snapshot, marker: Marker, row: number, report: Report): Promise<SheetRecord> {
  if (isCurrent(marker, report)) return recordOf(report, marker.language).record;
  if (marker.format === 1) {
    const records = (await import("./format-1.json")).default as unknown as Record<string, SheetRecord | undefined>;
    const record = records[`${report.id} ${marker.language}`];
    if (record) return record;
  }
  const values = Array.from(snapshot.cells[row] ?? [], (cell) => cell?.value ?? "");
  const start = values.indexOf(edgeMark) + 1;
  // Earlier releases kept fewer cells for it, and what follows those may be the user's.
  for (let count = 1; count <= recordCells; count++) {
    const text = values.slice(start, start + count).join("");
    if (digest(text, layoutDigits) === marker.layout) return JSON.parse(text) as SheetRecord;
  }
  throw refusal([
    `De verborgen cellen in rij ${row + 1} van "${snapshot.name}" zijn gewijzigd. Zonder die is een blad uit versie ${marker.version} niet te lezen; maak dat ongedaan, of open een eerdere kopie.`,
    `The hidden cells in row ${row + 1} of "${snapshot.name}" are changed. Without them a sheet of version ${marker.version} cannot be read; undo that, or open an earlier copy.`,
  ]);
}

function entryIn(quantity: Quantity, { value, formula, isUncalculated }: CellContent): Entries[string] {
  if (isUncalculated) return new Unreadable(formula ?? "", hasNoValue);
  // The sheet takes no text for a number, so reading it must not either.
  if (quantity.kind === "number" && typeof value !== "number" && String(value).trim() !== "")
    return new Unreadable(String(value), isText);
  return isError(value) ? new Unreadable(String(value), notAllowed) : readValue(quantity, value);
}

const isText = ["staat in het blad niet als getal", "is not a number in the sheet"] as const;

/** An input that the sheet does not have is blank. */
function entriesOf(snapshot: Snapshot, layout: StoredLayout, inputs: readonly Input[], rowId?: number): Entries {
  return Object.fromEntries(
    inputs.flatMap(({ name, quantity }) => {
      const position = layout.find(inRow(ids.typed(name), rowId));
      return position ? [[quantity.key, entryIn(quantity, cellAt(snapshot, position))]] : [];
    }),
  );
}

function marksIn(
  snapshot: Snapshot,
  layout: StoredLayout,
  report: Report,
  mark: "assumed" | "confirmed",
): Entries | undefined {
  const entries = scalarInputs(report).flatMap(({ name, quantity }) => {
    const position = layout.find(ids[mark](name));
    const value = position && readValue(quantity, cellAt(snapshot, position).value);
    return value === undefined ? [] : [[quantity.key, value] as const];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** Input in a row that the user inserted would be lost without a word. */
function refuseRowsAddedByHand(snapshot: Snapshot, layout: StoredLayout, table: string): void {
  const block = inputKey(table);
  const keys = (layout.rowIds[table] ?? []).map((rowId) => inRow(block, rowId));
  const own = keys.map((key) => layout.positions.get(key) as number);
  const end = layout.positions.get(endKey(block));
  if (keys[0] === undefined || end === undefined) return;
  const typed = layout.cellsIn(keys[0]).filter(({ id }) => id.startsWith(ids.typed("")));
  for (let row = (layout.positions.get(`${block}#units`) ?? (own[0] as number)) + 1; row <= end; row++) {
    const filled = !own.includes(row) && typed.find(({ column }) => cellAt(snapshot, { row, column }).value !== "");
    if (filled) throw refusal(inBoth((language) => `${addressOf({ ...filled, row })}: ${say(addedByHand, language)}`));
  }
}

/**
 * Reads a report's inputs back from its sheet, of this release or an earlier one. Throws an InputError for a sheet that
 * is no report, or is broken.
 */
export async function openSheet(snapshot: Snapshot, among: readonly Report[] = reports): Promise<OpenedSheet> {
  const { marker, row, report } = markerIn(snapshot, among);
  const positions = positionsIn(snapshot, row);
  const record = await recordIn(snapshot, marker, row, report);
  if (cellAt(snapshot, { row, column: record.edge }).value !== edgeMark) throw insertedColumn;
  const layout = new StoredLayout(record, positions, marker.form, snapshot.name);
  const { rowIds } = layout;
  for (const table of Object.keys(rowIds)) refuseRowsAddedByHand(snapshot, layout, table);

  const input: Case = {
    report,
    input: entriesOf(snapshot, layout, scalarInputs(report)),
    tables: Object.fromEntries(
      tableInputs(report).map(({ name, columns }) => [
        name,
        (rowIds[name] ?? []).map((rowId) => entriesOf(snapshot, layout, columns, rowId)),
      ]),
    ),
    assumed: marksIn(snapshot, layout, report, "assumed"),
    confirmed: marksIn(snapshot, layout, report, "confirmed"),
    site: siteIn(snapshot, positions),
  };
  return {
    ...{ snapshot, marker, input, layout },
    isCurrent: isCurrent(marker, report),
    options: { language: marker.language, form: marker.form, positions, rowIds },
    missingRows: layout.missingRows(),
  };
}

/** The sheet, provided that it has all the rows that its formulas need. */
export function whole(sheet: OpenedSheet): OpenedSheet {
  const [key] = sheet.missingRows;
  if (key === undefined) return sheet;
  throw refusal([
    `Uit dit blad is een rij verwijderd die de berekening nodig heeft (${key}). Maak dat ongedaan, of bewaar de invoer en open die opnieuw.`,
    `A row that the calculation needs has been deleted from this sheet (${key}). Undo that, or save the inputs and open them again.`,
  ]);
}

/** The sheet, provided that today's report can write in it. */
export function editable(sheet: OpenedSheet): OpenedSheet {
  if (sheet.isCurrent) return whole(sheet);
  throw refusal([
    `Dit blad komt uit versie ${sheet.marker.version} en blijft zoals het is. Druk op Bijwerken, en ga verder in het nieuwe blad.`,
    `This sheet comes from version ${sheet.marker.version}, and stays as it is. Press Upgrade, and go on in the new sheet.`,
  ]);
}
