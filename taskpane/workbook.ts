import type { Area, Position } from "../src/sheet/address";
import type { SheetModel } from "../src/sheet/model";
import type { CellContent, CellValue, SheetEdit, Snapshot } from "../src/sheet/snapshot";

export interface SelectedCell extends Position, CellContent {
  readonly sheet: string;
}

/** All that the pane asks of a spreadsheet. Excel and the sandbox each implement it. */
export interface Workbook {
  /** Adds a sheet, last or after another, under a name that is free. Shows it, and gives that name. A failure leaves nothing behind. */
  insertSheet(model: SheetModel, after?: string): Promise<string>;
  editSheet(sheet: string, edit: SheetEdit): Promise<void>;
  readSheet(sheet: string): Promise<Snapshot>;
  /** The values of each area, by row. */
  readAreas(areas: readonly (Area & { readonly sheet: string })[]): Promise<CellValue[][][]>;
  selectedCell(): Promise<SelectedCell>;
  select(sheet: string, position: Position): Promise<void>;
  onSelectionChanged(listener: () => void): void;
}
