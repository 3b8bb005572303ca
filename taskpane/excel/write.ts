import { type Area, areaBetween } from "../../src/sheet/model/address";
import { blocksOf, rowRuns } from "../../src/sheet/model/blocks";
import type { Cell, Row, SheetModel } from "../../src/sheet/model/sheet";
import type { SheetEdit } from "../../src/sheet/model/snapshot";
import { font, type Style, styles } from "../../src/sheet/model/styles";
import { type Calls, callBytes } from "./requests";

// Queues the calls that put a sheet model into Excel. Nothing here syncs.

export const rangeOf = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

export const wholeRows = (sheet: Excel.Worksheet, row: number, rows = 1): Excel.Range =>
  sheet.getRangeByIndexes(row, 0, rows, 1).getEntireRow();

type Contents = NonNullable<SheetEdit["contents"]>;

/** One write for all cells: null leaves a cell alone. The apostrophe keeps text such as "=x" or "6.2" text. */
export function writeContents(sheet: Excel.Worksheet, cells: Contents): void {
  const [first] = cells;
  if (!first) return;
  const corner = (pick: (a: number, b: number) => number): { row: number; column: number } =>
    cells.reduce((a, b) => ({ row: pick(a.row, b.row), column: pick(a.column, b.column) }), first);
  const area = areaBetween(corner(Math.min), corner(Math.max));
  const grid = Array.from({ length: area.rows }, () => new Array<string | number | null>(area.columns).fill(null));
  for (const { row, column, value = "", formula } of cells) {
    (grid[row - area.row] as unknown[])[column - area.column] =
      formula ?? (typeof value === "string" && value ? `'${value}` : value);
  }
  rangeOf(sheet, area).formulas = grid;
}

export const withContent = (cells: readonly Cell[]): Cell[] =>
  cells.filter(({ value, formula }) => (formula ?? value) !== undefined);

const horizontal = { left: "Left", center: "Center", right: "Right" } as const;
const vertical = { top: "Top", center: "Center", bottom: "Bottom" } as const;

function writeStyle({ format }: Excel.Range, style: Style, { rows, columns }: Area): void {
  format.font.set({ name: font, size: style.size, color: style.colour, bold: style.bold ?? false });
  format.set({
    horizontalAlignment: horizontal[style.align],
    verticalAlignment: vertical[style.vertical],
    wrapText: style.wrap,
  });
  if (style.indented) format.indentLevel = 1;
  if (style.fill) format.fill.color = style.fill;
  const color = style.box ?? style.underline;
  if (!color) return;
  const edges = [
    "EdgeBottom",
    ...(rows > 1 ? ["InsideHorizontal"] : []),
    ...(style.box ? ["EdgeTop", "EdgeLeft", "EdgeRight", ...(columns > 1 ? ["InsideVertical"] : [])] : []),
  ] as Excel.BorderIndex[];
  for (const edge of edges) format.borders.getItem(edge).set({ style: "Continuous", color });
}

/** Before the contents, so that a text format already holds when the text arrives. */
export const looksOf = (cells: readonly Cell[], rows: readonly Row[]): Calls[] => [
  ...blocksOf(cells, ({ style }) => style).map((block): Calls => {
    const style: Style = styles[block.shared];
    const calls = 13 + (style.box ? 19 : style.underline ? 7 : 0);
    return { bytes: calls * callBytes, queue: (sheet) => writeStyle(rangeOf(sheet, block), style, block) };
  }),
  ...blocksOf(cells, ({ format }) => format).map(({ shared, ...area }): Calls => ({
    bytes: 2 * callBytes + area.rows * area.columns * (shared.length + 5),
    queue(sheet) {
      rangeOf(sheet, area).numberFormat = Array.from({ length: area.rows }, () =>
        new Array<string>(area.columns).fill(shared),
      );
    },
  })),
  ...rowRuns(rows, (a, b) => a.height === b.height && a.hidden === b.hidden).map(({ first, count }): Calls => ({
    bytes: 4 * callBytes,
    queue(sheet) {
      const range = wholeRows(sheet, first.index, count);
      if (first.hidden) range.rowHidden = true;
      else range.format.rowHeight = first.height;
    },
  })),
];

export const columnsOf = ({ columns }: SheetModel): Calls[] =>
  columns.map(({ width, hidden }, index) => ({
    bytes: 4 * callBytes,
    queue(sheet) {
      const column = sheet.getCell(0, index).getEntireColumn();
      if (hidden) column.columnHidden = true;
      else column.format.columnWidth = width;
    },
  }));

const bandRows = 10;

/** In bands of rows, so that a long sheet can be spread over requests. */
export function contentsOf(cells: Contents): Calls[] {
  const bands: Contents[number][][] = [];
  for (const cell of cells) (bands[Math.floor(cell.row / bandRows)] ??= []).push(cell);
  return bands.filter(Boolean).map((band) => {
    const width = band.reduce((most, { column }) => Math.max(most, column + 1), 0);
    const text = JSON.stringify(band.map(({ formula, value }) => formula ?? value));
    return {
      bytes: 2 * callBytes + new TextEncoder().encode(text).length + bandRows * width * "null,".length,
      queue: (sheet) => writeContents(sheet, band),
    };
  });
}
