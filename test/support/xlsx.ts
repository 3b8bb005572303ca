import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readCase } from "../../src/input/case-file";
import { workbookOf } from "../../src/sheet/files";
import { addressOf } from "../../src/sheet/model/address";
import { Workbook } from "../../src/sheet/xlsx/library";
import { openXlsx } from "../../src/sheet/xlsx/read";
import { once } from "./once";
import { modelOf } from "./sheets";

export const plainModel = (file) => modelOf(file, { form: "plain" });

/** Tests share its bytes, so leave them unchanged. */
export const savedWorkbook = (file, language = "nl") =>
  file.format
    ? once("workbook", JSON.stringify([file, language]), () => workbookOf(readCase(file), language))
    : workbookOf(file, language);

/** Opens a workbook, lets `change(cellAt, sheet)` edit its first sheet, and saves it without calculating. */
export async function edited(bytes, change) {
  const book = await new Workbook().xlsx.load(bytes);
  const [sheet] = book.worksheets;
  change(({ row, column }) => sheet.getCell(row + 1, column + 1), sheet);
  return new Uint8Array(await book.xlsx.writeBuffer({ validate: false }));
}

function cellXml(attributes, value) {
  if (value === undefined) return `<c ${attributes}/>`;
  if (typeof value === "number") return `<c ${attributes}><v>${value}</v></c>`;
  const text = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<c ${attributes} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

/** The workbook with another case's inputs typed over its own. In its XML, since loading and saving it takes seconds. */
export function withInputsOf(bytes, file) {
  const inputs = plainModel(file).cells.filter(({ isInput }) => isInput);
  const toType = new Map(inputs.map((cell) => [addressOf(cell), cell.value]));
  const [parts, name] = [unzipSync(bytes), "xl/worksheets/sheet1.xml"];
  const xml = strFromU8(parts[name]).replace(/<c (r="(\w+)"[^>]*?)(?:\/>|>.*?<\/c>)/gs, (cell, attributes, address) => {
    const value = toType.get(address);
    return toType.delete(address) ? cellXml(attributes.replace(/ t="\w+"/, ""), value) : cell;
  });
  if (toType.size > 0) throw new Error(`The workbook has no cell ${[...toType.keys()]}`);
  return zipSync({ ...parts, [name]: strToU8(xml) }, { level: 0 });
}

export const readXlsx = (bytes) => openXlsx(bytes).map((sheet) => sheet.snapshot());
