import { InputError, Unreadable } from "../../method/fault";
import type { Named } from "../keys";
import { type Read, readNamed } from "../named-value";
import { isBlank, Spanned } from "../value";
import type { Header } from "./columns";
import type { Grid } from "./grid";
import type { SkippedRow } from "./skipped";

// Tells a table's own rows from titles, captions and totals. In doubt a row is the table's own.

const summing = /^\s*((sub|eind)?tota(al|len?|ls?)|som|sum|aantal|count)\b/i;
const averaging = /^\s*(gemiddeld(e)?|average|mean)\b/i;

type Values = readonly { readonly named: Named; readonly column: number; readonly value: Read }[];

/** What a row holds in the columns of numbers and choices, from `start` on. */
const valuesIn = (cells: readonly unknown[], { columns }: Header, start = 0): Values =>
  columns.flatMap((named, column) =>
    column >= start && typeof named === "object" && named.quantity.kind !== "text" && !isBlank(cells[column])
      ? { named, column, value: readNamed(named, cells[column]) }
      : [],
  );

/** Whether a value is the sum, the mean or the count of these rows, as far as its digits go. */
function sumsUp(own: Values[number], rows: Grid, isMean: boolean): boolean {
  // A total of SDR classes is no class itself.
  const [named, { column }] = [
    { ...own.named, quantity: { ...own.named.quantity, kind: "number" as const, options: undefined } },
    own,
  ];
  const value = own.value instanceof Unreadable ? readNamed(named, own.value.raw) : own.value;
  if (typeof value !== "number" || rows.length < 2) return false;
  const numbers = rows.map((cells) => readNamed(named, cells?.[column])).filter((each) => typeof each === "number");
  const sum = numbers.reduce((a, b) => a + b, 0);
  const rounding = 0.5 * 10 ** -(String(value).split(".")[1]?.length ?? 0);
  const isNear = (exact: number): boolean =>
    Math.abs(value - exact) <= Math.min(rounding, 0.01 * Math.abs(exact)) + 1e-9;
  return isMean ? isNear(sum / numbers.length) : isNear(sum) || value === rows.length;
}

/** A row that was sorted to above the header. */
function refuseRowAbove(cells: readonly unknown[], header: Header, row: number): void {
  const values = valuesIn(cells, header);
  if (values.length < 2 || values.some(({ value }) => value instanceof Unreadable)) return;
  const text = [
    `rij ${row + 1} heeft waarden, maar staat boven de kopregel in rij ${header.row + 1}; zet haar eronder, of haal haar weg`,
    `row ${row + 1} has values, but stands above the header in row ${header.row + 1}; put it below, or remove it`,
  ] as const;
  throw new InputError([{ text }]);
}

/** Checking a total reads the rows above it, so only so many are checked. */
const mostTotals = 200;

/** Every row that holds anything and is no header: as one of the table's own, or as skipped. `isTaken` marks those that the caller accounts for. */
export function sortedRows(
  grid: Grid,
  header: Header,
  isTaken: (row: number) => boolean,
): { filled: number[]; skipped: SkippedRow[] } {
  const [filled, skipped] = [[] as number[], [] as SkippedRow[]];
  let [sinceAside, totals] = [0, 0];

  function reasonToSkip(cells: readonly unknown[], first: number): SkippedRow["why"] | undefined {
    const text = cells[first];
    if (typeof text !== "string") return undefined;
    // The fence around a table that is copied from a chat.
    if (text.startsWith("```")) return "caption";
    const isMean = averaging.test(text);
    const isTotal = isMean || summing.test(text);
    if (!isTotal && !(cells[first + 2] instanceof Spanned)) return undefined;
    const own = valuesIn(cells, header, first).filter(
      ({ column, value }) => column > first || !(value instanceof Unreadable),
    );
    if (own.length === 0) return isTotal ? "total" : "caption";
    if (!isTotal || totals++ >= mostTotals) return undefined;
    const isOf = (start: number): boolean => {
      const rows = filled.slice(start).map((row) => grid[row]);
      return own.every((value) => sumsUp(value, rows, isMean));
    };
    return isOf(sinceAside) || isOf(0) ? "total" : undefined;
  }

  grid.forEach((cells = [], row) => {
    const first = cells.findIndex((cell) => !isBlank(cell));
    if (first < 0 || (row >= header.firstRow && row < header.firstDataRow) || isTaken(row)) return;
    if (row < header.firstRow) refuseRowAbove(cells, header, row);
    const why = row < header.firstRow ? "title" : reasonToSkip(cells, first);
    if (!why) return void filled.push(row);
    skipped.push({ row, why, text: String(cells[first]).trim() });
    sinceAside = filled.length;
  });
  return { filled, skipped };
}
