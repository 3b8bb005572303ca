import { InputError, quoted } from "../../method/fault";
import { loose, nameAndSuffix } from "../keys";
import type { Grid } from "../table/grid";
import { withWayToSkip } from "../table/header";
import type { Table } from "../table/rows";
import { isBlank } from "../value";

const tellsLinesApart = /^((dwars|lengte)?profiel|profile|lijn|line|raai|alignment|offset)(nr|id|naam|name)?$/;

/** A survey of several lines would zigzag between them. A column whose few values come back shows one. */
export function refuseSeveralLines(grid: Grid, { header, filled }: Table): void {
  header.columns.forEach((named, column) => {
    const title = String(grid[header.row]?.[column] ?? "").trim();
    if (
      named !== "skipped" ||
      title.startsWith("#") ||
      !tellsLinesApart.test(loose(nameAndSuffix(title)?.[0] ?? title))
    )
      return;
    const { size } = new Set(filled.map((row) => grid[row]?.[column]).filter((cell) => !isBlank(cell)));
    if (size < 2 || 2 * size > filled.length) return;
    const text = [
      `de kolom ${quoted(title)} onderscheidt ${size} lijnen; toegestaan: de punten van één lijn, die van de boring`,
      `the column ${quoted(title)} tells ${size} lines apart; allowed: the points of one line, that of the bore`,
    ] as const;
    throw new InputError([withWayToSkip({ text })]);
  });
}
