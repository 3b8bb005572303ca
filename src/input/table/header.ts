import type { Text } from "../../formula/language";
import { type Fault, InputError, quoted } from "../../method/fault";
import { nearWords } from "../everyday-words";
import { loose, nameAndSuffix, type Named, type Names } from "../keys";
import { limits } from "../limits";
import { isNumeral } from "../number";
import { isBlank, isLeftOut } from "../value";
import { passOverCaptions } from "./captions";
import type { Column, Header } from "./columns";
import { atCell, columnName, type Grid, headerRows } from "./grid";
import { doubtGroundwater } from "./groundwater";
import { withUnitRows } from "./unit-rows";

const recognised = (cells: readonly unknown[] | undefined, names: Names): number =>
  new Set(
    (cells ?? [])
      .slice(0, limits.columns)
      .flatMap((cell) => (typeof cell === "string" ? (names.find(cell)?.quantity ?? []) : [])),
  ).size;

const scores = (grid: Grid, names: Names): number[] =>
  Array.from(grid.slice(0, headerRows), (cells) => recognised(cells, names));

/** How many inputs the best header row names. */
export const headerScore = (grid: Grid, names: Names): number => Math.max(0, ...scores(grid, names));

/** Headers of a row's own number. */
export const rowNumbers = /^((f|object|global)?id|(volg)?nr\.?)$/i;

/** Headers of columns that plainly hold no input. */
export const remarkHeaders = new RegExp(
  `^(opmerking(en)?|toelichting|omschrijving|notities?|remarks?|notes?|comments?|description|shape_leng(th)?)$|${rowNumbers.source}`,
  "i",
);

export const headerRefusal = (faults: readonly Fault[], names: Names): InputError =>
  new InputError([...faults, { text: names.working }]);

const hasNumber = (cells: readonly unknown[] = []): boolean =>
  cells.some((cell) => !isLeftOut(cell) && isNumeral(cell));

/** A table above the header would pass for a title, and its rows would be lost. */
function earlierTable(grid: Grid, rowScores: readonly number[], row: number): Fault[] {
  const first = rowScores.findIndex((score) => score >= Math.max(2, (rowScores[row] as number) / 2));
  const text: Text = [
    `rij ${first + 1} en rij ${row + 1} zijn beide een kopregel; toegestaan: één tabel, met één kopregel`,
    `row ${first + 1} and row ${row + 1} are both a header; allowed: one table, with one header`,
  ];
  return grid.slice(first + 1, row).some(hasNumber) ? [{ text }] : [];
}

/** The header's rows, and its cells. Under a caption such as "Buis", the names stand a row lower than the others. */
function levelled(grid: Grid, names: Names, best: number): { firstRow: number; row: number; cells: unknown[] } {
  const isName = (cell: unknown): boolean => typeof cell === "string" && names.find(cell) !== undefined;
  const [own = [], below = []] = [grid[best], grid[best + 1]];
  const lowerNames = below.filter((cell, column) => isName(cell) && !isName(own[column])).length;
  const row = lowerNames >= 2 && !hasNumber(below) ? best + 1 : best;
  const [upper = [], lower = []] = [grid[row - 1], grid[row]];
  const fillsGap = upper.some((cell, column) => isName(cell) && isBlank(lower[column]));
  const hasCaption = upper.filter((cell) => !isBlank(cell)).length >= 2;
  const isLevel = row > best || ((recognised(upper, names) >= 2 || (fillsGap && hasCaption)) && !hasNumber(upper));
  const length = Math.min(Math.max(lower.length, isLevel ? upper.length : 0), limits.columns);
  const cells = Array.from({ length }, (_, column) =>
    isLevel && isBlank(lower[column]) && (row > best || isName(upper[column])) ? upper[column] : lower[column],
  );
  return { firstRow: isLevel ? row - 1 : row, row, cells };
}

