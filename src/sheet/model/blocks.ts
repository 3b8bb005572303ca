import { columnName } from "../../input/table/grid";
import type { Area } from "./address";
import type { Cell, Highlight, Row, Validation } from "./sheet";

export interface Block<T> extends Area {
  readonly shared: T;
}

/** Joins cells that share something into rectangles, so that a writer needs few ranges. */
export function blocksOf<T>(
  cells: readonly Cell[],
  shared: (cell: Cell) => T | undefined,
  sideways = true,
): Block<T>[] {
  const strips: (Block<T> & { rows: number; columns: number; id: string })[] = [];
  const openBelow = new Map<string, (typeof strips)[number]>();
  for (const cell of [...cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    const value = shared(cell);
    if (value === undefined) continue;
    const id = JSON.stringify(value);
    const place = `${cell.column} ${cell.span} ${id}`;
    const strip = openBelow.get(place);
    if (strip && strip.row + strip.rows === cell.row) {
      strip.rows++;
      continue;
    }
    const fresh = { row: cell.row, column: cell.column, rows: 1, columns: cell.span, shared: value, id };
    strips.push(fresh);
    openBelow.set(place, fresh);
  }
  if (!sideways) return strips;

  const joined: typeof strips = [];
  for (const strip of strips) {
    const left = joined.at(-1);
    const fits = left?.id === strip.id && left.row === strip.row && left.rows === strip.rows;
    if (fits && left.column + left.columns === strip.column) left.columns += strip.columns;
    else joined.push(strip);
  }
  return joined;
}

/** Each row of such a block is merged on its own. */
export const mergedBlocks = (cells: readonly Cell[]): Area[] =>
  blocksOf(cells, ({ span }) => span > 1 || undefined, false);

export const validationBlocks = (cells: readonly Cell[]): Block<Validation>[] =>
  blocksOf(cells, ({ validation }) => validation, false);

/** Conditional formats, each with its formula for the block's first row. */
export const highlightBlocks = (cells: readonly Cell[]): (Area & Highlight & { formula: string })[] =>
  blocksOf(cells, ({ highlights }) => highlights).flatMap(({ shared, row, column, rows, columns }) =>
    shared.map((highlight) => ({
      ...highlight,
      formula: `=$${columnName(highlight.column)}${row + 1}${highlight.test}`,
      ...{ row, column, rows, columns },
    })),
  );

/** Runs of neighbouring rows that are alike in the given way. */
export function rowRuns(
  rows: readonly Row[],
  alike: (a: Row, b: Row) => boolean = () => true,
): { first: Row; count: number }[] {
  const runs: { first: Row; count: number }[] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && run.first.index + run.count === row.index && alike(run.first, row)) run.count++;
    else runs.push({ first: row, count: 1 });
  }
  return runs;
}
