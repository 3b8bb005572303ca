import type { Text } from "../../src/formula/language";
import { highlightBlocks, mergedBlocks, validationBlocks } from "../../src/sheet/model/blocks";
import type { Cell, Chart, SheetModel, Validation } from "../../src/sheet/model/sheet";
import { font, type Look, type Style, styles, tones } from "../../src/sheet/model/styles";
import { finishChart, renamePoints, startChart } from "./charts";
import { writeBreaks, writePage } from "./page";
import { run } from "./requests";
import { rangeOf, writeContents } from "./write";

/** A part of a sheet's looks, without which the sheet still calculates. Doing it twice gives the same as once. */
export interface Touch {
  readonly what: Text;
  /** Queues its calls, and may give more that have to wait for a sync. */
  start(sheet: Excel.Worksheet, isRetry: boolean): (() => void) | void;
}

function writeValidation(sheet: Excel.Worksheet, { dataValidation }: Excel.Range, validation: Validation): void {
  dataValidation.clear();
  dataValidation.rule =
    validation.kind === "list"
      ? { list: { inCellDropDown: true, source: rangeOf(sheet, validation.source) } }
      : { decimal: { operator: "Between", formula1: validation.min, formula2: validation.max } };
  const { message = "", prompt } = validation;
  if (prompt) dataValidation.prompt = { showPrompt: true, title: prompt.title, message: prompt.text };
  dataValidation.errorAlert = { showAlert: message !== "", style: "Stop", title: "nen3650", message };
}

function writeRuns(sheet: Excel.Worksheet, { row, column, runs = [], style = "text" }: Cell): Excel.Range {
  const { size, colour: color, bold = false }: Style = styles[style];
  const textRuns = runs.map(({ text, subscript = false }) => ({
    text,
    font: { name: font, size, color, bold, subscript },
  }));
  const cell = sheet.getCell(row, column);
  cell.setCellProperties([[{ textRuns }]]);
  return cell;
}

/** Some builds report ExcelApi 1.18, and then leave the cell empty. Those and older ones keep the text with underscores. */
const subscripts = (cells: readonly Cell[]): Touch => ({
  what: ["de subscripts", "the subscripts"],
  start(sheet) {
    const [first, ...others] = cells.filter(({ runs }) => runs);
    if (!first || !Office.context.requirements.isSetSupported("ExcelApi", "1.18")) return;
    const tried = writeRuns(sheet, first).load("values");
    return (): void => {
      if (tried.values[0]?.[0] === "") writeContents(sheet, [first]);
      else for (const cell of others) writeRuns(sheet, cell);
    };
  },
});

export const cellTouches = (cells: readonly Cell[]): Touch[] => [
  subscripts(cells),
  {
    what: ["het samenvoegen van cellen", "merging cells"],
    // After the subscripts, since a merged cell takes no array.
    start: (sheet) => () => mergedBlocks(cells).forEach((block) => rangeOf(sheet, block).merge(true)),
  },
  {
    what: ["de keuzelijsten", "the drop-downs"],
    start: (sheet) =>
      validationBlocks(cells).forEach((block) => writeValidation(sheet, rangeOf(sheet, block), block.shared)),
  },
  {
    what: ["de kleuren van de uitkomsten", "the colours of the outcomes"],
    start(sheet, isRetry) {
      const blocks = highlightBlocks(cells);
      if (isRetry) for (const block of blocks) rangeOf(sheet, block).conditionalFormats.clearAll();
      for (const block of blocks) {
        const { rule, format } = rangeOf(sheet, block).conditionalFormats.add("Custom").custom;
        const tone: Look = tones[block.tone];
        rule.formula = block.formula;
        if (tone.colour) format.font.color = tone.colour;
        if (tone.fill) format.fill.color = tone.fill;
      }
    },
  },
];

export const pointNames = (charts: readonly Chart[], sheetName: string): Touch => ({
  what: ["de namen in de grafieken", "the names in the charts"],
  start(sheet) {
    const rest = charts
      .filter(({ series }) => series.some(({ labels }) => labels))
      .map((chart) => renamePoints(sheet, sheetName, chart));
    return (): void => rest.forEach((queue) => queue());
  },
});

export const pageBreaks = (breaks: readonly number[]): Touch => ({
  what: ["de pagina-einden", "the page breaks"],
  start: (sheet) => writeBreaks(sheet, breaks),
});

export const sheetTouches = ({ cells, frozen, print, charts, cursor }: SheetModel, name: string): Touch[] => [
  ...cellTouches(cells),
  {
    what: ["het vastzetten van de titels", "freezing the titles"],
    start(sheet) {
      if (frozen.columns > 0) sheet.freezePanes.freezeAt(rangeOf(sheet, { row: 0, column: 0, ...frozen }));
      else if (frozen.rows > 0) sheet.freezePanes.freezeRows(frozen.rows);
      sheet.showGridlines = false;
    },
  },
  { what: ["de pagina-instelling", "the page layout"], start: (sheet) => writePage(sheet, print) },
  pageBreaks(print.breaks),
  {
    what: ["de grafieken", "the charts"],
    start(sheet, isRetry) {
      const started = charts.map((chart) => [startChart(sheet, chart, isRetry), chart] as const);
      return (): void => started.forEach(([added, chart]) => finishChart(sheet, name, added, chart));
    },
  },
  {
    what: ["het selecteren van de eerste cel", "selecting the first cell"],
    start: (sheet) => () => sheet.getCell(cursor.row, cursor.column).select(),
  },
];

/** Tries all at once, and after a failure one by one. Gives those that Excel refuses. */
export async function refusedOf(sheetKey: string, touches: readonly Touch[]): Promise<Touch[]> {
  const works = (some: readonly Touch[], isRetry: boolean): Promise<boolean> =>
    run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(sheetKey);
      const rest = some.flatMap((touch) => touch.start(sheet, isRetry) ?? []);
      await context.sync();
      for (const queue of rest) queue();
      if (rest.length > 0) await context.sync();
      return true;
    }).catch(() => false);

  if (touches.length === 0 || (await works(touches, false))) return [];
  const refused: Touch[] = [];
  for (const touch of touches) if (!(await works([touch], true))) refused.push(touch);
  return refused;
}
