import { parse } from "../../formula/parse";
import type { Tree } from "../../formula/tree";
import { type ChartDefinition, locations, type SeriesDefinition } from "../../reports/definition";
import { type Area, areaBetween } from "../model/address";
import { type Draft, inRow } from "./draft";
import { excel, gated } from "./formulas";
import { addHeading, addTableEnd, addTableHead, fullWidth, single } from "./headings";
import { addKept } from "./kept";
import { chartPoint } from "./lines";

const chartHeight = 250;
const dataFormat = "0.00";
const sortedBlock = "sorted";

const pointId = (chart: ChartDefinition, series: number, axis: number, point: number): string =>
  `point:${chart.id}:${series}:${axis}:${point}`;
const sortedId = (key: string): string => `sorted:${key}`;

function areasOf(draft: Draft, chart: ChartDefinition, { points }: SeriesDefinition, series: number): Area[] {
  if ("x" in points) return [points.x, points.y].map((key) => draft.columnArea(sortedId(key), locations));
  const at = (axis: number, point: number): ReturnType<Draft["position"]> =>
    draft.position(pointId(chart, series, axis, point));
  return [0, 1].map((axis) => areaBetween(at(axis, 0), at(axis, points.length - 1)));
}

/** One high row, which no page break can cut. */
export function addChart(draft: Draft, chart: ChartDefinition): void {
  const row = draft.addRow(`chart:${chart.id}`);
  const { column, span } = fullWidth(draft);
  row.height = chartHeight;
  row.isAnchor = true;
  draft.charts.push(() => ({
    id: chart.id,
    title: draft.say(chart.title),
    xTitle: draft.say(chart.xTitle),
    yTitle: draft.say(chart.yTitle),
    area: { row: draft.rowIndex(row.key), column, rows: 1, columns: span },
    series: chart.series.map((series, index) => {
      const [x, y] = areasOf(draft, chart, series, index) as [Area, Area];
      return { name: draft.say(series.name), look: series.look, colour: series.colour, x, y };
    }),
  }));
}

function treesOf({ report: { variables } }: Draft, point: readonly [string, string] | undefined, cell: string): Tree[] {
  if (!point) return [];
  const x = variables.read(point[0]);
  const abscissa: Tree = { kind: "alias", notation: { symbol: "x", precision: 2 }, body: x, isLetter: false, cell };
  const scope = variables.scope();
  return [x, parse(point[1], { ...scope, name: (name) => (name === "abscissa" ? abscissa : scope.name(name)) })];
}

function addPoints(draft: Draft, chart: ChartDefinition): void {
  const listed = chart.series.flatMap(({ name, points }, series) => ("x" in points ? [] : [{ name, points, series }]));
  if (listed.length === 0) return;
  const block = `points:${chart.id}`;
  addHeading(
    draft,
    block,
    `${draft.say(chart.title)}: ${listed.map(({ name }) => draft.say(name)).join(", ")}`,
    "subheading",
  );
  addTableHead(
    draft,
    block,
    listed.flatMap((_, pair) =>
      ["x", "y"].map((text, axis) => ({ span: single(1 + 2 * pair + axis), runs: [{ text }], unit: "" })),
    ),
  );
  for (let point = 0; point < Math.max(...listed.map(({ points }) => points.length)); point++) {
    const row = draft.addRow(inRow(block, point));
    listed.forEach(({ points, series }, pair) =>
      treesOf(draft, points[point], pointId(chart, series, 0, point)).forEach((tree, axis) => {
        const id = pointId(chart, series, axis, point);
        const formula = (): string => chartPoint(draft, id, tree);
        addKept(draft, row, id, tree);
        row.put(single(1 + 2 * pair + axis), "number", { id, formula, format: dataFormat });
      }),
    );
  }
}

/**
 * The locations in the order of x, so that a line does not zigzag. A blank row repeats the last point, since text
 * among a chart's x values makes Excel number the points instead.
 */
function addSortedLocations(draft: Draft, keys: readonly string[]): void {
  const variables = keys.map((key) => draft.report.variables.get(key, locations));
  addHeading(draft, sortedBlock, ["Locaties, op volgorde", "Locations, in order"], "subheading");
  addTableHead(
    draft,
    sortedBlock,
    variables.map(({ quantity }, index) => ({
      span: single(index + 1),
      runs: [{ text: quantity.key }],
      unit: quantity.unit,
    })),
  );
  const [firstId] = draft.rowIds(locations);
  for (const rowId of draft.rowIds(locations)) {
    const row = draft.addRow(inRow(sortedBlock, rowId));
    const here = (id: string): string => draft.ref(inRow(id, rowId));
    const [x] = variables;
    row.helper(inRow("sort:one", rowId), () => "1");
    row.helper(inRow("sort:key", rowId), () => gated(draft, `${here(x?.name as string)}+${rowId}/10^9`, rowId));
    row.helper(inRow("sort:pick", rowId), () => {
      const all = draft.column("sort:key", locations);
      const place = `SUM(${draft.between(inRow("sort:one", firstId), inRow("sort:one", rowId))})`;
      return `IFERROR(MATCH(SMALL(${all},MIN(${place},COUNT(${all}))),${all},0),"")`;
    });
    variables.forEach((variable, index) => {
      const [copy, id] = [`sort:${variable.name}`, sortedId(variable.quantity.key)];
      row.helper(inRow(copy, rowId), () => excel(draft, variable, rowId));
      const formula = (): string =>
        `IF(${here("sort:pick")}="","",INDEX(${draft.column(copy, locations)},${here("sort:pick")}))`;
      row.put(single(index + 1), "number", { id: inRow(id, rowId), formula, format: dataFormat });
    });
  }
  addTableEnd(draft, sortedBlock);
}

/** The charts' points stand below the print area. They are not hidden, since a chart leaves out hidden cells. */
export function addChartData(draft: Draft): void {
  const charts = draft.report.sections.flatMap(({ items }) => items).filter((item) => item.kind === "chart");
  if (charts.length === 0) return;
  addHeading(draft, "points", ["Punten van de grafieken (niet afgedrukt)", "Points of the charts (not printed)"]);
  for (const chart of charts) addPoints(draft, chart);
  const keys = charts
    .flatMap(({ series }) => series)
    .flatMap(({ points }) => ("x" in points ? [points.x, points.y] : []));
  if (keys.length) addSortedLocations(draft, [...new Set(keys)]);
}
