import { limits, tooLarge, tooManyRows } from "../../input/limits";
import { type Grid, headerRows } from "../../input/table/grid";
import { isBlank, Spanned } from "../../input/value";
import { unpackedSize, zipEntries, type ZipEntry } from "../../input/zip";
import { hasNoValue, refusal, refusingAs, struckThrough, Unreadable } from "../../method/fault";
import type { Area } from "../model/address";
import type { CellContent, Snapshot } from "../model/snapshot";
import { eachCell, isMarkedAsStruck, markedAsStruck, sharedStrings } from "./cells";
import { type CellStyle, stylesIn } from "./formats";
import { parsePart, relationsOf, streamText, unescaped } from "./package";

// Streams the XML, where the library that writes workbooks would hold a long list in memory many times over.

const guarded = refusingAs(["het bestand is geen leesbare xlsx-werkmap", "the file is not a readable xlsx workbook"]);

export interface XlsxSheet {
  readonly name: string;
  readonly isHidden: boolean;
  snapshot(): Snapshot;
  /** What the cells show, which takes far less memory. */
  grid(): Grid;
}

interface Book {
  strings(): readonly string[];
  styles(): readonly CellStyle[];
  /** Its writer asks for a calculation on opening. One that cannot calculate stores 0 for each formula. */
  awaitsCalculation: boolean;
}

/** A merged cell's value holds in each of its rows. Rows that hold nothing else stay empty. */
function spread(cells: unknown[][], { row, column, rows, columns }: Area): void {
  const value = cells[row]?.[column];
  const [lastRow, lastColumn] = [Math.min(row + rows, cells.length), Math.min(column + columns, limits.columns)];
  for (let index = row; index < lastRow; index++) {
    const line = cells[index];
    // LibreOffice can keep an old value under a merged cell.
    line?.fill(undefined, column, lastColumn);
    if (!line || value === undefined) continue;
    line[column] = value;
    for (let beside = column + 1; beside < lastColumn; beside++) line[beside] = new Spanned(value);
  }
}

function sheetOf(name: string, isHidden: boolean, part: ZipEntry, book: Book): XlsxSheet {
  function cellsAs<T>(convert: (content: CellContent, style: number) => T): { cells: T[][]; merged: Area[] } {
    // Counting rows in the bare text is some twenty times quicker than parsing them.
    let rows = 0;
    streamText(part, (text) => {
      rows += text.match(/<\/(?:\w+:)?row>/g)?.length ?? 0;
      if (rows > limits.listRows + headerRows) throw tooManyRows(limits.listRows);
    });
    const cells: T[][] = [];
    const merged = eachCell(part, book.strings(), ({ row, column }, content, style) => {
      (cells[row] ??= [])[column] = convert(content, style);
    });
    return { cells, merged };
  }

  const mayBePlaceholder = ({ value, formula, isUncalculated }: CellContent): boolean =>
    isUncalculated === true || (book.awaitsCalculation && formula !== undefined && value === 0);

  function snapshot(): Snapshot {
    const { cells } = cellsAs((content) => content);
    // A report has true zeros too, so they are placeholders only where no formula has another value.
    if (!cells.every((row) => row.every((cell) => !cell.formula || cell.value === "" || mayBePlaceholder(cell))))
      return { name, cells };
    return {
      name,
      cells: cells.map((row) => row.map((cell) => ({ ...cell, isUncalculated: cell.formula !== undefined }))),
    };
  }

  function grid(): Grid {
    const styles = book.styles();
    const { cells, merged } = cellsAs((content, style): unknown => {
      const { value, formula = "" } = content;
      if (mayBePlaceholder(content)) return new Unreadable(formula, hasNoValue);
      const { showing, isStruck } = styles[style] ?? {};
      if (isMarkedAsStruck(value)) return new Unreadable(String(value), struckThrough);
      if (isStruck && !isBlank(value)) return new Unreadable(markedAsStruck(value), struckThrough);
      return (typeof value === "number" && showing?.(value)) || value;
    });
    for (const area of merged) spread(cells, area);
    return cells;
  }

  return { name, isHidden, snapshot: () => guarded(snapshot), grid: () => guarded(grid) };
}

export function openXlsx(bytes: Uint8Array): XlsxSheet[] {
  return guarded(() => {
    const entries = zipEntries(bytes);
    const size = unpackedSize(entries);
    if (size > limits.unpackedBytes)
      throw tooLarge(["de uitgepakte werkmap", "the unpacked workbook"], limits.unpackedBytes, size);
    const parts = new Map(entries.map((entry) => [entry.path.toLowerCase(), entry]));
    const path = relationsOf(parts, "").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
    const [workbook, relations] = [parts.get(path), relationsOf(parts, path)];
    if (!workbook || !path.endsWith(".xml") || !relations.some(({ kind }) => kind === "worksheet"))
      throw refusal([
        "het bestand is een zip-bestand, maar geen xlsx-werkmap",
        "the file is a zip file, but not an xlsx workbook",
      ]);

    const only = (wanted: string): ZipEntry | undefined => relations.find(({ kind }) => kind === wanted)?.part;
    let strings: string[] | undefined;
    let styles: CellStyle[] | undefined;
    const book: Book = {
      strings: () => (strings ??= sharedStrings(only("sharedStrings"))),
      styles: () => (styles ??= stylesIn(only("styles"))),
      awaitsCalculation: false,
    };
    const sheets = new Map<ZipEntry, XlsxSheet>();
    parsePart(workbook, {
      open(name, attributes) {
        if (name === "calcPr") book.awaitsCalculation = /^(1|true)$/.test(attributes.fullCalcOnLoad ?? "");
        if (name !== "sheet") return;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
        const part = relations.find((relation) => relation.id === id && relation.kind === "worksheet")?.part;
        const isHidden = (attributes.state ?? "visible") !== "visible";
        if (part) sheets.set(part, sheetOf(unescaped(attributes.name ?? ""), isHidden, part, book));
      },
    });
    return [...sheets.values()];
  });
}
