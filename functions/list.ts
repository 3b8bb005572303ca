import type { Entries } from "../src/engine/case";
import type { Report } from "../src/engine/report";
import { type Language, say } from "../src/formula/language";
import { askedResults, resultsAt, resultTitles } from "../src/input/list-results";
import { listNames, listReports, PipeList, pipeName } from "../src/input/pipe-list";
import type { Grid } from "../src/input/table/grid";
import { reasonsToSkip } from "../src/input/table/skipped";
import { isBlank, isLeftOut } from "../src/input/value";
import { type Cells, gridOf, reportOf } from "./ranges";

/** One row under the table's own header, or a header of its own with a row. */
function sharedIn(shared: unknown, grid: Grid, report: Report): Entries {
  if (!Array.isArray(shared) || shared.flat().every(isLeftOut)) return {};
  const header = grid[new PipeList(grid.slice(0, 50), report).table.header.row];
  return new PipeList(shared.length === 1 ? [header, ...shared] : shared, report).single().input;
}

/** A row for each row of the table, its header included, so that the two stand side by side. */
function checked(grid: Grid, [wanted, reportId, shared]: readonly unknown[], language: Language): Cells {
  const report = reportOf(reportId, listReports);
  const list = new PipeList(grid, report, sharedIn(shared, grid, report));
  const asked = askedResults(report, wanted);
  const keepsBlanks = grid.some((cells) => cells?.some(isBlank));
  const rows: Cells = grid.map(() => new Array<string>(asked.length + 4).fill(""));
  rows[list.table.header.row] = resultTitles(asked, language);
  for (const row of list.table.filled) rows[row] = resultsAt(list, row, asked, language, keepsBlanks);
  for (const { row, why } of list.skipped.filter((each) => each.row > list.table.header.row))
    rows[row] = [
      say(["overgeslagen", "skipped"], language),
      ...(rows[row] ?? []).slice(2),
      say(reasonsToSkip[why], language),
    ];
  return rows;
}

/** With a header of its own, the table is one block of a long list, and its last row belongs to the next block. */
export function checkList([table, wanted, reportId, shared, header]: readonly unknown[], language: Language): Cells {
  const [grid, rest] = [gridOf(table, ["tabel", "table"]), [wanted, reportId, shared]];
  if (!Array.isArray(header)) return checked(grid, rest, language);
  const [head = [], own] = [gridOf(header, ["kop", "header"])[0], grid.slice(0, -1)];
  if (String(own[0]) === String(head)) return checked(own, rest, language);
  // A first row without a name may continue a pipe of the block before. A named row of this block stands in for that.
  const names = listNames(reportOf(reportId, listReports));
  const column = head.findIndex((cell) => names.find(String(cell))?.quantity === pipeName);
  const named = own.findIndex((cells) => !isLeftOut(cells?.[column]));
  const above = named > 0 ? [head, own[named]] : [head];
  return checked([...above, ...own], rest, language).slice(above.length);
}
