import { type Fault, located } from "../../method/fault";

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