/** The results of the product's own list, which stand between the name and the inputs. */
function ownResults(cells: readonly unknown[]): (column: number) => boolean {
  const first = cells.findIndex((cell) => /^(oordeel|verdict|=NEN\.LIJST\(.*)$/i.test(String(cell)));
  const last = cells.findIndex((cell) => /^(melding|message)$/i.test(String(cell)));
  return (column) => first >= 0 && column >= first && column <= Math.max(first, last);
}

/** Whether a column counts its rows, as programs write one before the others. */
export function isIndex(grid: Grid, firstRow: number, column: number): boolean {
  const numbers = grid.slice(firstRow).flatMap((cells) => (isBlank(cells?.[column]) ? [] : Number(cells?.[column])));
  return (
    numbers.length > 0 &&
    (numbers[0] as number) <= 1 &&
    numbers.every((each, index) => each === (numbers[0] as number) + index)
  );
}

/** What a table makes of a header's text, given the texts of all its columns. It gives a fault for one that it refuses. */
export type Interpreter = (text: string, all: readonly string[]) => Named | "skipped" | Fault;

/** An unknown column is refused, since a misspelt one would silently drop a load. */
export const strictly =
  (names: Names): Interpreter =>
  (text) =>
    names.find(text) ?? withWayToSkip(names.unknown(text));

const closed = (sentence: string): string => sentence.replace(/(?<![?.])$/, ".");

export const withWayToSkip = ({ text: [nl, en] }: Fault): Fault => ({
  text: [
    `${closed(nl)} Zet # voor de kop om de kolom over te slaan.`,
    `${closed(en)} Put # before the header to skip the column.`,
  ],
});

const repeated = (text: string, first: number): Fault => ({
  text: [
    `${quoted(text)} staat ook in kolom ${columnName(first)}, onder deze of een andere naam; zet # voor de kop die niet geldt`,
    `${quoted(text)} also stands in column ${columnName(first)}, under this name or another; put # before the header that does not hold`,
  ],
});

const noHeader: Text = [
  `in de eerste ${headerRows} rijen ontbreekt een kopregel met ten minste twee bekende namen`,
  `the first ${headerRows} rows lack a header with at least two known names`,
];

const readAs = (texts: readonly string[], columns: readonly Column[]): Text[] =>
  columns.flatMap((named, column): Text[] => {
    const text = texts[column] ?? "";
    if (typeof named !== "object" || !nearWords.includes(loose(nameAndSuffix(text)?.[0] ?? text))) return [];
    const { label, key } = named.quantity;
    return [
      [`${quoted(text)} is gelezen als ${label[0]} (${key}).`, `${quoted(text)} is read as the ${label[1]} (${key}).`],
    ];
  });

export function readHeader(grid: Grid, names: Names, interpret = strictly(names)): Header {
  const all = scores(grid, names);
  const best = Math.max(0, ...all);
  if (best === 0) throw headerRefusal([{ text: noHeader }], names);
  // Of a row of labels and a row of keys, the lower one.
  const found = best < 2 ? all.indexOf(best) : all.lastIndexOf(best);
  const { firstRow, row, cells } = levelled(grid, names, found);
  const faults = best < 2 ? [{ text: noHeader }] : earlierTable(grid, all, found);
  if (best >= 2 && faults.length) throw new InputError(faults);

  const texts = cells.map((cell) => (isLeftOut(cell) ? "" : String(cell).trim()));
  const [isResult, seen, unused] = [ownResults(cells), new Map<unknown, number>(), [] as string[]];
  const columns = texts.map((text, column): Column => {
    if (isResult(column)) return "skipped";
    if (!text && !(column === 0 && isIndex(grid, row + 1, column))) return undefined;
    const meant = !text || text.startsWith("#") || remarkHeaders.test(text) ? "skipped" : interpret(text, texts);
    if (meant === "skipped") {
      unused.push(text ? quoted(text) : columnName(column));
      return meant;
    }
    if (!("quantity" in meant)) return void faults.push(atCell(meant, row, column));
    const first = seen.get(meant.quantity);
    if (first === undefined) seen.set(meant.quantity, column);
    else faults.push(atCell(repeated(text, first), row, column));
    if (meant.fault) faults.push(atCell(meant.fault, row, column));
    return meant;
  });
  const header = withUnitRows(grid, { firstRow, row, columns, unused, firstDataRow: row + 1 }, faults);
  const notes = [
    ...(header.notes ?? []),
    ...readAs(texts, columns),
    ...passOverCaptions(grid, row, columns, names, faults),
    ...doubtGroundwater(grid, header, texts, faults),
  ];
  if (faults.length) throw headerRefusal(faults, names);
  return { ...header, notes };
}
