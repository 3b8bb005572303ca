import type { Position } from "../../src/sheet/model/address";
import type { CellContent, CellValue } from "../../src/sheet/model/snapshot";
import { withFunctionNames } from "../../src/sheet/formulas/stored-names";
import type { Inspection } from "../workbook";
import { run } from "./requests";
import { rangeOf } from "./write";

/** A long sheet is read in bands, since Excel on the web sends at most 5 MB in one response. */
const cellsPerRead = 20_000;

/** Excel gives a constant as its own formula, so text that starts with = equals its value. */
export function contentOf(value: CellValue, formula: unknown): CellContent {
  const isFormula = typeof formula === "string" && formula.startsWith("=") && formula !== value;
  return isFormula ? { value, formula: withFunctionNames(formula) } : { value };
}

const isPending = ({ value, formula }: CellContent): boolean =>
  formula !== undefined && typeof value === "string" && /^#(BUSY|BEZ[EI]|GETTING_DATA)/.test(value);

export interface Reading {
  readonly cells: CellContent[][];
  readonly isManual: boolean;
  readonly isCalculating: boolean;
}

export const readCells = (name: string): Promise<Reading> =>
  run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const application = context.workbook.application.load("calculationMode,calculationState");
    const used = sheet.getUsedRange(true).load("rowIndex,columnIndex,rowCount,columnCount");
    await context.sync();
    const isManual = application.calculationMode === "Manual";
    // In manual mode the state stays "Pending" until the user calculates.
    if (application.calculationState === "Calculating" || (application.calculationState === "Pending" && !isManual))
      return { cells: [], isManual, isCalculating: true };

    const [end, columns] = [used.rowIndex + used.rowCount, used.columnIndex + used.columnCount];
    const bandRows = Math.ceil(cellsPerRead / columns);
    const cells: CellContent[][] = [];
    for (let row = 0; row < end; row += bandRows) {
      const band = rangeOf(sheet, { row, column: 0, rows: Math.min(bandRows, end - row), columns });
      band.load("values,formulas");
      await context.sync();
      const { values, formulas } = band;
      values.forEach((line: CellValue[], r) => cells.push(line.map((value, c) => contentOf(value, formulas[r]?.[c]))));
    }
    return { cells, isManual, isCalculating: cells.some((line) => line.some(isPending)) };
  });

export const inspect = (name: string, { row, column }: Position): Promise<Inspection> =>
  run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const cell = sheet.getCell(row, column).load("text");
    const validation = cell.dataValidation.load("type");
    const charts = sheet.charts.load("count");
    const hasRuns = Office.context.requirements.isSetSupported("ExcelApi", "1.18");
    const properties = hasRuns ? cell.getCellProperties({ textRuns: true }) : undefined;
    await context.sync();
    const series = Array.from({ length: charts.count }, (_, index) => charts.getItemAt(index).series.load("count"));
    await context.sync();
    return {
      shownText: cell.text[0]?.[0] ?? "",
      hasDropDown: validation.type === "List",
      hasSubscript: properties?.value[0]?.[0]?.textRuns?.some(({ font }) => font?.subscript) ?? false,
      seriesCounts: series.map(({ count }) => count),
    };
  });
