import { readCase } from "../../src/input/case-file";
import { workbookOf } from "../../src/sheet/files";
import { Workbook } from "../../src/sheet/xlsx/library";
import { openXlsx } from "../../src/sheet/xlsx/read";
import { modelOf } from "./sheets";

export const plainModel = (file) => modelOf(file, { form: "plain" });

export const savedWorkbook = (file, language = "nl") => workbookOf(file.format ? readCase(file) : file, language);

/** Opens a workbook, lets `change(cellAt, sheet)` edit its first sheet, and saves it without calculating. */
export async function edited(bytes, change) {
  const book = await new Workbook().xlsx.load(bytes);
  const [sheet] = book.worksheets;
  change(({ row, column }) => sheet.getCell(row + 1, column + 1), sheet);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** The workbook with another case's inputs typed over its own. */
export const withInputsOf = (bytes, file) =>
  edited(bytes, (cellAt) => {
    for (const cell of plainModel(file).cells.filter(({ isInput }) => isInput)) cellAt(cell).value = cell.value ?? null;
  });

export const readXlsx = (bytes) => openXlsx(bytes).map((sheet) => sheet.snapshot());
