import { BaselineOffset, CellValueType, type ICellData, type Injector, type Nullable } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { FormulaDataModel } from "@univerjs/engine-formula";
import {
  InsertColMutation,
  InsertRowMutation,
  MoveRangeMutation,
  RemoveColMutation,
  RemoveRowMutation,
  SetRangeValuesMutation,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SetWorksheetNameMutation,
} from "@univerjs/sheets";
import type { FRange, FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Area, Position } from "../../src/sheet/model/address";
import { rowRuns } from "../../src/sheet/model/blocks";
import type { Cell, SheetModel } from "../../src/sheet/model/sheet";
import { freeSheetName } from "../../src/sheet/model/sheet-name";
import {
  type CellContent,
  type CellValue,
  emptyCell,
  type SheetEdit,
  type Snapshot,
} from "../../src/sheet/model/snapshot";
import { download } from "../download";
import type { Inspection, Notice, OutgoingFile, SelectedCell, Workbook } from "../workbook";
import { cellMatrix, contentData, pixels, worksheetData } from "./cells";

export const rangeOf = (sheet: FWorksheet, { row, column, rows, columns }: Area): FRange =>
  sheet.getRange(row, column, rows, columns);

function contentOf(data: Nullable<ICellData>): CellContent {
  if (!data) return emptyCell;
  const stored = data.v ?? data.p?.body?.dataStream.replace(/\r\n$/, "") ?? "";
  const value = data.t === CellValueType.BOOLEAN ? Boolean(stored) : stored;
  return data.f ? { value, formula: data.f } : { value };
}

const spareRows = 50;
const spareColumns = 30;

/** The workbook on Univer's engine alone, which also runs without a browser. */
export class UniverWorkbook implements Workbook {
  notify: (notice: Notice) => void = () => undefined;

  constructor(
    protected readonly api: FUniver,
    protected readonly book: FWorkbook,
    private readonly injector: Injector,
  ) {}

  protected valueAt(sheet: FWorksheet, row: number, column: number): CellValue {
    // A spilled value is not stored in its cell.
    const spills = this.injector.get(FormulaDataModel).getArrayFormulaCellData()[this.book.getId()]?.[
      sheet.getSheetId()
    ];
    return contentOf(spills?.[row]?.[column] ?? sheet.getSheet().getCellRaw(row, column)).value;
  }

  /** Adds what only a browser shows. */
  protected decorate(_sheet: FWorksheet, _cells: readonly Cell[], _model?: SheetModel): void {}

  protected sheet(name: string): FWorksheet {
    const sheet = this.book.getSheetByName(name);
    if (!sheet) throw new Error(`No sheet ${name}`);
    return sheet;
  }

  describe(): string {
    return "Sandbox";
  }

  async ready(): Promise<void> {}

  async knowsFunctions(): Promise<boolean> {
    return true;
  }

  async deleteSheet(name: string): Promise<void> {
    this.book.deleteSheet(this.sheet(name));
  }

  async inspect(name: string, { row, column }: Position): Promise<Inspection> {
    const sheet = this.sheet(name);
    const runs = sheet.getSheet().getCellRaw(row, column)?.p?.body?.textRuns ?? [];
    const hasSubscript = runs.some(({ ts }) => ts?.va === BaselineOffset.SUBSCRIPT);
    return { shownText: sheet.getRange(row, column).getDisplayValue(), hasSubscript };
  }

  async handOver(file: OutgoingFile): Promise<void> {
    this.notify({ kind: "info", text: download(file) });
  }

  async insertSheet(model: SheetModel, after?: string): Promise<string> {
    const name = freeSheetName(
      model.name,
      this.book.getSheets().map((sheet) => sheet.getSheetName()),
    );
    const columns = model.cells.reduce((most, { column }) => Math.max(most, column + 1), model.columns.length);
    const size = [model.rows.length + spareRows, columns + spareColumns] as const;
    const index = after === undefined ? undefined : this.sheet(after).getIndex() + 1;
    const sheet = this.book.create(name, ...size, { index, sheet: worksheetData(model) });
    try {
      this.decorate(sheet, model.cells, model);
    } catch (error) {
      this.book.deleteSheet(sheet);
      throw error;
    }
    await this.select(name, model.cursor);
    return name;
  }

  async editSheet(name: string, { deleteRows = [], insert, contents = [], heights = [] }: SheetEdit): Promise<void> {
    const sheet = this.sheet(name);
    const selected = await this.selectedCell();
    const write = (matrix: ReturnType<typeof cellMatrix>): unknown =>
      sheet.getRange(0, 0, sheet.getMaxRows(), sheet.getMaxColumns()).setValues(matrix);
    for (const row of deleteRows) sheet.deleteRows(row, 1);
    if (insert) {
      for (const { first, count } of rowRuns(insert.rows)) {
        sheet.insertRowsAfter(first.index - 1, count).setRowHeightsForced(first.index, count, pixels(first.height));
      }
      write(cellMatrix(insert.cells));
      this.decorate(sheet, insert.cells);
      // Univer selects the rows that it inserts, and Excel does not.
      await this.select(selected.sheet, selected);
    }
    for (const { row, height } of heights) sheet.setRowHeightsForced(row, 1, pixels(height));
    if (contents.length)
      write(
        cellMatrix(
          contents.map((cell) => ({ ...cell, span: 1 })),
          contentData,
        ),
      );
  }

  async readSheet(name: string): Promise<Snapshot> {
    const sheet = this.sheet(name);
    const cells: CellContent[][] = [];
    sheet
      .getSheet()
      .getCellMatrix()
      .forValue((row, column, data) => {
        // Cells that were filled down share one formula, which only the range can spell out.
        const f = data?.f ?? (data?.si ? sheet.getRange(row, column).getFormula() : undefined);
        (cells[row] ??= [])[column] = contentOf({ ...data, f });
      });
    return { name, cells };
  }

  async readAreas(areas: readonly (Area & { readonly sheet: string })[]): Promise<CellValue[][][]> {
    return areas.map(({ sheet, row, column, rows, columns }) => {
      const own = this.sheet(sheet);
      return Array.from({ length: rows }, (_, r) =>
        Array.from({ length: columns }, (__, c) => this.valueAt(own, row + r, column + c)),
      );
    });
  }

  async selectedCell(): Promise<SelectedCell> {
    const sheet = this.book.getActiveSheet();
    const cell = this.book.getActiveCell() ?? sheet.getRange(0, 0);
    const [row, column] = [cell.getRow(), cell.getColumn()];
    const content = contentOf({
      ...sheet.getSheet().getCellRaw(row, column),
      f: sheet.getRange(row, column).getFormula(),
    });
    return { sheet: sheet.getSheetName(), sheetId: sheet.getSheetId(), row, column, ...content };
  }

  async select(name: string, { row, column }: Position): Promise<void> {
    this.book.setActiveSheet(this.sheet(name)).getRange(row, column).activate();
  }

  async onChanged(listener: () => void): Promise<boolean> {
    const changes = [
      SetRangeValuesMutation,
      InsertRowMutation,
      RemoveRowMutation,
      InsertColMutation,
      RemoveColMutation,
      MoveRangeMutation,
      SetWorksheetNameMutation,
    ];
    this.api.addEvent(this.api.Event.CommandExecuted, ({ id }) => {
      if (changes.some((change) => change.id === id)) listener();
    });
    return true;
  }

  onSelectionChanged(listener: () => void): void {
    this.api.addEvent(this.api.Event.CommandExecuted, ({ id }) => {
      if (id === SetSelectionsOperation.id || id === SetWorksheetActiveOperation.id) listener();
    });
  }
}
