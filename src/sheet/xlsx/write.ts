import type { Language } from "../../formula/language";
import { version } from "../../version";
import { addressOf, areaAddress, lastOf } from "../model/address";
import { highlightBlocks, validationBlocks } from "../model/blocks";
import type { Cell, SheetModel } from "../model/sheet";
import { font, type Look, type Style, styles, tones } from "../model/styles";
import { addChart, withLinkedLabels } from "./charts";
import { Workbook, type Worksheet, type XlsxCell, type XlsxStyle } from "./library";
import { storeValues } from "./stored-values";

const argb = (colour: string): { argb: string } => ({ argb: `FF${colour.slice(1)}` });
const inches = (points: number): number => points / 72;
/** A column's width counts digits of the default font, which are 7 pixels wide. */
const digits = (points: number): number => (points * 4) / 3 / 7;
const a4 = 9;

const fontOf = ({ size, colour, bold }: Style): XlsxStyle["font"] => ({ name: font, size, bold, color: argb(colour) });

function styleOf(style: Style, format?: string): Partial<XlsxStyle> {
  const colour = style.box ?? style.underline;
  const edge = colour ? { style: "thin" as const, color: argb(colour) } : undefined;
  return {
    font: fontOf(style),
    alignment: {
      horizontal: style.align,
      vertical: style.vertical === "center" ? "middle" : style.vertical,
      wrapText: style.wrap,
      indent: style.indented ? 1 : undefined,
    },
    ...(style.fill && { fill: { type: "pattern", pattern: "solid", fgColor: argb(style.fill) } }),
    ...(edge && { border: style.box ? { top: edge, bottom: edge, left: edge, right: edge } : { bottom: edge } }),
    ...(format && { numFmt: format }),
  };
}

function valueOf({ formula, runs, value, style }: Cell): XlsxCell["value"] {
  if (formula) return { formula: formula.slice(1) };
  if (!runs || !style) return value ?? null;
  return {
    richText: runs.map(({ text, subscript }) => ({
      text,
      font: { ...fontOf(styles[style]), ...(subscript && { vertAlign: "subscript" }) },
    })),
  };
}

function writeCells(sheet: Worksheet, { cells }: SheetModel): void {
  for (const cell of cells) {
    const target = sheet.getCell(cell.row + 1, cell.column + 1);
    target.value = valueOf(cell);
    if (cell.style) target.style = styleOf(styles[cell.style], cell.format);
    if (cell.span > 1) sheet.mergeCells(areaAddress({ ...cell, rows: 1, columns: cell.span }));
  }
  for (const block of validationBlocks(cells)) {
    const { shared } = block;
    const rule =
      shared.kind === "list"
        ? { type: "list" as const, formulae: [areaAddress(shared.source, "$")] }
        : { type: "decimal" as const, operator: "between" as const, formulae: [shared.min, shared.max] };
    const alert = shared.message && { showErrorMessage: true, errorTitle: "nen3650", error: shared.message };
    const prompt = shared.prompt && {
      showInputMessage: true,
      promptTitle: shared.prompt.title,
      prompt: shared.prompt.text,
    };
    for (let row = block.row; row <= lastOf(block).row; row++)
      sheet.getCell(addressOf({ row, column: block.column })).dataValidation = {
        ...rule,
        allowBlank: true,
        ...alert,
        ...prompt,
      };
  }
  highlightBlocks(cells).forEach((block, index) => {
    const { colour, fill }: Look = tones[block.tone];
    const style: Partial<XlsxStyle> = {
      ...(colour && { font: { color: argb(colour) } }),
      ...(fill && { fill: { type: "pattern", pattern: "solid", bgColor: argb(fill) } }),
    };
    sheet.addConditionalFormatting({
      ref: areaAddress(block),
      rules: [{ type: "expression", priority: index + 1, formulae: [block.formula.slice(1)], style }],
    });
  });
}

function writePage(sheet: Worksheet, { columns, rows, print, frozen, cursor }: SheetModel): void {
  columns.forEach(({ width, hidden }, index) =>
    Object.assign(sheet.getColumn(index + 1), { width: digits(width), hidden }),
  );
  for (const { index, height, hidden } of rows) Object.assign(sheet.getRow(index + 1), { height, hidden });
  for (const row of print.breaks) sheet.getRow(row).addPageBreak();
  sheet.views = [
    {
      state: "frozen",
      ySplit: frozen.rows,
      xSplit: frozen.columns,
      showGridLines: false,
      activeCell: addressOf(cursor),
    },
  ];
  const { side, top, bottom, footer } = print.margins;
  Object.assign(sheet.pageSetup, {
    paperSize: a4,
    orientation: print.landscape ? "landscape" : "portrait",
    scale: print.scale,
    horizontalCentered: true,
    margins: {
      left: inches(side),
      right: inches(side),
      top: inches(top),
      bottom: inches(bottom),
      header: inches(footer),
      footer: inches(footer),
    },
    // The library parts areas with &&.
    printArea: [print.area, ...(print.beside ?? [])].map((area) => areaAddress(area)).join("&&"),
    ...(print.beside?.length && { printTitlesColumn: "B:B" }),
    printTitlesRow: `${print.titleRow + 1}:${print.titleRow + 1}`,
  });
  sheet.headerFooter.oddFooter = `&L${print.footerLeft}&R${print.footerRight}`;
}

/** A workbook with one sheet of plain formulas, and their values stored for readers that do not calculate. */
export async function writeXlsx(model: SheetModel, language: Language): Promise<Uint8Array> {
  const book = new Workbook();
  book.creator = book.lastModifiedBy = `nen3650 ${version}`;
  // So that the filled-in formulas take the reader's decimal sign.
  book.calcProperties.fullCalcOnLoad = true;
  const sheet = book.addWorksheet(model.name);
  writeCells(sheet, model);
  writePage(sheet, model);
  storeValues(book, sheet, model.cells, language);
  for (const chart of model.charts) addChart(sheet, chart);
  const bytes = new Uint8Array(await book.xlsx.writeBuffer());
  const hasLabels = model.charts.some(({ series }) => series.some(({ labels }) => labels));
  return hasLabels ? withLinkedLabels(bytes, (address) => String(sheet.getCell(address).result ?? "")) : bytes;
}
