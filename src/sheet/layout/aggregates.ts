import { chartsOf, pointsOf } from "../../engine/chart-points";
import { type Report, tableOfColumn } from "../../engine/report";
import { treesIn } from "../../formula/message";
import { functionCall, printExcel } from "../../formula/print-excel";
import { type Aggregate, nodesOf, type Tree } from "../../formula/tree";
import { areaAddress, areaBetween, lastOf } from "../model/address";
import { type Draft, inRow } from "./draft";

/** A hidden column in a table of inputs, with what an aggregate runs over. */
export interface AggregateColumn {
  readonly id: string;
  readonly table: string;
  readonly tree: Tree;
  /** What a row without a value holds. A product of ranges takes no text. */
  readonly blank: string;
}

const blankOf = (node: Aggregate, part: Tree): string => (node.filters.length > 0 && part === node.body ? "0" : '""');

/** The id of cells that hold the part already. */
function heldIn(node: Aggregate, part: Tree): string | undefined {
  if (blankOf(node, part) === "0") return undefined;
  return part.kind === "name" ? part.name : part.kind === "alias" ? part.cell : undefined;
}

const textOf = (node: Aggregate, part: Tree): string =>
  [
    tableOfColumn(node.column),
    blankOf(node, part),
    printExcel(part, { cell: String, word: String, held: String, call: functionCall }),
  ].join();

const known = new WeakMap<Report, Map<string, AggregateColumn>>();

/** Aggregates with the same part share its column. */
export function aggregateColumns(report: Report): Map<string, AggregateColumn> {
  const columns = known.get(report) ?? new Map<string, AggregateColumn>();
  if (known.has(report)) return columns;
  known.set(report, columns);
  const trees = [
    ...report.inputRules.flatMap(({ violated, message }) => [violated.tree, ...treesIn(message)]),
    ...report.earlyLines.values(),
    ...report.inputs.flatMap(({ fallback }) => fallback?.tree ?? []),
    ...report.resolvedChecks.flatMap(({ when, acceptance }) => [
      when.tree,
      ...(acceptance ? [acceptance.when.tree] : []),
    ]),
    ...report.lines.map(({ formula }) => formula.tree),
    ...report.remarks.flatMap(({ when, message }) => [when.tree, ...treesIn(message)]),
    ...chartsOf(report)
      .flatMap((chart) => chart.series.flatMap((series) => pointsOf(report.variables, chart, series).slice(0, 1)))
      .flatMap(({ x, y }) => [x, y]),
  ];
  for (const node of trees.flatMap(nodesOf).filter((each) => each.kind === "aggregate")) {
    for (const tree of [node.body, ...node.filters.map(({ key }) => key)]) {
      if (heldIn(node, tree) || columns.has(textOf(node, tree))) continue;
      const table = tableOfColumn(node.column) as string;
      columns.set(textOf(node, tree), { id: `aggregate:${columns.size}`, table, tree, blank: blankOf(node, tree) });
    }
  }
  return columns;
}

/** The cells that an aggregate runs over, for a formula in the row with this id. */
export function aggregateRange(draft: Draft, node: Aggregate, part: Tree, rowId?: number): string {
  const id = heldIn(node, part) ?? (aggregateColumns(draft.report).get(textOf(node, part)) as AggregateColumn).id;
  const whole = draft.columnArea(id, tableOfColumn(node.column) as string);
  if (node.name !== "upto" && node.name !== "onward") return areaAddress(whole, "$");
  return areaAddress(areaBetween(draft.position(inRow(id, rowId)), node.name === "upto" ? whole : lastOf(whole)));
}
