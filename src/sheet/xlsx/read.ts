import { namespace } from "../../formula/print-excel";
import { limits, tooManyRows } from "../../input/limits";
import { type Grid, headerRows } from "../../input/table/header";
import { type XmlHandlers, xmlParser } from "../../input/xml";
import { InputError, refusal } from "../../method/fault";
import { steps } from "../../method/steps";
import { addressOf, type Position, positionOf } from "../address";
import type { CellContent, CellValue, Snapshot } from "../snapshot";
import { type ZipEntry, zipEntries } from "./zip";

// Streams the XML, where the library that writes workbooks would hold a long list in memory many times over.

/** Excel stores a custom function by its id, with every dot an underscore. */
const storedNames = new Map(
  steps.map(({ id, fn }) => [`${namespace}_${id.replaceAll(".", "_")}`, `${namespace}.${fn}`]),
);

const withFunctionNames = (formula: string): string =>
  formula.replace(
    /"[^"]*"|(?:\[\d+\]!)?_xldudf_(\w+)/gi,
    (text, stored?: string) => (stored && storedNames.get(stored.toUpperCase())) || text,
  );

/** A formula that several cells share, as it reads in one of them. */
const moved = (formula: string, from: Position, to: Position): string =>
  formula.replace(
    /"[^"]*"|'[^']*'|(?<![\w.$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(.])/g,
    (text, lockColumn: string, letters?: string, lockRow?: string, digits?: string) => {
      if (!letters) return text;
      const { row, column } = positionOf(letters + digits);
      const address = addressOf({
        row: lockRow ? row : row + to.row - from.row,
        column: lockColumn ? column : column + to.column - from.column,
      });
      return address.replace(/^([A-Z]+)/, (name) => lockColumn + name + lockRow);
    },
  );

const unescaped = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function guarded<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message } = error as Error;
    throw refusal([
      `het bestand is geen leesbare xlsx-werkmap (${message})`,
      `the file is not a readable xlsx workbook (${message})`,
    ]);
  }
}

function streamText(part: ZipEntry, onText: (text: string) => unknown): void {
  const decoder = new TextDecoder();
  part.unpack((data) => onText(decoder.decode(data, { stream: true })));
}

function parse(part: ZipEntry, handlers: XmlHandlers): void {
  const parser = xmlParser(handlers);
  streamText(part, (text) => parser.write(text));
  parser.close();
}

function sharedStrings(part?: ZipEntry): string[] {
  const strings: string[] = [];
  let [text, isText, isPhonetic] = ["", false, false];
  if (!part) return strings;
  parse(part, {
    open: (name) => void ([isText, isPhonetic] = [name === "t" && !isPhonetic, isPhonetic || name === "rPh"]),
    text: (more) => void (isText && (text += more)),
    close(name) {
      [isText, isPhonetic] = [false, isPhonetic && name !== "rPh"];
      if (name !== "si") return;
      strings.push(unescaped(text));
      text = "";
    },
  });
  return strings;
}

function valueOf(type: string | undefined, stored: string | undefined, strings: readonly string[]): CellValue {
  if (!stored) return "";
  if (type === "s") return strings[Number(stored)] ?? "";
  if (type === "b") return stored === "1";
  return (type ?? "n") === "n" && Number.isFinite(Number(stored)) ? Number(stored) : unescaped(stored);
}

const excelRows = 1_048_576;

function eachCell(
  part: ZipEntry,
  strings: readonly string[],
  onCell: (position: Position, content: CellContent) => void,
): void {
  const shared = new Map<string, { formula: string; at: Position }>();
  let at: Position = { row: -1, column: -1 };
  let cell: { type?: string; v?: string; f?: string; sharedId?: string } = {};
  let collecting: "v" | "f" | undefined;
  parse(part, {
    open(name, { r, t, si }) {
      collecting = name === "v" || name === "t" ? "v" : name === "f" ? "f" : undefined;
      if (name === "row") at = { row: r ? Number(r) - 1 : at.row + 1, column: -1 };
      else if (name === "c") [at, cell] = [r ? positionOf(r) : { row: at.row, column: at.column + 1 }, { type: t }];
      else if (name === "f") cell.sharedId = si;
      if (collecting) cell[collecting] ??= "";
    },
    text: (text) => void (collecting && (cell[collecting] += text)),
    close(name) {
      collecting = undefined;
      if (name !== "c" || (cell.v ?? cell.f) === undefined) return;
      if (!(at.row >= 0 && at.row < excelRows)) throw new Error(`row ${at.row + 1}`);
      if (at.column >= limits.columns) return;
      const value = valueOf(cell.type, cell.v, strings);
      if (cell.f === undefined) return onCell(at, { value });
      if (cell.f && cell.sharedId) shared.set(cell.sharedId, { formula: cell.f, at });
      const first = cell.f ? undefined : shared.get(cell.sharedId ?? "");
      const formula = `=${withFunctionNames(first ? moved(first.formula, first.at, at) : cell.f)}`;
      onCell(at, { value, formula, isUncalculated: !cell.v && cell.type !== "str" });
    },
  });
}

export interface XlsxSheet {
  readonly name: string;
  snapshot(): Snapshot;
  /** The values alone, which takes far less memory. A formula that has no stored value gives its own text. */
  grid(): Grid;
}

function sheetOf(name: string, part: ZipEntry, strings: () => readonly string[]): XlsxSheet {
  const cellsAs = <T>(convert: (content: CellContent) => T): T[][] =>
    guarded(() => {
      // Counting rows in the bare text is some twenty times quicker than parsing them.
      let rows = 0;
      streamText(part, (text) => {
        rows += text.match(/<\/(?:\w+:)?row>/g)?.length ?? 0;
        if (rows > limits.listRows + headerRows) throw tooManyRows(limits.listRows);
      });
      const cells: T[][] = [];
      eachCell(part, strings(), ({ row, column }, content) => ((cells[row] ??= [])[column] = convert(content)));
      return cells;
    });
  return {
    name,
    snapshot: () => ({ name, cells: cellsAs((content) => content) }),
    grid: () => cellsAs(({ value, formula, isUncalculated }) => (isUncalculated ? formula : value)),
  };
}

export function openXlsx(bytes: Uint8Array): XlsxSheet[] {
  return guarded(() => {
    const parts = zipEntries(bytes);
    const [workbook, relations] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"].map((path) => parts.get(path));
    if (!workbook || !relations)
      throw refusal([
        "het bestand is een zip-bestand, maar geen xlsx-werkmap",
        "the file is a zip file, but not an xlsx workbook",
      ]);

    const targets = new Map<string, ZipEntry | undefined>();
    parse(relations, {
      open(_, { Id = "", Type = "", Target = "" }) {
        const part = parts.get((Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`).toLowerCase());
        if (Type.endsWith("/worksheet")) targets.set(Id, part);
        else if (Type.endsWith("/sharedStrings")) targets.set("strings", part);
      },
    });
    let strings: string[] | undefined;
    const sheets = new Map<ZipEntry, XlsxSheet>();
    parse(workbook, {
      open(name, attributes) {
        const part =
          name === "sheet" && targets.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
        if (part)
          sheets.set(
            part,
            sheetOf(unescaped(attributes.name ?? ""), part, () => (strings ??= sharedStrings(targets.get("strings")))),
          );
      },
    });
    return [...sheets.values()];
  });
}
