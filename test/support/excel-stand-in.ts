import { onTestFinished } from "./lifetime";
import { contentData } from "../../taskpane/sandbox/cells";
import { stepNamed } from "../../src/method/steps";
import { excelError, requestContext } from "./office-proxies";
import { areaBetween, positionOf } from "../../src/sheet/model/address";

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
  const ranges = written.includes("NEN.LIJST") ? new Set(written.match(/\$?[A-Z]+\$?\d+:\$?[A-Z]+\$?\d+/g)) : [];
  const cells = [...ranges].map((range) => areaBetween(...range.replaceAll("$", "").split(":").map(positionOf)));
  if (cells.reduce((total, { rows, columns }) => total + rows * columns, 0) >= 10_000)
    throw invalid("A call takes 10,000 cells or more");
  return { formula: written };
}

/** As Excel stores a call, and sometimes shows it. */
const stored = (formula, prefix) =>
  formula.replace(
    /NEN\.([\w.]+)\(/g,
    (_, name) => `${prefix}_xldudf_NEN_${(stepNamed(name)?.id ?? name).replaceAll(".", "_")}(`,
  );

function behavioursOn({ book, workbook }, excel) {
  const area = (sheet, row, column, rows = 1, columns = 1) => {
    if (![row, column, rows - 1, columns - 1].every((index) => Number.isInteger(index) && index >= 0))
      throw invalid("Bad range");
    return { sheet, row, column, rows, columns };
  };
  const grid = ({ sheet, row, column, rows, columns }, read) =>
    Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (__, c) => read(sheet.getSheet().getCellRaw(row + r, column + c) ?? {}, r, c)),
    );
  const valueOf = ({ v }) => v ?? "";
  const isLate = () => Date.now() < excel.writtenAt + excel.lateFor;
  const shownValue = (cell) =>
    excel.lacks && cell.f?.includes(excel.lacks)
      ? "#NAME?"
      : isLate() && excel.shows === "busy" && cell.f?.includes("NEN.")
        ? "#BUSY!"
        : valueOf(cell);
  const shownFormula = ({ f }) => (f && excel.storedPrefix !== undefined ? stored(f, excel.storedPrefix) : f);
  const place = ({ sheet, row, column }) => `${sheet.getSheetId()} ${row} ${column}`;
  const [runs, rounded, lists, charts] = [new Map(), new Set(), [], []];
  const chartsOf = (sheet) => charts.filter((chart) => chart.sheet.getSheetId() === sheet.getSheetId());
  const requireActive = ({ sheet }) => {
    if (book.getActiveSheet().getSheetId() !== sheet.getSheetId()) throw excelError("GeneralException", "Not active");
  };
  /** The values from before a write, which stay in manual mode and for a while otherwise. */
  let old;
  const keepsOld = () => old && (excel.mode === "Manual" || (isLate() && excel.shows === "old"));
  const readOld =
    ({ row, column }) =>
    (cell, r, c) =>
      cell.f ? (old[row + r]?.[column + c] ?? "") : valueOf(cell);
  const names = () => book.getSheets().map((sheet) => sheet.getSheetName());

  return {
    "Application.calculationMode?": () => excel.mode,
    "Application.calculationState?": () => (isLate() && excel.shows === "state" ? "Calculating" : "Done"),
    "Worksheet.calculate": () => void (old = undefined),
    "WorksheetFreezePanes.freezeAt": requireActive,
    "WorksheetFreezePanes.freezeRows": requireActive,
    "WorksheetCollection.add"() {
      const active = book.getActiveSheet();
      const sheet = book.create(`Blad${names().length + 1}`, 8000, 200);
      book.setActiveSheet(active);
      return { sheet };
    },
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
    "ChartCollection.add": ({ sheet }) => charts[charts.push({ sheet, series: 1 }) - 1],
    "ChartCollection.count?": ({ sheet }) => chartsOf(sheet).length,
    "ChartCollection.getItemAt": ({ sheet }, index) => chartsOf(sheet)[index],
    "ChartCollection.getItemOrNullObject": ({ sheet }, name) =>
      chartsOf(sheet).find((chart) => chart.name === name) ?? { isNull: true },
    "Chart.name=": (chart, name) => void (chart.name = name),
    "Chart.delete": (chart) => void (chart.sheet && charts.splice(charts.indexOf(chart), 1)),
    "ChartSeriesCollection.count?": ({ series }) => series,
    "ChartSeriesCollection.add": (chart) => void chart.series++,
    "ChartSeries.delete": (chart) => void chart.series--,
    "DataValidation.rule=": (range, { list }) => void (list && lists.push(place(range))),
    "DataValidation.type?": (range) => (lists.includes(place(range)) ? "List" : "None"),
    "Range.text?": (range) => grid(range, ({ v = "" }) => (rounded.has(place(range)) ? v.toFixed(2) : String(v))),
    "Range.getCellProperties": (range) => [[{ textRuns: runs.get(place(range)) }]],
    // Office.js itself cuts a large write into pieces with these two.
    "Range.getRow": ({ sheet, row, column, columns }, index) => area(sheet, row + index, column, 1, columns),
    "Range.getBoundingRect": (first, last) => ({ ...first, rows: last.row + last.rows - first.row }),
    "Range.rowIndex?": ({ row }) => row,
    "Range.columnIndex?": ({ column }) => column,
    "Range.rowCount?": ({ rows }) => rows,
    "Range.columnCount?": ({ columns }) => columns,
    "Range.values?": (range) => grid(range, keepsOld() ? readOld(range) : shownValue),
    "Range.formulas?": (range) => grid(range, (cell) => shownFormula(cell) ?? valueOf(cell)),
    "Range.numberFormat="(range, formats) {
      checkShape(range, formats);
      if (formats[0][0] === "0.00") rounded.add(place(range));
    },
    "Range.setCellProperties"(range, properties) {
      checkShape(range, properties);
      const [[{ textRuns }]] = properties;
      if (textRuns.some(({ text }) => text === "")) throw invalid("An empty run");
      if (excel.losesRichText) range.sheet.getRange(range.row, range.column).setValue(contentData({}));
      else runs.set(place(range), textRuns);
    },
    "Range.formulas=": (range, written) => {
      checkShape(range, written);
      if (excel.mode === "Manual" || excel.shows === "old")
        old ??= grid(area(range.sheet, 0, 0, range.sheet.getLastRow() + 1, range.sheet.getLastColumn() + 1), valueOf);
      excel.writtenAt = Date.now();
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
    "PageLayout.setPrintArea": (_, printed) => {
      if (typeof printed === "string" && printed.includes(",")) throw invalid("Dutch Excel wants ; between areas");
    },
    "DataValidation.errorAlert=": (_, { title, message }) => {
      if (title.length > 32 || message.length > 225) throw invalid("The alert is too long");
    },
    "DataValidation.prompt=": (_, { title, message }) => {
      if (title.length > 32 || message.length > 255) throw invalid("The prompt is too long");
    },
    "ConditionalFormatRule.formula=": (_, formula) => {
      if (/NEN\.|[,;]/.test(formula.replace(/"[^"]*"/g, "")))
        throw invalid("A rule holds a custom function or a separator");
    },
  };
}

/**
 * A strict Excel that replays into the engine. A test can change at any time:
 * - `isEditing`: the user is typing in a cell;
 * - `lateFor` and `shows`: for so many ms after a write, it shows "busy" cells, "old" values, or that "state";
 * - `mode`: "Manual" keeps the old values until the sheet is calculated;
 * - `storedPrefix`: calls read as `_xldudf_` names, behind this prefix;
 * - `losesRichText`: a cell with text runs stays empty;
 * - `lacks`: the name of a function that it does not know yet;
 * - `forbidsNewWorkbook`: a policy refuses `createWorkbook`;
 * - `failsAt(call)`: a call throws.
 */
export function strictExcel(engine, options = {}) {
  const excel = { minorVersion: 12, mode: "Automatic", lateFor: 0, log: [], requests: [], opened: [], ...options };
  const behaviours = behavioursOn(engine, excel);
  return { excel, newContext: (runOptions?) => requestContext(excel, behaviours, runOptions) };
}

/** Puts it in the globals for one test. */
export function standInExcel(engine, options = {}) {
  const { excel, newContext } = strictExcel(engine, options);
  globalThis.Excel = {
    async run(runOptions, batch) {
      const context = newContext(runOptions);
      const result = await batch(context);
      if (context.unsent()) await context.sync();
      return result;
    },
    async createWorkbook(base64) {
      if (excel.forbidsNewWorkbook) throw excelError("AccessDenied", "Blocked by policy");
      excel.opened.push(Buffer.from(base64, "base64"));
    },
  };
  const isSetSupported = (set, version) => set !== "ExcelApi" || Number(version.split(".")[1]) <= excel.minorVersion;
  globalThis.Office = {
    context: {
      platform: excel.platform ?? "PC",
      displayLanguage: "nl-NL",
      diagnostics: { version: "stand-in", platform: "PC" },
      requirements: { isSetSupported },
      // Safari cuts a long address short.
      ui: { openBrowserWindow: (url) => excel.opened.push(url.slice(0, 80_000)) },
    },
    addin: {
      onVisibilityModeChanged: async (handler) =>
        void (excel.setVisibility = (visibilityMode) => handler({ visibilityMode })),
    },
  };
  onTestFinished(() => {
    delete globalThis.Excel;
    delete globalThis.Office;
  });
  return excel;
}
