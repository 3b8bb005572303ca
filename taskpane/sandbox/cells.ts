import {
  BaselineOffset,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IDocumentData,
  type IStyleData,
  type IWorksheetData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Run } from "../../src/formula/print-text";
import type { Cell, SheetModel } from "../../src/sheet/model/sheet";
import { font, indentWidth, type Style, styles } from "../../src/sheet/model/styles";

export const pixels = (points: number): number => Math.round((points * 4) / 3);

const horizontal = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const vertical = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };

const fontOf = ({ size, colour, bold }: Style): IStyleData => ({
  ff: font,
  fs: size,
  cl: { rgb: colour },
  bl: bold ? 1 : 0,
});

function styleOf(style: Style, format?: string): IStyleData {
  const colour = style.box ?? style.underline;
  const edge = { s: BorderStyleTypes.THIN, cl: { rgb: colour } };
  return {
    ...fontOf(style),
    ht: horizontal[style.align],
    vt: vertical[style.vertical],
    tb: style.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW,
    pd: { t: 0, b: style.vertical === "bottom" ? 3 : 0, l: style.indented ? pixels(indentWidth) : 3, r: 3 },
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(colour && { bd: style.box ? { t: edge, b: edge, l: edge, r: edge } : { b: edge } }),
    ...(format && { n: { pattern: format } }),
  };
}

function richText(runs: readonly Run[], style: Style): IDocumentData {
  let text = "";
  const textRuns = runs.map((run) => {
    const st = text.length;
    text += run.text.replaceAll("\n", "\r");
    return { st, ed: text.length, ts: { ...fontOf(style), ...(run.subscript && { va: BaselineOffset.SUBSCRIPT }) } };
  });
  const paragraphs = [...`${text}\r`.matchAll(/\r/g)].map(({ index }) => ({
    startIndex: index,
    paragraphId: `p${index}`,
  }));
  return { id: "cell", documentStyle: {}, body: { dataStream: `${text}\r\n`, textRuns, paragraphs } };
}

export function contentData({ value, formula }: Pick<Cell, "value" | "formula">): ICellData {
  if (formula) return { f: formula, v: null, p: null, si: null };
  const type = typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING;
  return value === undefined
    ? { f: null, v: null, p: null, si: null }
    : { f: null, v: value, t: type, p: null, si: null };
}

/** The cells by row and column. The columns that a cell is merged over take its style, for their borders. */
export function cellMatrix(
  cells: readonly Cell[],
  data: (cell: Cell) => ICellData = cellData,
): Record<number, Record<number, ICellData>> {
  const matrix: Record<number, Record<number, ICellData>> = {};
  for (const cell of cells) {
    const row = (matrix[cell.row] ??= {});
    const own = (row[cell.column] = data(cell));
    for (let covered = 1; covered < cell.span; covered++) row[cell.column + covered] = { s: own.s };
  }
  return matrix;
}

function cellData(cell: Cell): ICellData {
  const style = cell.style && styles[cell.style];
  if (!style) return contentData(cell);
  return { ...contentData(cell), s: styleOf(style, cell.format), ...(cell.runs && { p: richText(cell.runs, style) }) };
}

export function worksheetData({ cells, rows, columns, frozen }: SheetModel): Partial<IWorksheetData> {
  return {
    showGridlines: 0,
    freeze: { ySplit: frozen.rows, startRow: frozen.rows, xSplit: frozen.columns, startColumn: frozen.columns || -1 },
    cellData: cellMatrix(cells),
    mergeData: cells
      .filter(({ span }) => span > 1)
      .map(({ row, column, span }) => ({
        startRow: row,
        endRow: row,
        startColumn: column,
        endColumn: column + span - 1,
      })),
    rowData: Object.fromEntries(
      rows.map(({ index, height, hidden }) => [index, { h: pixels(height), hd: hidden ? 1 : 0, ia: 0 }]),
    ),
    columnData: Object.fromEntries(
      columns.map(({ width, hidden }, index) => [index, { w: pixels(width), hd: hidden ? 1 : 0 }]),
    ),
  };
}
