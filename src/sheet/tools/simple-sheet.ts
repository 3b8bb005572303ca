import type { Area, Position } from "../model/address";
import { pageSetup } from "../layout/pages";
import type { Cell, Chart, SheetModel } from "../model/sheet";
import type { Language } from "../../formula/language";

export type PlainCell = Omit<Cell, "span"> & { readonly span?: number };

export interface SimpleSheet {
  readonly name: string;
  readonly language: Language;
  /** In points. A width of 0 hides the column. */
  readonly widths: readonly number[];
  /** The heights that differ from the usual one, by row. A height of 0 hides the row. */
  readonly heights: Readonly<Record<number, number>>;
  readonly cells: readonly PlainCell[];
  readonly charts?: readonly Chart[];
  readonly printArea: Area;
  readonly titleRow: number;
  readonly frozen: SheetModel["frozen"];
  readonly cursor: Position;
}

const usualHeight = 16;

/** A landscape sheet whose cells are placed by hand: a sweep or a list. */
export function simpleSheet({
  name,
  language,
  widths,
  heights,
  cells,
  charts = [],
  printArea,
  titleRow,
  frozen,
  cursor,
}: SimpleSheet): SheetModel {
  const rowCount = cells.reduce((most, { row }) => Math.max(most, row + 1), 0);
  const printed = widths.slice(printArea.column, printArea.column + printArea.columns);
  return {
    name,
    columns: widths.map((width) => ({ width: width || usualHeight, hidden: width === 0 })),
    rows: Array.from({ length: rowCount }, (_, index) => ({
      key: String(index),
      index,
      height: heights[index] || usualHeight,
      hidden: heights[index] === 0,
    })),
    cells: cells.map((cell) => ({ span: 1, ...cell })),
    charts,
    print: { ...pageSetup(printed, true, language), area: printArea, titleRow, breaks: [] },
    frozen,
    cursor,
  };
}

/** Desktop Excel hands an empty cell to a function as 0. This hands it over as empty text. */
export const keepingBlanks = (range: string): string => `IF(${range}="","",${range})`;
