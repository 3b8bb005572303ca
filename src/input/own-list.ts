import { type Report, scalarInputs } from "../engine/report";
import { Unreadable } from "../method/fault";
import { helperMarker, listMarker } from "./list-markers";
import type { Grid } from "./table/grid";
import { isBlank, readValue } from "./value";

const startsWith = (cells: Grid[number], marker: string): boolean => String(cells?.[0] ?? "").startsWith(marker);

/** Releases up to 0.2.0 marked the sheet only. There such a row has choices from the name on, where a pipe has its verdict. */
function listsChoices(cells: readonly unknown[], report: Report): boolean {
  const items = cells.slice(1, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
  return (
    items.length > 1 &&
    scalarInputs(report).some(
      ({ quantity }) =>
        quantity.options && items.every((cell) => !isBlank(cell) && !(readValue(quantity, cell) instanceof Unreadable)),
    )
  );
}

/** The places of the rows that the product wrote for itself: the items of its drop-downs. */
export function helperRows(grid: Grid, report: Report, headerRow: number): Set<number> {
  const isOwn = startsWith(grid[0], listMarker);
  const marked = grid.flatMap((cells, row) => (startsWith(cells, helperMarker) ? row : []));
  if (marked.length > 0 || !isOwn) return new Set(marked);
  return new Set(grid.flatMap((cells = [], row) => (row > headerRow && listsChoices(cells, report) ? row : [])));
}
