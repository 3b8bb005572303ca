import { columnName } from "../../input/table/grid";

/** Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

export const addressOf = ({ row, column }: Position, lock: "" | "$" = ""): string =>
  `${lock}${columnName(column)}${lock}${row + 1}`;

export const lastOf = ({ row, column, rows, columns }: Area): Position => ({
  row: row + rows - 1,
  column: column + columns - 1,
});

export const areaAddress = (area: Area, lock: "" | "$" = ""): string =>
  `${addressOf(area, lock)}:${addressOf(lastOf(area), lock)}`;

export const onSheet = (name: string, address: string): string => `'${name.replaceAll("'", "''")}'!${address}`;

export const areaBetween = (a: Position, b: Position): Area => ({
  row: Math.min(a.row, b.row),
  column: Math.min(a.column, b.column),
  rows: Math.abs(a.row - b.row) + 1,
  columns: Math.abs(a.column - b.column) + 1,
});

/** The address of `position`, with the dollar signs of another address. */
export function addressLike(other: string, { row, column }: Position): string {
  return `${other.startsWith("$") ? "$" : ""}${columnName(column)}${other.includes("$", 1) ? "$" : ""}${row + 1}`;
}

export function positionOf(address: string): Position {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(address) ?? [];
  if (!letters) throw new SyntaxError(`${address} is not a cell address`);
  const column = [...letters.toUpperCase()].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(digits) - 1, column };
}
