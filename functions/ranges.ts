import type { Case } from "../src/engine/case";
import { type Report, tableInputs } from "../src/engine/report";
import { type Language, say, type Text } from "../src/formula/language";
import { PipeList } from "../src/input/pipe-list";
import type { Grid } from "../src/input/table/grid";
import { headerScore } from "../src/input/table/header";
import { columnNames, readRows } from "../src/input/table/rows";
import { isLeftOut } from "../src/input/value";
import { type Fault, InputError, missing, quoted, refusal } from "../src/method/fault";
import { defaultReport, reports } from "../src/reports/reports";
import { siteInCells } from "../src/sheet/stored/site";

// Reads the arguments of the functions that take whole cases as ranges.

export type Cells = (string | number | CustomFunctions.Error)[][];

export interface RangeParameter {
  readonly name: string;
  readonly description: Text;
  readonly isRange?: boolean;
  readonly optional?: boolean;
}

/** A function that takes whole cases and spills, where a step takes numbers and gives one. Its name is its id. */
export interface RangeFunction {
  readonly fn: string;
  readonly description: Text;
  readonly parameters: readonly RangeParameter[];
  run(args: readonly unknown[], language: Language): Cells;
}

/** Desktop Excel hands over an empty row as zeros. A zero among blanks was typed. */
const isEmptyRow = (cells: readonly unknown[]): boolean =>
  cells.every(isLeftOut) && cells.filter((cell) => cell === 0).length * 2 >= cells.length;

export function gridOf(raw: unknown, name: Text): Grid {
  if (Array.isArray(raw)) return (raw as unknown[][]).map((cells) => (isEmptyRow(cells) ? [] : cells));
  throw refusal([
    `${name[0]}: ${missing[0]}; geef een bereik met een kopregel`,
    `${name[1]}: ${missing[1]}; give a range with a header`,
  ]);
}

export function reportOf(raw: unknown, among: readonly Report[] = reports): Report {
  const id = isLeftOut(raw) ? defaultReport.id : String(raw).trim().toLowerCase();
  const report = among.find((each) => each.id === id);
  if (report) return report;
  const ids = among.map((each) => each.id).join(", ");
  throw refusal([
    `rapport: ${quoted(id)} kan hier niet; toegestaan: ${ids}`,
    `report: ${quoted(id)} is not possible here; allowed: ${ids}`,
  ]);
}

/** A header with one row of inputs, and the report's own tables, each known by its header. `kept` is a sheet's block with its site. */
export function caseOf(input: unknown, reportId: unknown, ranges: readonly unknown[], kept?: unknown): Case {
  const report = reportOf(reportId);
  const base = new PipeList(gridOf(input, ["invoer", "inputs"]), report).single();
  const given = ranges
    .filter((range) => Array.isArray(range) && !range.flat().every(isLeftOut))
    .map((range) => gridOf(range, ["tabel", "table"]));
  const tables = given.map((grid) => {
    const table = tableInputs(report)
      .map((each) => ({ each, score: headerScore(grid, columnNames(each)) }))
      .sort((a, b) => b.score - a.score || a.each.columns.length - b.each.columns.length)[0]?.each;
    if (!table) throw new InputError([{ text: ["dit rapport heeft geen tabel", "this report has no table"] }]);
    // A spill has no place for notes. What is skipped is a title, or a total that adds up.
    return [table.name, readRows(grid, table, () => undefined)];
  });
  const site = Array.isArray(kept) ? siteInCells(kept.flat()) : undefined;
  return { ...base, tables: Object.fromEntries(tables) as Case["tables"], ...(site && { site }) };
}

export const headerOf = (texts: readonly Text[], language: Language): string[] =>
  texts.map((text) => say(text, language));

export const withoutAddresses = (faults: readonly Fault[] = []): Fault[] =>
  faults.map((fault) => ({ text: fault.withoutAddress ?? fault.text }));
