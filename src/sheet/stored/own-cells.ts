import type { Position } from "../model/address";
import { ids } from "../layout/formulas";
import { markerKey } from "../layout/report";
import { type CellContent, cellAt } from "../model/snapshot";
import type { OpenedSheet } from "./open";

/** Something that the user put in a report sheet, other than a typed input. */
export interface OwnCell extends Position {
  readonly content: CellContent;
  /** In a row of their own, right of the report, as a formula in an input cell, or somewhere among the report's cells. */
  readonly place: "row" | "beside" | "input" | "among";
  /** The key of the report's row that it stands in. */
  readonly key?: string;
}

/** Each of the report's rows by its index. */
export const rowKeys = ({ layout }: OpenedSheet): Map<number, string> =>
  new Map([...layout.positions].filter(([key]) => layout.columnsOf(key)).map(([key, index]) => [index, key]));

export function ownCells(sheet: OpenedSheet): OwnCell[] {
  const { snapshot, layout } = sheet;
  const { edge, width } = layout.record;
  const keys = rowKeys(sheet);
  return snapshot.cells.flatMap((cells, row) => {
    const key = keys.get(row);
    const used = new Set(key === undefined ? [] : [0, ...(layout.columnsOf(key) ?? [])]);
    const typed = layout.cellsIn(key ?? "").filter(({ id }) => id.startsWith(ids.typed("")));
    return Array.from(cells ?? [], (_, column): OwnCell[] => {
      const content = cellAt(snapshot, { row, column });
      const own = { row, column, content, key };
      if (content.formula && typed.some((cell) => cell.column === column)) return [{ ...own, place: "input" }];
      const isRecord = key === markerKey && column > edge && column < width;
      if (used.has(column) || isRecord || (!content.formula && String(content.value).trim() === "")) return [];
      const isInOwnRow = key === undefined && column > 0 && column < edge;
      return [{ ...own, place: column >= width ? "beside" : isInOwnRow ? "row" : "among" }];
    }).flat();
  });
}
