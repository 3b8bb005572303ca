import { readFileSync } from "node:fs";
import { simpleSheet } from "../../src/sheet/tools/simple-sheet";
import { readXlsx } from "./xlsx";

export const fixture = (name, extension = "xlsx") => `test/fixtures/format-1/${name}.${extension}`;

export const storedSheet = (name) => readXlsx(readFileSync(fixture(name)))[0];

/** A stored sheet's contents as a model, to put in an engine as Excel would have opened it. */
export function asModel({ name, cells }, visibleColumns = 7) {
  const contents = cells.flatMap((row, index) =>
    (row ?? []).flatMap(({ value, formula }, column) =>
      formula || value !== "" ? [{ row: index, column, style: "own", ...(formula ? { formula } : { value }) }] : [],
    ),
  );
  const width = Math.max(...contents.map(({ column }) => column)) + 1;
  return simpleSheet({
    ...{ name, language: "nl", heights: {}, cells: contents, titleRow: 0 },
    widths: Array.from({ length: width }, (_, column) => (column > 0 && column <= visibleColumns ? 100 : 0)),
    printArea: { row: 0, column: 1, rows: 1, columns: visibleColumns },
    frozen: { rows: 1, columns: 0 },
    cursor: { row: 1, column: 1 },
  });
}

/** A copy of a snapshot with one cell changed. */
export function withCell(snapshot, { row, column }, change) {
  const cells = snapshot.cells.slice();
  cells[row] = (cells[row] ?? []).slice();
  cells[row][column] = change(cells[row][column]);
  return { ...snapshot, cells };
}
