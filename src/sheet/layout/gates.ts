import { chartsOf, pointsOf } from "../../engine/chart-points";
import type { ChartDefinition, SeriesDefinition } from "../../engine/definition";
import { type Line, type Report, tableOfColumn } from "../../engine/report";
import { type Grounds, groundsOf, groundsOfLine } from "../../engine/soundness";
import { type Draft, type DraftRow, inRow } from "./draft";
import { ids } from "./formulas";
import { filledCells } from "./input-formulas";

// A gate is a hidden cell that is 1 while a set of inputs is sound. A result behind it never comes from bad input.

const ofSeries = new WeakMap<Report, Map<SeriesDefinition, Grounds>>();

export function groundsOfSeries(report: Report, chart: ChartDefinition, series: SeriesDefinition): Grounds {
  const known = ofSeries.get(report) ?? new Map<SeriesDefinition, Grounds>();
  ofSeries.set(report, known);
  const trees = (): Parameters<typeof groundsOf>[1] =>
    pointsOf(report.variables, chart, series).flatMap(({ x, y }) => [x, y]);
  if (!known.has(series)) known.set(series, groundsOf(report, trees()));
  return known.get(series) as Grounds;
}

/** The id of each gate, by its inputs joined. Those of a row's own columns stand in that row. */
interface Gates {
  readonly shared: ReadonlyMap<string, string>;
  readonly own: ReadonlyMap<string, string>;
}

const ofReport = new WeakMap<Report, Gates>();

function gatesOf(report: Report): Gates {
  const known = ofReport.get(report);
  if (known) return known;
  const all = [
    ...report.lines.map((line) => groundsOfLine(report, line)),
    ...chartsOf(report).flatMap((chart) => chart.series.map((series) => groundsOfSeries(report, chart, series))),
  ];
  const numbered = (kind: keyof Gates): Map<string, string> =>
    new Map(
      [...new Set(all.map((grounds) => grounds[kind]?.join()))]
        .filter((key): key is string => Boolean(key))
        .map((key, index) => [key, `gate:${kind}:${index}`]),
    );
  const gates = { shared: numbered("shared"), own: numbered("own") };
  ofReport.set(report, gates);
  return gates;
}

export function behindGate(
  draft: Draft,
  { shared, own }: Grounds,
  formula: string,
  table?: string,
  rowId?: number,
): string {
  const gates = gatesOf(draft.report);
  const [ofReportWide, ofRow] = [gates.shared.get(shared?.join() ?? ""), gates.own.get(own.join())];
  const factors = [
    ...(!shared ? [`(${draft.ref(ids.faults, "$")}=0)*1`] : ofReportWide ? [draft.ref(ofReportWide, "$")] : []),
    ...(table ? [draft.ref(inRow(ofRow ?? ids.used(table), rowId))] : []),
  ];
  return factors.length ? `IF(${factors.join("*")}=1,${formula},"")` : formula;
}

export const whileSound = (draft: Draft, line: Line, formula: string, rowId?: number): string =>
  behindGate(draft, groundsOfLine(draft.report, line), formula, line.table, rowId);

export function addRowGates(draft: Draft, row: DraftRow, table: string, rowId: number): void {
  for (const [key, id] of gatesOf(draft.report).own) {
    const names = key.split(",");
    if (tableOfColumn(names[0] as string) !== table) continue;
    const here = (cell: string): string => draft.ref(inRow(cell, rowId));
    row.helper(
      inRow(id, rowId),
      () => `IF(${names.map((name) => here(ids.problem(name))).join("&")}="",${here(ids.used(table))},0)`,
    );
  }
}

export function addGateRows(draft: Draft): void {
  const problem = (name: string): string => {
    const table = tableOfColumn(name);
    return table ? `IF(${filledCells(draft.column(ids.problem(name), table))}>0,"x","")` : draft.ref(ids.problem(name));
  };
  for (const [key, id] of gatesOf(draft.report).shared) {
    const row = draft.addRow(id);
    row.hidden = true;
    row.helper(id, () => `IF(${draft.ref(ids.faults)}=0,1,IF(${key.split(",").map(problem).join("&")}="",1,0))`);
  }
}
