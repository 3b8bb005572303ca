import { onTestFinished } from "./lifetime";
import { contentData } from "../../taskpane/sandbox/cells";
import { excelError, requestContext } from "./office-proxies";

const invalid = (message) => excelError("InvalidArgument", message);

function checkShape({ rows, columns }, grid) {
  if (grid.length !== rows || grid.some((row) => row.length !== columns))
    throw invalid("The array does not match the range");
}

/** What Excel makes of a written value. Text that it would turn into something else is refused here. */
function parsed(written) {
  if (typeof written !== "string") return { value: written };
  if (written === "") return {};
  if (written.startsWith("'")) return { value: written.slice(1) };
  if (!written.startsWith("=")) throw invalid(`Unprotected text: ${written}`);
  if (written.length > 8192) throw invalid("A formula is longer than 8,192 characters");
  if (written.match(/"(?:[^"]|"")*"/g)?.some((literal) => literal.length > 257))
    throw invalid("A text in a formula is too long");
  return { formula: written };
}

function behavioursOn({ book, workbook }) {
  const area = (sheet, row, column, rows = 1, columns = 1) => {
    if (![row, column, rows - 1, columns - 1].every((index) => Number.isInteger(index) && index >= 0))
      throw invalid("Bad range");
    return { sheet, row, column, rows, columns };
  };
  const grid = ({ sheet, row, column, rows, columns }, read) =>
    Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (__, c) => read(sheet.getSheet().getCellRaw(row + r, column + c) ?? {})),
    );
  const valueOf = ({ v }) => v ?? "";
  const names = () => book.getSheets().map((sheet) => sheet.getSheetName());

  return {
    "WorksheetCollection.add": () => ({ sheet: book.create(`Blad${names().length + 1}`, 4000, 120) }),
    "WorksheetCollection.getItem": (_, key) => {
      const sheet = book.getSheetByName(key) ?? book.getSheetBySheetId(key);
      if (!sheet) throw excelError("ItemNotFound", key);
      return { sheet };
    },
    "WorksheetCollection.getActiveWorksheet": () => ({ sheet: book.getActiveSheet() }),
    "WorksheetCollection.items?": () => names().map((name) => ({ name })),
    "Workbook.getActiveCell": () =>
      area(book.getActiveSheet(), book.getActiveCell()?.getRow() ?? 0, book.getActiveCell()?.getColumn() ?? 0),
    "Worksheet.id?": ({ sheet }) => sheet.getSheetId(),
    "Worksheet.name?": ({ sheet }) => sheet.getSheetName(),
    "Worksheet.name=": ({ sheet }, name) => {
      if (!/^[^\\/?*[\]:]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) throw invalid(`Bad sheet name ${name}`);
      if (names().some((other) => other.toLowerCase() === name.toLowerCase()))
        throw excelError("ItemAlreadyExists", name);
      sheet.setName(name);
    },
    "Worksheet.delete": ({ sheet }) => void book.deleteSheet(sheet),
    "Worksheet.activate": ({ sheet }) => void book.setActiveSheet(sheet),
    "Worksheet.getCell": ({ sheet }, row, column) => area(sheet, row, column),
    "Worksheet.getRangeByIndexes": ({ sheet }, ...indexes) => area(sheet, ...indexes),
    "Worksheet.getUsedRange": ({ sheet }) => area(sheet, 0, 0, sheet.getLastRow() + 1, sheet.getLastColumn() + 1),
    "ChartSeriesCollection.count?": () => 1,
    "Range.rowIndex?": ({ row }) => row,
    "Range.columnIndex?": ({ column }) => column,
    "Range.rowCount?": ({ rows }) => rows,
    "Range.columnCount?": ({ columns }) => columns,
    "Range.values?": (range) => grid(range, valueOf),
    "Range.formulas?": (range) => grid(range, (cell) => cell.f ?? valueOf(cell)),
    "Range.numberFormat=": checkShape,
    "Range.setCellProperties": checkShape,
    "Range.formulas=": (range, written) => {
      checkShape(range, written);
      const matrix = {};
      written.forEach((cells, r) =>
        cells.forEach((cell, c) => {
          if (cell !== null) (matrix[range.row + r] ??= {})[range.column + c] = contentData(parsed(cell));
        }),
      );
      range.sheet.getRange(range.row, range.column, range.rows, range.columns).setValues(matrix);
    },
    "Range.insert": ({ sheet, row, rows }) => void sheet.insertRowsAfter(row - 1, rows),
    "Range.delete": ({ sheet, row, rows }) => void sheet.deleteRows(row, rows),
    "Range.select": ({ sheet, ...position }) => void workbook.select(sheet.getSheetName(), position),
    "RangeFormat.rowHeight=": (_, height) => {
      if (height > 409) throw invalid("A row is at most 409 points high");
    },
    "DataValidation.errorAlert=": (_, { title, message }) => {
      if (title.length > 32 || message.length > 255) throw invalid("The alert is too long");
    },
    "ConditionalFormatRule.formula=": (_, formula) => {
      if (/NEN\.|[,;]/.test(formula)) throw invalid("A rule holds a custom function or a separator");
    },
  };
}

/** Puts a strict Excel, which replays into the engine, in the globals for one test. */
export function standInExcel(engine, options = {}) {
  const excel = { minorVersion: 12, log: [], requests: [], ...options };
  const behaviours = behavioursOn(engine);
  globalThis.Excel = {
    async run(_options, batch) {
      const context = requestContext(excel, behaviours);
      const result = await batch(context);
      if (context.unsent()) await context.sync();
      return result;
    },
  };
  const isSetSupported = (set, version) => set === "ExcelApi" && Number(version.split(".")[1]) <= excel.minorVersion;
  globalThis.Office = { context: { requirements: { isSetSupported } } };
  onTestFinished(() => {
    delete globalThis.Excel;
    delete globalThis.Office;
  });
  return excel;
}
