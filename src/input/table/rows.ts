import type { Entries } from "../../engine/case";
import type { Input } from "../../engine/report";
import { type Fault, InputError, located, notAllowed, quoted, Unreadable, valueFault } from "../../method/fault";
import { accepts } from "../../method/quantity";
import { withFileDefaults } from "../file-defaults";
import { type Named, Names } from "../keys";
import { limits, tooManyRows } from "../limits";
import { readNamed } from "../named-value";
import { decimalSignOf } from "../number";
import { isBlank, isLeftOut, Spanned } from "../value";
import { atCell, type Grid, type Header, readHeader } from "./header";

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
  rowAt(row: number): TableRow;
  /** The fault, naming its cell, or its row if the table has no column for it. */
  locate(fault: Fault, row: number): Fault;
}

const totals = /^\s*((sub|eind)?tota(al|len|ls?)|som|sum|gemiddeld(e)?|average|aantal|count)\b/i;

/** A row of totals, or a caption that is merged over the table. A row that makes a choice is never one. */
function isAside(cells: readonly unknown[], columns: Header["columns"]): boolean {
  const first = cells.findIndex((cell) => !isBlank(cell));
  const text = cells[first];
  if (typeof text !== "string" || !(totals.test(text) || cells[first + 2] instanceof Spanned)) return false;
  const others = columns.filter(
    (named, column) => column > first && typeof named === "object" && !isBlank(cells[column]),
  );
  return totals.test(text) ? !others.some((named) => (named as Named).quantity.options) : others.length === 0;
}

/** Reads a table whose columns are inputs. Rows are converted on demand, so a long list takes little memory. */
export function readTable(grid: Grid, inputs: readonly Input[], names: Names): Table {
  const header = readHeader(grid, names);
  const { columns } = header;
  const filled: number[] = [];
  grid.forEach((cells, row) => {
    if (row >= header.firstDataRow && cells && !cells.every(isLeftOut) && !isAside(cells, columns)) filled.push(row);
  });
  if (filled.length > limits.listRows) throw tooManyRows(limits.listRows);

  const numeric = columns.flatMap((named, column) =>
    typeof named === "object" && named.quantity.kind === "number" ? [column] : [],
  );
  function* numberCells(): Generator<unknown> {
    for (const row of filled) for (const column of numeric) yield grid[row]?.[column];
  }
  const sign = decimalSignOf(numberCells());
  const definitions = inputs.map(({ definition }) => definition);

  return {
    header,
    filled,
    rowAt(row) {
      const entries: Record<string, Entries[string]> = {};
      const faults: Fault[] = [];
      let stray: string | undefined;
      grid[row]?.forEach((cell, column) => {
        const named = columns[column];
        if (typeof named === "object" && cell instanceof Spanned)
          entries[named.quantity.key] = readNamed(named, cell.value, sign);
        if (isBlank(cell) || named === "skipped") return;
        if (named) entries[named.quantity.key] = readNamed(named, cell, sign);
        else if (faults.length === 0 && cell !== 0) {
          stray = String(cell);
          const text = quoted(String(cell));
          const problem = [
            `${text} staat in een kolom zonder kop; is een decimale komma als scheidingsteken gelezen?`,
            `${text} stands in a column without a header; was a decimal comma read as a delimiter?`,
          ] as const;
          faults.push(atCell({ text: problem }, row, column));
        }
      });
      return { row, faults, stray, entries: withFileDefaults(definitions, entries) };
    },
    locate(fault, row) {
      const column = columns.findIndex((named) => typeof named === "object" && named.quantity.key === fault.key);
      return column >= 0
        ? atCell(fault, row, column)
        : { ...located(fault, [`rij ${row + 1}`, `row ${row + 1}`]), withoutAddress: fault.text };
    },
  };
}

/** Every row's entries, for a sheet, which marks a bad cell itself. A stray cell joins the row's last value, and so spoils it. */
export const entriesForSheet = (table: Table): Entries[] =>
  table.filled.map((row) => {
    const { entries, stray } = table.rowAt(row);
    if (stray === undefined) return entries;
    const marked = table.header.columns.flatMap((named) =>
      typeof named === "object" && named.quantity.kind !== "text" ? [named.quantity.key] : [],
    );
    const key = marked.at(-1) ?? "";
    return { ...entries, [key]: new Unreadable(`${entries[key] ?? ""} | ${stray}`, notAllowed) };
  });

export const columnNames = ({ columns }: Input): Names => new Names(columns.map(({ quantity }) => quantity));

/** The rows of one of a report's own tables, such as a drilling's locations. A cell that is not allowed is refused. */
export function readRows(grid: Grid, input: Input): Entries[] {
  const { columns } = input;
  const table = readTable(grid, columns, columnNames(input));
  const rows = table.filled.map((row) => table.rowAt(row));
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
