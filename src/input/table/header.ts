import { type Fault, InputError, located, quoted, refusal } from "../../method/fault";
import { type Named, type Names, inUnit } from "../keys";
import { limits } from "../limits";
import { isBlank, isLeftOut } from "../value";

/** Cells by row and column, as a file, a range or the clipboard has them. It may have gaps. */
export type Grid = readonly (readonly unknown[] | undefined)[];

/** How far down the header may stand, below a title. */
export const headerRows = 50;

export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export const atCell = (fault: Fault, row: number, column: number): Fault => {
  const address = `${columnName(column)}${row + 1}`;
  return { ...located(fault, [address, address]), withoutAddress: fault.text };
};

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

/** Headers of columns that plainly hold no input. */
const remarks = /^(opmerking(en)?|toelichting|omschrijving|notities?|remarks?|notes?|comments?|description|id|nr\.?)$/i;

export interface Header {
  readonly row: number;
  readonly firstDataRow: number;
  /** Per column its input; "skipped" for remarks, or one that the user marked with #; nothing for one without a header. */
  readonly columns: readonly (Named | "skipped" | undefined)[];
}

const isNumeral = (cell: unknown): boolean => /^\s*[+-]?[\d.,]+\s*$/.test(String(cell));

/** Whether a row holds nothing but units, some of which fit their columns. */
function isUnitRow(cells: readonly unknown[], columns: Header["columns"]): boolean {
  const under = columns.flatMap((named, column) =>
    typeof named === "object" && !isBlank(cells[column]) ? [{ named, cell: cells[column] }] : [],
  );
  const fitting = under.filter(({ named, cell }) => named.quantity.unit && !inUnit(named.quantity, bare(cell)).fault);
  return fitting.length > 0 && under.every(({ cell }) => typeof cell === "string" && !isNumeral(cell));
}

const bare = (cell: unknown): string => String(cell).replace(/^\s*[[(]|[\])]\s*$/g, "");

/** A table above the header would pass for a title, and its rows would be lost. */
function refuseEarlierTable(grid: Grid, rowScores: readonly number[], row: number): void {
  const first = rowScores.findIndex((score) => score >= Math.max(2, (rowScores[row] as number) / 2));
  const hasData = grid
    .slice(first + 1, row)
    .some((cells) => cells?.some((cell) => !isLeftOut(cell) && isNumeral(cell)));
  if (!hasData) return;
  throw refusal([
    `rij ${first + 1} en rij ${row + 1} zijn beide een kopregel; toegestaan: één tabel, met één kopregel`,
    `row ${first + 1} and row ${row + 1} are both a header; allowed: one table, with one header`,
  ]);
}

/** The header's lowest row, and its cells. Under a caption such as "Buis", the names stand a row lower than the others. */
function levelled(grid: Grid, names: Names, best: number): { row: number; cells: unknown[] } {
  const isName = (cell: unknown): boolean => typeof cell === "string" && names.find(cell) !== undefined;
  const [own = [], below = []] = [grid[best], grid[best + 1]];
  const lowerNames = below.filter((cell, column) => isName(cell) && !isName(own[column])).length;
  const row = lowerNames >= 2 && !below.some((cell) => !isLeftOut(cell) && isNumeral(cell)) ? best + 1 : best;
  const [upper = [], lower = []] = [grid[row - 1], grid[row]];
  const isLevel =
    row > best || (recognised(upper, names) >= 2 && !upper.some((cell) => !isLeftOut(cell) && isNumeral(cell)));
  const length = Math.min(Math.max(lower.length, isLevel ? upper.length : 0), limits.columns);
  const cells = Array.from({ length }, (_, column) =>
    isLevel && isBlank(lower[column]) && (row > best || isName(upper[column])) ? upper[column] : lower[column],
  );
  return { row, cells };
}

/** The results of the product's own list, which stand between the name and the inputs. */
function ownResults(cells: readonly unknown[]): (column: number) => boolean {
  const first = cells.findIndex((cell) => /^(oordeel|verdict|=NEN\.LIJST\(.*)$/i.test(String(cell)));
  const last = cells.findIndex((cell) => /^(melding|message)$/i.test(String(cell)));
  return (column) => first >= 0 && column >= first && column <= Math.max(first, last);
}

/** Finds the header. An unknown column is refused, since a misspelt one would silently drop a load. */
export function readHeader(grid: Grid, names: Names): Header {
  const all = scores(grid, names);
  const best = Math.max(0, ...all);
  // Of a row of labels and a row of keys, the lower one.
  const { row, cells } = levelled(grid, names, all.lastIndexOf(best));
  if (best < 2) {
    throw refusal([
      `in de eerste ${headerRows} rijen ontbreekt een kopregel met sleutels of namen van de invoer`,
      `the first ${headerRows} rows lack a header with keys or names of the inputs`,
    ]);
  }

  refuseEarlierTable(grid, all, all.lastIndexOf(best));

  const faults: Fault[] = [];
  const seen = new Map<unknown, number>();
  const isResult = ownResults(cells);
  let columns = cells.map((cell, column): Header["columns"][number] => {
    if (isResult(column)) return "skipped";
    if (isLeftOut(cell)) return undefined;
    const text = String(cell).trim();
    const named = text.startsWith("#") || remarks.test(text) ? "skipped" : names.find(text);
    if (named === "skipped") return named;
    const first = seen.get(named?.quantity);
    if (!named) {
      const {
        text: [nl, en],
      } = names.unknown(text);
      faults.push(
        atCell(
          {
            text: [
              `${nl} Zet # voor de kop om de kolom over te slaan.`,
              `${en} Put # before the header to skip the column.`,
            ],
          },
          row,
          column,
        ),
      );
    } else if (first !== undefined) {
      faults.push(
        atCell(
          {
            text: [
              `${quoted(text)} staat ook in kolom ${columnName(first)}`,
              `${quoted(text)} also stands in column ${columnName(first)}`,
            ],
          },
          row,
          column,
        ),
      );
    } else seen.set(named.quantity, column);
    if (named?.fault) faults.push(atCell(named.fault, row, column));
    return named;
  });

  // A name can be merged over the header and the row of units.
  const below = Array.from(grid[row + 1] ?? [], (cell, column) =>
    cell === cells[column] || isBlank(cell) ? "" : cell,
  );
  const hasUnits = isUnitRow(below, columns);
  if (hasUnits) {
    columns = columns.map((named, column) => {
      if (typeof named !== "object" || named.quantity.kind !== "number" || /^[-–\s]*$/.test(bare(below[column] ?? "")))
        return named;
      const converted = inUnit(named.quantity, bare(below[column]));
      if (converted.fault) faults.push(atCell(converted.fault, row + 1, column));
      else if (named.shift !== 0 && named.shift !== converted.shift)
        faults.push(
          atCell(
            { text: ["de eenheid verschilt van die in de kop", "the unit differs from the one in the header"] },
            row + 1,
            column,
          ),
        );
      return converted;
    });
  }
  if (faults.length) throw new InputError(faults);
  return { row, columns, firstDataRow: row + (hasUnits ? 2 : 1) };
}
