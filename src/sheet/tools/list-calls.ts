import { excelText, namespace } from "../../formula/print-excel";
import { type Area, areaAddress } from "../model/address";
import { keepingBlanks } from "./simple-sheet";

/** Excel on the web is said to refuse a call on more cells than this. It also keeps a result far below 5 MB. */
export const mostCellsInCall = 10_000;

export interface ListAreas {
  /** The header, with the rows below it. */
  readonly table: Area;
  readonly shared: Area;
  readonly asked: Area;
}

/**
 * The calls that check a list, each with the row that it spills from. A long list is checked in blocks. Each block's
 * range takes in the first row of the next, so that a row which is inserted between two still belongs to one.
 */
export function listCalls({ table, shared, asked }: ListAreas, reportId: string): { row: number; formula: string }[] {
  const range = (area: Area): string => keepingBlanks(areaAddress(area));
  const call = (rows: Area, ...more: string[]): string =>
    `=${namespace}.LIJST(${[range(rows), range(asked), excelText(reportId), range(shared), ...more].join()})`;
  const rowsInCall = Math.floor((mostCellsInCall - asked.columns - 1) / table.columns);
  if (table.rows + shared.rows <= rowsInCall) return [{ row: table.row, formula: call(table) }];

  const header = { ...table, rows: 1 };
  const size = rowsInCall - shared.rows - header.rows - 1;
  return Array.from({ length: Math.ceil(table.rows / size) }, (_, index) => {
    const block = { ...table, row: table.row + index * size, rows: Math.min(size, table.rows - index * size) + 1 };
    return { row: block.row, formula: call(block, range(header)) };
  });
}
