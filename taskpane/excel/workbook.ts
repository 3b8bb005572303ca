import type { Area, Position } from "../../src/sheet/address";
import { rowRuns } from "../../src/sheet/blocks";
import type { SheetModel } from "../../src/sheet/model";
import { freeSheetName } from "../../src/sheet/sheet-name";
import type { CellContent, CellValue, SheetEdit, Snapshot } from "../../src/sheet/snapshot";
import type { SelectedCell, Workbook } from "../workbook";
import { finishChart, startChart } from "./charts";
import {
  rangeOf,
  wholeRows,
  withContent,
  writeBreaks,
  writeContents,
  writeExtras,
  writeLooks,
  writePage,
} from "./write";

/** Without the option, a batch fails while the user is typing in a cell. */
const run = <T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> =>
  Excel.run({ delayForCellEdit: true }, batch);

/** A long sheet is read in bands, since Excel on the web sends at most 5 MB in one response. */
const cellsPerRead = 20_000;

/** Excel gives a constant as its own formula, so text that starts with = equals its value. */
function contentOf(value: CellValue, formula: unknown): CellContent {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? { value, formula } : { value };
}

export class ExcelWorkbook implements Workbook {
  insertSheet(model: SheetModel, after?: string): Promise<string> {
    return run(async (context) => {
      const { worksheets } = context.workbook;
      // Excel names the new sheet, so from here on its id can never be that of a sheet of the user's.
      const sheet = worksheets.add().load("id");
      worksheets.load("items/name");
      await context.sync();

      try {
        const names = worksheets.items.map((item) => item.name);
        const name = freeSheetName(model.name, names);
        sheet.name = name;
        if (after !== undefined && names.includes(after)) sheet.position = names.indexOf(after) + 1;
        // Two requests, to keep a long report within the 5 MB that Excel on the web takes in one.
        writeLooks(sheet, model.cells, model.rows);
        writePage(sheet, model);
        const contents = withContent(model.cells);
        const splitRow = contents[Math.floor(contents.length / 3)]?.row ?? 0;
        writeContents(
          sheet,
          contents.filter(({ row }) => row < splitRow),
        );
        const charts = model.charts.map((chart) => [startChart(sheet, chart), chart] as const);
        await context.sync();

        writeContents(
          sheet,
          contents.filter(({ row }) => row >= splitRow),
        );
        writeExtras(sheet, model.cells);
        for (const [started, chart] of charts) finishChart(sheet, started, chart);
        sheet.activate();
        sheet.getCell(model.cursor.row, model.cursor.column).select();
        await context.sync();
        return name;
      } catch (error) {
        // A failed batch is not rolled back. A new context, since this one may still hold calls that were never sent.
        await run(async (cleanUp) => {
          cleanUp.workbook.worksheets.getItem(sheet.id).delete();
          await cleanUp.sync();
        }).catch(() => undefined);
        throw error;
      }
    });
  }

  editSheet(name: string, { deleteRows = [], insert, contents = [], breaks }: SheetEdit): Promise<void> {
    return run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      for (const row of deleteRows) wholeRows(sheet, row).delete("Up");
      if (insert) {
        for (const { first, count } of rowRuns(insert.rows)) wholeRows(sheet, first.index, count).insert("Down");
        writeLooks(sheet, insert.cells, insert.rows);
        // Two requests, as for a new sheet.
        await context.sync();
        writeContents(sheet, withContent(insert.cells));
        writeExtras(sheet, insert.cells);
      }
      writeContents(sheet, contents);
      if (breaks) writeBreaks(sheet, breaks);
      await context.sync();
    });
  }

  readSheet(name: string): Promise<Snapshot> {
    return run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      const used = sheet.getUsedRange(true).load("rowIndex,columnIndex,rowCount,columnCount");
      await context.sync();
      const [end, columns] = [used.rowIndex + used.rowCount, used.columnIndex + used.columnCount];
      const bandRows = Math.ceil(cellsPerRead / columns);
      const cells: CellContent[][] = [];
      for (let row = 0; row < end; row += bandRows) {
        const band = rangeOf(sheet, { row, column: 0, rows: Math.min(bandRows, end - row), columns });
        band.load("values,formulas");
        await context.sync();
        const { values, formulas } = band;
        values.forEach((line: CellValue[], r) =>
          cells.push(line.map((value, c) => contentOf(value, formulas[r]?.[c]))),
        );
      }
      return { name, cells };
    });
  }

  readAreas(areas: readonly (Area & { readonly sheet: string })[]): Promise<CellValue[][][]> {
    return run(async (context) => {
      const ranges = areas.map((area) => rangeOf(context.workbook.worksheets.getItem(area.sheet), area).load("values"));
      await context.sync();
      return ranges.map(({ values }) => values as CellValue[][]);
    });
  }

  selectedCell(): Promise<SelectedCell> {
    return run(async (context) => {
      const cell = context.workbook.getActiveCell().load("rowIndex,columnIndex,values,formulas");
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
      await context.sync();
      const content = contentOf(cell.values[0]?.[0] as CellValue, cell.formulas[0]?.[0]);
      return { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex, ...content };
    });
  }

  select(name: string, { row, column }: Position): Promise<void> {
    return run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      sheet.activate();
      sheet.getCell(row, column).select();
      await context.sync();
    });
  }

  onSelectionChanged(listener: () => void): void {
    Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, listener);
  }
}
