import type { Position } from "./address";
import type { Cell, Chart, Row } from "./sheet";

export type CellValue = string | number | boolean;

/** What a cell holds. An empty cell has empty text as its value, and an error has its code. */
export interface CellContent {
  readonly value: CellValue;
  /** In English notation, with its equals sign. */
  readonly formula?: string;
  /** A formula in a file that stores no value for it. */
  readonly isUncalculated?: boolean;
}

/** A worksheet as it was read, by row and column. It may have gaps. */
export interface Snapshot {
  readonly name: string;
  readonly cells: readonly (readonly (CellContent | undefined)[] | undefined)[];
}

export const emptyCell: CellContent = { value: "" };

export const cellAt = ({ cells }: Snapshot, { row, column }: Position): CellContent =>
  cells[row]?.[column] ?? emptyCell;

export const isError = (value: CellValue): boolean =>
  typeof value === "string" && /^#(N\/[AB]|[A-Z_/0]+[!?])$/.test(value);

export const isEmpty = ({ value, formula }: CellContent): boolean => value === "" && formula === undefined;

/** A change to a sheet that exists. Its parts are carried out in this order. */
export interface SheetEdit {
  /** The indexes of the rows to delete, from the bottom up. */
  readonly deleteRows?: readonly number[];
  /** The rows to insert, from the top down, at the indexes that they end up at, the cells that they get, and the charts as they then are. */
  readonly insert?: {
    readonly rows: readonly Row[];
    readonly cells: readonly Cell[];
    readonly charts?: readonly Chart[];
  };
  /** Cells that get a new value or formula and keep their look. One with neither is cleared. */
  readonly contents?: readonly (Position & Pick<Cell, "value" | "formula">)[];
  /** In points. */
  readonly heights?: readonly { readonly row: number; readonly height: number }[];
  readonly breaks?: readonly number[];
}
