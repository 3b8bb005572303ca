import type { Entries } from "../../engine/case";
import { type Fault, InputError, Unreadable, valueFault } from "../../method/fault";
import { accepts, type Quantity } from "../../method/quantity";
import type { Table } from "./rows";

/** A row with the way to name its cells in a fault. */
export interface PlacedRow {
  readonly entries: Entries;
  locate(fault: Fault): Fault;
}

const mostFaults = 20;

/** The faults of rows whose first `required` columns must be filled. */
export function refuseBadRows(rows: readonly PlacedRow[], columns: readonly Quantity[], required: number): void {
  const faults: Fault[] = [];
  for (const { entries, locate } of rows) {
    columns.forEach((quantity, index) => {
      const value = entries[quantity.key];
      const isBad = value === undefined ? index < required : value instanceof Unreadable || !accepts(quantity, value);
      if (isBad) faults.push(locate(valueFault(quantity, value)));
    });
    if (faults.length >= mostFaults) break;
  }
  if (faults.length) throw new InputError(faults);
}

export const placedRows = (table: Table): PlacedRow[] =>
  table.filled.map((row) => {
    const { entries, faults } = table.rowAt(row);
    if (faults.length) throw new InputError(faults);
    return { entries, locate: (fault) => table.locate(fault, row) };
  });
