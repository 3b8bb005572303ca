import { type Area, areaBetween } from "../../src/sheet/address";
import { blocksOf, highlightBlocks, mergedBlocks, rowRuns, validationBlocks } from "../../src/sheet/blocks";
import type { Cell, Row, SheetModel, Validation } from "../../src/sheet/model";
import type { SheetEdit } from "../../src/sheet/snapshot";
import { font, type Look, type Style, styles, tones } from "../../src/sheet/styles";

// Queues the calls that put a sheet model into Excel. Nothing here syncs.

export const rangeOf = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

export const wholeRows = (sheet: Excel.Worksheet, row: number, rows = 1): Excel.Range =>
  sheet.getRangeByIndexes(row, 0, rows, 1).getEntireRow();

/** One write for all cells: null leaves a cell alone. The apostrophe keeps text such as "=x" or "6.2" text. */
export function writeContents(sheet: Excel.Worksheet, cells: NonNullable<SheetEdit["contents"]>): void {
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

function writeValidation(sheet: Excel.Worksheet, { dataValidation }: Excel.Range, validation: Validation): void {
  dataValidation.clear();
  dataValidation.rule =
    validation.kind === "list"
      ? { list: { inCellDropDown: true, source: rangeOf(sheet, validation.source) } }
      : { decimal: { operator: "Between", formula1: validation.min, formula2: validation.max } };
  const { message = "" } = validation;
  dataValidation.errorAlert = { showAlert: message !== "", style: "Stop", title: "nen3650", message };
}

/** Before the contents, so that a text format already holds when the text arrives. */
export function writeLooks(sheet: Excel.Worksheet, cells: readonly Cell[], rows: readonly Row[]): void {
  for (const block of blocksOf(cells, ({ style }) => style))
    writeStyle(rangeOf(sheet, block), styles[block.shared], block);
  for (const block of blocksOf(cells, ({ format }) => format)) {
    rangeOf(sheet, block).numberFormat = Array.from({ length: block.rows }, () =>
      new Array<string>(block.columns).fill(block.shared),
    );
  }
  for (const { first, count } of rowRuns(rows, (a, b) => a.height === b.height && a.hidden === b.hidden)) {
    const range = wholeRows(sheet, first.index, count);
    if (first.hidden) range.rowHidden = true;
    else range.format.rowHeight = first.height;
  }
}

/** After the contents, since a merged cell takes no array and rich text replaces plain text. */
export function writeExtras(sheet: Excel.Worksheet, cells: readonly Cell[]): void {
  // Mixed formatting needs ExcelApi 1.18. Older versions keep the plain text, with underscores.
  if (Office.context.requirements.isSetSupported("ExcelApi", "1.18")) {
    for (const { row, column, runs, style } of cells) {
      if (!runs || !style) continue;
      const { size, colour: color, bold = false }: Style = styles[style];
      const textRuns = runs.map(({ text, subscript = false }) => ({
        text,
        font: { name: font, size, color, bold, subscript },
      }));
      sheet.getCell(row, column).setCellProperties([[{ textRuns }]]);
    }
  }
  for (const block of mergedBlocks(cells)) rangeOf(sheet, block).merge(true);
  for (const block of validationBlocks(cells)) writeValidation(sheet, rangeOf(sheet, block), block.shared);
  for (const block of highlightBlocks(cells)) {
    const { rule, format } = rangeOf(sheet, block).conditionalFormats.add("Custom").custom;
    const tone: Look = tones[block.tone];
    rule.formula = block.formula;
    if (tone.colour) format.font.color = tone.colour;
    if (tone.fill) format.fill.color = tone.fill;
  }
}

export function writeBreaks(sheet: Excel.Worksheet, breaks: readonly number[]): void {
  sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of breaks) sheet.horizontalPageBreaks.add(sheet.getCell(row, 0));
}

export function writePage(sheet: Excel.Worksheet, { columns, print, frozen }: SheetModel): void {
  if (frozen.columns > 0) sheet.freezePanes.freezeAt(rangeOf(sheet, { row: 0, column: 0, ...frozen }));
  else sheet.freezePanes.freezeRows(frozen.rows);
  sheet.showGridlines = false;
  columns.forEach(({ width, hidden }, index) => {
    const column = sheet.getCell(0, index).getEntireColumn();
    if (hidden) column.columnHidden = true;
    else column.format.columnWidth = width;
  });
  const { pageLayout } = sheet;
  const { side, top, bottom, footer } = print.margins;
  pageLayout.set({
    paperSize: "A4",
    orientation: print.landscape ? "Landscape" : "Portrait",
    centerHorizontally: true,
    leftMargin: side,
    rightMargin: side,
    topMargin: top,
    bottomMargin: bottom,
    footerMargin: footer,
  });
  // A percentage, because fit-to-width has been reported not to take effect, and would drop the page breaks.
  pageLayout.zoom = { scale: print.scale };
  pageLayout.setPrintArea(rangeOf(sheet, print.area));
  pageLayout.setPrintTitleRows(wholeRows(sheet, print.titleRow));
  pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: print.footerLeft, rightFooter: print.footerRight });
  writeBreaks(sheet, print.breaks);
}
