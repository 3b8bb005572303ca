import { parse } from "../formula/parse";
import type { Alias, Tree } from "../formula/tree";
import type { ChartDefinition, ReportDefinition, SeriesDefinition } from "./definition";
import type { Variables } from "./variables";

export interface ChartPoint {
  /** What x and y are made from, each with the id of a cell of its own. */
  readonly letters: readonly Alias[];
  readonly x: Tree;
  readonly y: Tree;
}

export const chartsOf = ({ groups, sections }: ReportDefinition): ChartDefinition[] => [
  ...groups.flatMap(({ preview }) => preview?.chart ?? []),
  ...sections.flatMap(({ items }) => items).filter((item) => item.kind === "chart"),
];

export const pointId = (chart: ChartDefinition, series: number, part: number | string, point: number): string =>
  `point:${chart.id}:${series}:${part}:${point}`;

const held = (body: Tree, cell: string): Alias => ({
  kind: "alias",
  notation: { symbol: "x", precision: 2 },
  body,
  isLetter: false,
  cell,
});

/** The points of a series that does not follow a table. */
export function pointsOf(variables: Variables, chart: ChartDefinition, series: SeriesDefinition): ChartPoint[] {
  const { points } = series;
  const [scope, index] = [variables.scope(), chart.series.indexOf(series)];
  const read = (text: string, known: Record<string, Tree>): Tree =>
    parse(text, { ...scope, name: (name) => known[name] ?? scope.name(name) });
  if ("table" in points) return [];
  if (!("along" in points)) {
    return points.map(([first, second], point) => {
      const x = read(first, {});
      return { letters: [], x, y: read(second, { abscissa: held(x, pointId(chart, index, 0, point)) }) };
    });
  }
  return points.along.map((along, point) => {
    const known: Record<string, Alias> = {};
    for (const [name, text] of Object.entries({ along, ...points.letters }))
      known[name] = held(read(text, known), pointId(chart, index, name, point));
    return { letters: Object.values(known), x: read(points.x, known), y: read(points.y, known) };
  });
}
