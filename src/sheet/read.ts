import { inBoth, say } from "../formula/language";
import { readValue } from "../input/value";
import { notAllowed, refusal, Unreadable } from "../method/fault";
import { type Case, emptyCase, type Entries } from "../reports/case";
import { type Input, type Report, tableInputs } from "../reports/report";
import { reportWithId } from "../reports/reports";
import { addressOf } from "./address";
import { draftOf } from "./build";
import { type Draft, endKey, inRow, type SheetOptions } from "./layout/draft";
import { ids } from "./layout/formulas";
import { addedByHand } from "./layout/input-table";
import { inputKey } from "./layout/inputs";
import { markerKey } from "./layout/report";
import { edgeMark, type Marker, readMarker, sheetFormat } from "./marker";
import { cellAt, isError, type Snapshot } from "./snapshot";

/** A report sheet that has been read back, wherever its rows have moved to. */
export interface OpenedSheet {
  readonly snapshot: Snapshot;
  readonly marker: Marker;
  readonly input: Case;
  /** Builds this very sheet again. */
  readonly options: Required<SheetOptions>;
  /** The keys of the rows that the sheet needs, and that have been deleted. */
  readonly missingRows: readonly string[];
}

export const isReportSheet = ({ cells }: Snapshot): boolean =>
  cells.some((row) => row?.some((cell) => readMarker(cell?.value)));

const insertedColumn = refusal([
  "In dit blad is een kolom ingevoegd of verwijderd. Maak dat eerst ongedaan.",
  "A column has been inserted into or deleted from this sheet. Undo that first.",
]);

function markerIn(snapshot: Snapshot): { marker: Marker; row: number; report: Report } {
  const { name, cells } = snapshot;
  const row = cells.findIndex((cellsOfRow) => readMarker(cellsOfRow?.[0]?.value));
  const marker = readMarker(cells[row]?.[0]?.value);
  if (!marker && isReportSheet(snapshot)) throw insertedColumn;
  if (!marker)
    throw refusal([`Het blad "${name}" is geen rapport van nen3650.`, `The sheet "${name}" is not a nen3650 report.`]);
  const report = reportWithId(marker.report);
  if (!report || marker.format !== sheetFormat) {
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

function entriesOf(snapshot: Snapshot, draft: Draft, inputs: readonly Input[], rowId?: number): Entries {
  const present = inputs.filter(({ name, table }) => table || draft.options.positions?.has(inputKey(name)));
  return Object.fromEntries(
    present.map(({ name, quantity }) => {
      const { value, formula, isUncalculated } = cellAt(snapshot, draft.position(inRow(ids.typed(name), rowId)));
      if (isUncalculated) return [quantity.key, new Unreadable(formula ?? "", hasNoValue)];
      // The sheet takes no text for a number, so reading it must not either.
      const isRefused =
        quantity.kind === "number" ? typeof value !== "number" && String(value).trim() !== "" : isError(value);
      return [
        quantity.key,
        isRefused
          ? new Unreadable(String(value), quantity.kind === "number" ? isText : notAllowed)
          : readValue(quantity, value),
      ];
    }),
  );
}

const hasNoValue = ["is een formule zonder opgeslagen waarde", "is a formula with no stored value"] as const;
const isText = ["staat in het blad niet als getal", "is not a number in the sheet"] as const;

/** Input in a row that the user inserted would be lost without a word. */
function refuseRowsAddedByHand(snapshot: Snapshot, draft: Draft, table: Input): void {
  const [first] = draft.rowIds(table.name);
  if (first === undefined || !draft.options.positions?.has(endKey(inputKey(table.name)))) return;
  const own = new Set(draft.rowIds(table.name).map((rowId) => draft.rowIndex(inRow(inputKey(table.name), rowId))));
  const top =
    draft.options.positions.get(`${inputKey(table.name)}#units`) ?? draft.rowIndex(inRow(inputKey(table.name), first));
  for (let row = top + 1; row <= draft.rowIndex(endKey(inputKey(table.name))); row++) {
    const column = own.has(row)
      ? -1
      : table.columns.findIndex((_, index) => cellAt(snapshot, { row, column: index + 1 }).value !== "");
    if (column >= 0)
      throw refusal(inBoth((language) => `${addressOf({ row, column: column + 1 })}: ${say(addedByHand, language)}`));
  }
}

/** Reads a report's inputs back from its sheet. Throws an InputError for a sheet that is no report, or is broken. */
export function openSheet(snapshot: Snapshot): OpenedSheet {
  const { marker, row, report } = markerIn(snapshot);
  const positions = positionsIn(snapshot, row);
  const tables = tableInputs(report);
  const idsOf = ({ name }: Input): number[] =>
    [...positions.keys()].flatMap((key) => new RegExp(`^${inputKey(name)}#(\\d+)$`).exec(key)?.[1] ?? []).map(Number);
  const options = {
    language: marker.language,
    form: marker.form,
    positions,
    rowIds: Object.fromEntries(tables.map((table) => [table.name, idsOf(table)])),
  };
  const draft = draftOf(emptyCase(report), options);
  if (cellAt(snapshot, { row, column: draft.grid.hidden }).value !== edgeMark) throw insertedColumn;
  for (const table of tables) refuseRowsAddedByHand(snapshot, draft, table);

  const input: Case = {
    report,
    input: entriesOf(
      snapshot,
      draft,
      report.inputs.filter((field) => !tables.includes(field)),
    ),
    tables: Object.fromEntries(
      tables.map(({ name, columns }) => [
        name,
        draft.rowIds(name).map((rowId) => entriesOf(snapshot, draft, columns, rowId)),
      ]),
    ),
  };
  const emptied = tables
    .filter(({ name }) => draft.rowIds(name).length === 0)
    .map(({ name }) => inRow(inputKey(name), 1));
  const missingRows = [...draft.rows.map(({ key }) => key).filter((key) => !positions.has(key)), ...emptied];
  return { snapshot, marker, input, options, missingRows };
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
