import { namespace } from "../../formula/print-excel";
import { refusal } from "../../method/fault";
import { steps } from "../../method/steps";
import type { CellContent, CellValue, Snapshot } from "../snapshot";
import { ValueType, Workbook, type XlsxCell } from "./library";

/** Excel stores a custom function by its id, with every dot an underscore. */
const storedNames = new Map(
  steps.map(({ id, fn }) => [`${namespace}_${id.replaceAll(".", "_")}`, `${namespace}.${fn}`]),
);

const withFunctionNames = (formula: string): string =>
  formula.replace(
    /"(?:[^"]|"")*"|(?:\[\d+\]!)?_xldudf_(\w+)/gi,
    (text, stored?: string) => (stored && storedNames.get(stored.toUpperCase())) || text,
  );

function plainValue(value: unknown): CellValue {
  if (value === null || value === undefined) return "";
  if (typeof value !== "object") return value as CellValue;
  // A spreadsheet turns 1-2 into a date. As text it is refused where a number is wanted.
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "#NUM!" : value.toISOString().slice(0, 10);
  const { error, richText, text } = value as { error?: string; richText?: { text: string }[]; text?: unknown };
  return error ?? richText?.map((run) => run.text).join("") ?? plainValue(text);
}

function contentOf(cell: XlsxCell, isUncalculated: boolean): CellContent | undefined {
  if (cell.type === ValueType.Merge) return undefined;
  if (cell.type !== ValueType.Formula) return { value: plainValue(cell.value) };
  return { value: plainValue(cell.result), formula: `=${withFunctionNames(cell.formula ?? "")}`, isUncalculated };
}

export async function readXlsx(bytes: Uint8Array): Promise<Snapshot[]> {
  const book = new Workbook();
  try {
    await book.xlsx.load(bytes);
  } catch (error) {
    const { message } = error as Error;
    throw refusal([
      `het bestand is geen leesbare xlsx-werkmap (${message})`,
      `the file is not a readable xlsx workbook (${message})`,
    ]);
  }
  return book.worksheets.map((sheet) => {
    // The library gives no result for stored empty text either, so only the sheet as a whole tells them apart.
    let isUncalculated = true;
    sheet.eachRow((row) =>
      row.eachCell((cell) => void (isUncalculated &&= cell.type !== ValueType.Formula || cell.result === undefined)),
    );
    const cells: (CellContent | undefined)[][] = [];
    sheet.eachRow((row, rowNumber) =>
      row.eachCell(
        (cell, columnNumber) =>
          void ((cells[rowNumber - 1] ??= [])[columnNumber - 1] = contentOf(cell, isUncalculated)),
      ),
    );
    return { name: sheet.name, cells };
  });
}
