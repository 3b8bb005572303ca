import { chartsOf, pointId, pointsOf } from "../../engine/chart-points";
import type { ChartDefinition, RowPoints, SeriesDefinition } from "../../engine/definition";
import { nameKey } from "../../engine/values";
import { symbolRuns } from "../../formula/print-text";
import type { Tree } from "../../formula/tree";
import { type Area, areaBetween } from "../model/address";
import type { Series } from "../model/sheet";
import { type Draft, inRow } from "./draft";
import { behindGate, groundsOfSeries } from "./gates";
import { addGroundPoints, groundAreas } from "./ground-points";
import { addHeading, addTableEnd, addTableHead, fullWidth, single } from "./headings";
import { addKept } from "./kept";
import { chartPoint } from "./lines";

const chartHeight = 250;
const dataFormat = "0.00";

const sortedBlock = (chart: ChartDefinition): string => `sorted:${chart.id}`;

function areasOf(draft: Draft, chart: ChartDefinition, series: SeriesDefinition): Pick<Series, "x" | "y" | "labels"> {
  const { points, follows } = series;
  if (follows) return groundAreas(draft, follows);
  if ("table" in points) {
    const sorted = (key: string): Area => draft.columnArea(`${sortedBlock(chart)}:${key}`, points.table);
    return { x: sorted(points.x), y: sorted(points.y), labels: points.isNamed ? sorted(nameKey) : undefined };
  }
  const last = ("along" in points ? points.along : points).length - 1;
  const down = (axis: number): Area => {
    const [from, to] = [0, last].map((point) => pointId(chart, chart.series.indexOf(series), axis, point));
    return areaBetween(draft.position(from as string), draft.position(to as string));
  };
  return { x: down(0), y: down(1) };
}

export function placeChart(draft: Draft, chart: ChartDefinition, area: () => Area): void {
  draft.charts.push(() => ({
    id: chart.id,
    title: draft.say(chart.title),
    xTitle: draft.say(chart.xTitle),
    yTitle: draft.say(chart.yTitle),
    area: area(),
    series: chart.series.map((series) => {
      const { name, look, colour } = series;
      return { name: draft.say(name), look, colour, ...areasOf(draft, chart, series) };
    }),
  }));
}

/** One high row, which no page break can cut. */
export function addChart(draft: Draft, chart: ChartDefinition): void {
  const row = draft.addRow(`chart:${chart.id}`);
  row.height = chartHeight;
  row.isAnchor = true;
  placeChart(draft, chart, () => ({
    row: draft.rowIndex(row.key),
    column: 1,
    rows: 1,
    columns: fullWidth(draft).span,
  }));
}

function addPoints(draft: Draft, chart: ChartDefinition): void {
  const listed = chart.series
    .map((series, index) => ({ series, index, points: pointsOf(draft.report.variables, chart, series) }))
    .filter(({ points }) => points.length > 0);
  if (listed.length === 0) return;
  const block = `points:${chart.id}`;
  const names = listed.map(({ series }) => draft.say(series.name));
  addHeading(draft, block, `${draft.say(chart.title)}: ${names.join(", ")}`, "subheading");
  addTableHead(
    draft,
    block,
    listed.flatMap((_, pair) =>
      ["x", "y"].map((text, axis) => ({ span: single(1 + 2 * pair + axis), runs: [{ text }], unit: "" })),
    ),
  );
  for (let place = 0; place < Math.max(...listed.map(({ points }) => points.length)); place++) {
    const row = draft.addRow(inRow(block, place));
    listed.forEach(({ series, index, points: { [place]: point } }, pair) => {
      if (!point) return;
      const formulaOf = (id: string, tree: Tree) => (): string =>
        behindGate(draft, groundsOfSeries(draft.report, chart, series), chartPoint(draft, id, tree));
      for (const { cell = "", body } of point.letters) row.helper(cell, formulaOf(cell, body));
      [point.x, point.y].forEach((tree, axis) => {
        const id = pointId(chart, index, axis, place);
        addKept(draft, row, id, tree);
        row.put(single(1 + 2 * pair + axis), "number", { id, formula: formulaOf(id, tree), format: dataFormat });
      });
    });
  }
}

/**
 * A table's rows in the order of x, so that a line does not zigzag. A row without values repeats the last point, since
 * text among a chart's x values makes Excel number the points instead.
 */
function addSortedRows(draft: Draft, chart: ChartDefinition, all: readonly RowPoints[]): void {
  const [block, { table }] = [sortedBlock(chart), all[0] as RowPoints];
  const numeric = [...new Set(all.flatMap(({ x, y }) => [x, y]))];
  const keys = [...numeric, ...(all.some(({ isNamed }) => isNamed) ? [nameKey] : [])];
  const variables = keys.map((key) => draft.report.variables.get(key, table));
  addHeading(draft, block, `${draft.say(chart.title)}: ${draft.say(["op volgorde", "in order"])}`, "subheading");
  addTableHead(
    draft,
    block,
    variables.map(({ quantity: { symbol, label, unit } }, index) => ({
      span: single(index + 1),
      runs: symbolRuns(symbol || draft.say(label)),
      unit,
    })),
  );
  const [firstId] = draft.rowIds(table);
  const [one, key, pick] = ["one", "key", "pick"].map((part) => `${block}/${part}`) as [string, string, string];
  for (const rowId of draft.rowIds(table)) {
    const row = draft.addRow(inRow(block, rowId));
    const here = (id: string): string => draft.ref(inRow(id, rowId));
    row.helper(inRow(one, rowId), () => "1");
    row.helper(inRow(key, rowId), () => {
      const cells = variables.slice(0, numeric.length).map(({ name }) => here(name));
      return `IF(COUNT(${cells.join()})=${cells.length},${cells[0]}+${rowId}/10^9,"")`;
    });
    row.helper(inRow(pick, rowId), () => {
      const column = draft.column(key, table);
      const place = `SUM(${draft.between(inRow(one, firstId), inRow(one, rowId))})`;
      return `IFERROR(MATCH(SMALL(${column},MIN(${place},COUNT(${column}))),${column},0),"")`;
    });
    variables.forEach(({ name, quantity }, index) => {
      const copy = `${block}/${name}`;
      row.helper(inRow(copy, rowId), () => here(name));
      const formula = (): string => `IF(${here(pick)}="","",INDEX(${draft.column(copy, table)},${here(pick)}))`;
      row.put(single(index + 1), "number", {
        id: inRow(`${block}:${quantity.key}`, rowId),
        formula,
        format: dataFormat,
      });
    });
  }
  addTableEnd(draft, block);
}

/** The charts' points stand below the print area. They are not hidden, since a chart leaves out hidden cells. */
export function addChartData(draft: Draft): void {
  const charts = chartsOf(draft.report);
  if (charts.length === 0) return;
  addHeading(draft, "points", ["Punten van de grafieken (niet afgedrukt)", "Points of the charts (not printed)"]);
  for (const chart of charts) {
    addPoints(draft, chart);
    const ofRows = chart.series.flatMap(({ points }) => ("table" in points ? [points] : []));
    if (ofRows.length) addSortedRows(draft, chart, ofRows);
    if (chart.series.some(({ follows }) => follows))
      addGroundPoints(draft, chart, (key) => draft.column(`${sortedBlock(chart)}:${key}`, ofRows[0]?.table as string));
  }
}
