import { addressOf } from "../../src/sheet/model/address";
import { engineForTest } from "./sheets";

/** Calculates in Univer a formula per row. Each gets its `values` in cells, and `formula(cellOf)` refers to them. */
export async function inUniver(rows, options?) {
  const engine = engineForTest(options);
  const sheet = engine.book.create("scratch", rows.length + 1, 40);
  const contents = rows.flatMap(({ values, formula }, row) => [
    ...values.map((value, index) =>
      value === undefined ? { row, column: index + 1, formula: '=""' } : { row, column: index + 1, value },
    ),
    { row, column: 0, formula: `=${formula((index) => addressOf({ row, column: index + 1 }))}` },
  ]);
  await engine.workbook.editSheet(sheet.getSheetName(), { contents });
  await engine.calculated();
  const [results] = await engine.workbook.readAreas([
    { sheet: "scratch", row: 0, column: 0, rows: rows.length, columns: 1 },
  ]);
  return results.flat();
}
