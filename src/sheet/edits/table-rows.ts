import type { Entries } from "../../engine/case";
import type { Input } from "../../engine/report";
import { inBoth, say } from "../../formula/language";
import { refusal } from "../../method/fault";
import { allowedValues } from "../../method/quantity";
import { buildSheet, draftOf } from "../build";
import { addressOf } from "../model/address";
import { cellAt, type SheetEdit } from "../model/snapshot";
import { editable, type OpenedSheet } from "../stored/open";
import { splitRow } from "../stored/record";

// Rows are inserted and deleted in place, so Excel itself adjusts every range, chart and reference of the user's.

export function checkSize({ quantity }: Input, count: number): void {
  // A sheet keeps one row, which may be blank.
  const [min, max] = [quantity.range.min || 1, quantity.range.max ?? Infinity];
  if (count >= min && count <= max) return;
  const problem = [`${count} rijen kan niet; toegestaan`, `${count} rows is not possible; allowed`] as const;
  throw refusal(
    inBoth(
      (language) => `${say(quantity.label, language)}: ${say(problem, language)}: ${allowedValues(quantity, language)}`,
    ),
  );
}

/** The keys of the sheet's rows if the table had these ids. */
const keysWith = ({ input, options }: OpenedSheet, table: Input, ids: readonly number[]): string[] =>
  draftOf(input, { ...options, positions: undefined, rowIds: { ...options.rowIds, [table.name]: ids } }).rows.map(
    ({ key }) => key,
  );

export const idsIn = ({ options }: OpenedSheet, table: Input): readonly number[] => options.rowIds[table.name] ?? [];

/** Adds rows at the end of an input table, and of each table of results that follows it. */
export function addRows(sheet: OpenedSheet, table: Input, added: readonly Entries[]): SheetEdit {
  const { input, options } = editable(sheet);
  const before = idsIn(sheet, table);
  checkSize(table, before.length + added.length);
  const ids = [...before, ...added.map((_, index) => Math.max(...before) + index + 1)];

  const known = new Set(keysWith(sheet, table, before));
  const newRowsAbove = new Map<string, string[]>();
  const waiting: string[] = [];
  for (const key of keysWith(sheet, table, ids)) {
    if (!known.has(key)) waiting.push(key);
    else newRowsAbove.set(key, waiting.splice(0));
  }
  const positions = new Map<string, number>();
  let shift = 0;
  for (const [key, index] of [...options.positions].sort(([, a], [, b]) => a - b)) {
    for (const fresh of newRowsAbove.get(key) ?? []) positions.set(fresh, index + shift++);
    positions.set(key, index + shift);
  }

  const tables = { ...input.tables, [table.name]: [...(input.tables[table.name] ?? []), ...added] };
  const model = buildSheet(
    { ...input, tables },
    { ...options, positions, rowIds: { ...options.rowIds, [table.name]: ids } },
  );
  const rows = model.rows.filter(({ key }) => !options.positions.has(key));
  const indexes = new Set(rows.map(({ index }) => index));
  return {
    insert: { rows, cells: model.cells.filter(({ row }) => indexes.has(row)), charts: model.charts },
    breaks: model.print.breaks,
  };
}

/** Puts these rows in the place of a table's inputs, adding rows where it is too short and clearing those left over. */
export function replaceRows(sheet: OpenedSheet, table: Input, rows: readonly Entries[]): SheetEdit {
  const { input, options } = editable(sheet);
  checkSize(table, rows.length);
  const { length } = idsIn(sheet, table);
  // New rows come below the table's own, so those keep their places.
  const { cells } = buildSheet({ ...input, tables: { ...input.tables, [table.name]: rows.slice(0, length) } }, options);
  const contents = cells.filter(
    ({ isInput, subject }) => isInput && table.columns.some(({ name }) => name === subject?.name),
  );
  return { ...(rows.length > length && addRows(sheet, table, rows.slice(length))), contents };
}

/** The addresses of the user's own formulas that an edit of input cells would overwrite. */
export const formulasUnder = ({ snapshot }: OpenedSheet, { contents = [] }: SheetEdit): string[] =>
  contents.filter((cell) => cellAt(snapshot, cell).formula).map((cell) => addressOf(cell));

export function removeRow(sheet: OpenedSheet, table: Input, rowId: number): SheetEdit {
  const { input, options } = editable(sheet);
  const before = idsIn(sheet, table);
  const ids = before.filter((id) => id !== rowId);
  checkSize(table, ids.length);
  const kept = new Set(keysWith(sheet, table, ids));
  const gone = keysWith(sheet, table, before).filter((key) => !kept.has(key));
  const deleteRows = gone.map((key) => options.positions.get(key) as number).sort((a, b) => b - a);

  const remaining = [...options.positions].filter(([key]) => !gone.includes(key));
  const positions = new Map(
    remaining.map(([key, index]) => [key, index - deleteRows.filter((row) => row < index).length]),
  );
  const { print } = buildSheet(input, { ...options, positions, rowIds: { ...options.rowIds, [table.name]: ids } });
  return { deleteRows, breaks: print.breaks };
}

/** The id of the table's row that a row of the sheet belongs to, in the inputs or in its results. */
export function rowIdAt(sheet: OpenedSheet, table: Input, row: number): number | undefined {
  const [block, id] = splitRow(String(cellAt(sheet.snapshot, { row, column: 0 }).value));
  return idsIn(sheet, table).find((rowId) => sheet.layout.record.tables[block] === table.name && rowId === id);
}
