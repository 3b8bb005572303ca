import { type Fault, InputError, located, quoted, Unreadable, valueFault } from "../../method/fault";
import { accepts, type Quantity } from "../../method/quantity";
import type { Entries } from "../../reports/case";
import type { Input } from "../../reports/report";
import { withFileDefaults } from "../case-file";
import { Names, readNamed } from "../keys";
import { limits, tooManyRows } from "../limits";
import { decimalSignOf } from "../number";
import { isBlank, isLeftOut } from "../value";
import { atCell, type Grid, type Header, readHeader } from "./header";

export interface TableRow {
  /** Its place in the grid. */
  readonly row: number;
  readonly entries: Entries;
  /** What is wrong with the row's shape. */
  readonly faults: readonly Fault[];
}

export interface Table {
  readonly header: Header;
  /** The places of the rows that hold anything. */
  readonly filled: readonly number[];
  rowAt(row: number): TableRow;
  /** The fault, naming its cell, or its row if the table has no column for it. */
  locate(fault: Fault, row: number): Fault;
}

/** Reads a table whose columns are inputs. Rows are converted on demand, so a long list takes little memory. */
export function readTable(grid: Grid, inputs: readonly Input[], names: Names): Table {
  const header = readHeader(grid, names);
  const { columns } = header;
  const filled: number[] = [];
  grid.forEach((cells, row) => {
    if (row >= header.firstDataRow && cells && !cells.every(isLeftOut)) filled.push(row);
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
      grid[row]?.forEach((cell, column) => {
        const named = columns[column];
        if (isBlank(cell) || named === "skipped") return;
        if (named) entries[named.quantity.key] = readNamed(named, cell, sign);
        else if (faults.length === 0 && cell !== 0) {
          const text = quoted(String(cell));
          const problem = [
            `${text} staat in een kolom zonder kop; is een decimale komma als scheidingsteken gelezen?`,
            `${text} stands in a column without a header; was a decimal comma read as a delimiter?`,
          ] as const;
          faults.push(atCell({ text: problem }, row, column));
        }
      });
      return { row, faults, entries: withFileDefaults(definitions, entries) };
    },
    locate(fault, row) {
      const column = columns.findIndex((named) => typeof named === "object" && named.quantity.key === fault.key);
      return column >= 0
        ? atCell(fault, row, column)
        : { ...located(fault, [`rij ${row + 1}`, `row ${row + 1}`]), withoutAddress: fault.text };
    },
  };
}

/** The faults of a row's shape, and of its cells that cannot be read or that `isAllowed` refuses. */
export function refusedCells(
  table: Table,
  { row, entries, faults }: TableRow,
  quantities: readonly Quantity[],
  isAllowed: typeof accepts,
): Fault[] {
  const refused = quantities.flatMap((quantity) => {
    const value = entries[quantity.key];
    const isRefused = value instanceof Unreadable || (value !== undefined && !isAllowed(quantity, value));
    return isRefused ? [table.locate(valueFault(quantity, value), row)] : [];
  });
  return [...faults, ...refused];
}

export const columnNames = ({ columns }: Input): Names => new Names(columns.map(({ quantity }) => quantity));

/** The rows of one of a report's own tables, such as a drilling's locations. A cell that is not allowed is refused. */
export function readRows(grid: Grid, input: Input): Entries[] {
  const { columns } = input;
  const table = readTable(grid, columns, columnNames(input));
  const rows = table.filled.map((row) => table.rowAt(row));
  const faults = rows.flatMap((row) =>
    refusedCells(
      table,
      row,
      columns.map(({ quantity }) => quantity),
      accepts,
    ),
  );
  if (faults.length) throw new InputError(faults);
  return rows.map(({ entries }) => entries);
}
