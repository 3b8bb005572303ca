import type { Entries } from "../../engine/case";
import type { Input } from "../../engine/report";
import { type Fault, InputError, located, notAllowed, quoted, Unreadable, valueFault } from "../../method/fault";
import { soil_type } from "../../method/ground/soil-table";
import { material } from "../../method/pipe/catalogue";
import { soil } from "../../method/pipe/inputs";
import { accepts } from "../../method/quantity";
import { withFileDefaults } from "../file-defaults";
import { Names } from "../keys";
import { limits, tooManyRows } from "../limits";
import { decimalSignOf, readNamed } from "../named-value";
import { withPipeWords } from "../pipe-words";
import { isBlank, Spanned } from "../value";
import { sortedRows } from "./asides";
import type { Header } from "./columns";
import { atCell, type Grid } from "./grid";
import { readHeader } from "./header";
import { skippedNotes, type SkippedRow, type Tell } from "./skipped";

export interface TableRow {
  /** Its place in the grid. */
  readonly row: number;
  readonly entries: Entries;
  /** What is wrong with the row's shape. */
  readonly faults: readonly Fault[];
  /** What stands in a column without a header. */
  readonly stray?: string;
}

export interface Table {
  readonly header: Header;
  /** The places of the rows that hold anything. */
  readonly filled: readonly number[];
  /** With the header and the filled rows, these are all that hold anything. */
  readonly skipped: readonly SkippedRow[];
  rowAt(row: number): TableRow;
  /** The fault, naming its cell, or its row if the table has no column for it. */
  locate(fault: Fault, row: number): Fault;
}

export interface TableOptions {
  /** The inputs that its columns are, where a file may leave some of them out. */
  readonly inputs?: readonly Input[];
  /** Rows that the caller accounts for. */
  isTaken?(row: number): boolean;
}

/** "Grondsoort" is the label of sand, clay or peat, and people put a soil of the soil table under it too. */
const asSoilType = { quantity: soil_type, shift: 0 };
const isSoilType = (cell: unknown): boolean => typeof readNamed(asSoilType, cell) === "string";

/** Reads a table whose columns are inputs. Rows are converted on demand, so a long list takes little memory. */
export function readTable(
  grid: Grid,
  header: Header,
  { inputs = [], isTaken = () => false }: TableOptions = {},
): Table {
  const { columns } = header;
  const { filled, skipped } = sortedRows(grid, header, isTaken);
  if (filled.length > limits.listRows) throw tooManyRows(limits.listRows);

  const sign = decimalSignOf((visit) =>
    columns.forEach((named, column) => {
      if (typeof named === "object" && named.quantity.kind === "number")
        for (const row of filled) visit(named, grid[row]?.[column]);
    }),
  );
  const hasPipe = inputs.some(({ quantity }) => quantity === material);
  const takesSoilType =
    inputs.some(({ quantity }) => quantity === soil_type) &&
    !columns.some((named) => typeof named === "object" && named.quantity === soil_type);
  const definitions = inputs.map(({ definition }) => definition);

  return {
    header,
    filled,
    skipped,
    rowAt(row) {
      const entries: Record<string, Entries[string]> = {};
      const faults: Fault[] = [];
      let stray: string | undefined;
      grid[row]?.forEach((cell, column) => {
        const named = columns[column];
        if (typeof named === "object" && cell instanceof Spanned)
          entries[named.quantity.key] = readNamed(named, cell.value, sign);
        if (isBlank(cell) || named === "skipped") return;
        if (named) {
          const own = named.quantity === soil && takesSoilType && isSoilType(cell) ? asSoilType : named;
          entries[own.quantity.key] = readNamed(own, cell, sign);
        } else if (faults.length === 0 && cell !== 0) {
          stray = String(cell);
          const text = quoted(String(cell));
          const problem = [
            `${text} staat in een kolom zonder kop; is een decimale komma als scheidingsteken gelezen?`,
            `${text} stands in a column without a header; was a decimal comma read as a delimiter?`,
          ] as const;
          faults.push(atCell({ text: problem }, row, column));
        }
      });
      return {
        row,
        faults,
        stray,
        entries: withFileDefaults(definitions, hasPipe ? withPipeWords(entries, sign) : entries),
      };
    },
    locate(fault, row) {
      const column = columns.findIndex((named) => typeof named === "object" && named.quantity.key === fault.key);
      return column >= 0
        ? atCell(fault, row, column)
        : { ...located(fault, [`rij ${row + 1}`, `row ${row + 1}`]), withoutAddress: fault.text };
    },
  };
}

/** A sheet would take any text, and so could not mark these. */
function refuseVoidTexts(table: Table, row: number, entries: Entries): void {
  const faults = table.header.columns.flatMap((named) => {
    if (typeof named !== "object" || named.quantity.kind !== "text") return [];
    const value = entries[named.quantity.key];
    return value instanceof Unreadable ? table.locate(valueFault(named.quantity, value), row) : [];
  });
  if (faults.length) throw new InputError(faults);
}

/** Every row's entries, for a sheet, which marks a bad cell itself. A stray cell joins the row's last value, and so spoils it. */
export const entriesForSheet = (table: Table): Entries[] =>
  table.filled.map((row) => {
    const { entries, stray } = table.rowAt(row);
    refuseVoidTexts(table, row, entries);
    if (stray === undefined) return entries;
    const marked = table.header.columns.flatMap((named) =>
      typeof named === "object" && named.quantity.kind !== "text" ? [named.quantity.key] : [],
    );
    const key = marked.at(-1) ?? "";
    return { ...entries, [key]: new Unreadable(`${entries[key] ?? ""} | ${stray}`, notAllowed) };
  });

export const columnNames = ({ columns }: Input): Names => new Names(columns.map(({ quantity }) => quantity));

/** One of a report's own tables, such as a drilling's locations. */
export function readOwnTable(grid: Grid, input: Input, tell: Tell): Table {
  const table = readTable(grid, readHeader(grid, columnNames(input)), { inputs: input.columns });
  skippedNotes(table.skipped, table.header).forEach(tell);
  return table;
}

/** Its rows, after `adjust`. A cell that is not allowed is refused. */
export function readRows(grid: Grid, input: Input, tell: Tell, adjust = (row: Entries): Entries => row): Entries[] {
  const { columns } = input;
  const table = readOwnTable(grid, input, tell);
  const rows = table.filled.map((row) => table.rowAt(row)).map((row) => ({ ...row, entries: adjust(row.entries) }));
  const faults = rows.flatMap(({ row, entries, faults: ofShape }) => [
    ...ofShape,
    ...columns.flatMap(({ quantity }) => {
      const value = entries[quantity.key];
      const isRefused = value instanceof Unreadable || (value !== undefined && !accepts(quantity, value));
      return isRefused ? [table.locate(valueFault(quantity, value), row)] : [];
    }),
  ]);
  if (faults.length) throw new InputError(faults);
  return rows.map(({ entries }) => entries);
}
