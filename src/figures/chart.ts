import type { Calculation } from "../engine/calculate";
import { pointsOf } from "../engine/chart-points";
import type { ChartDefinition, SeriesDefinition } from "../engine/definition";
import { formatNumber, type Language, say } from "../formula/language";
import type { Tree } from "../formula/tree";
import { axisFor } from "./axis";
import { arc, box, type Figure, inks, line, type Point, type Shape, text, widthOfWords } from "./figure";

const [plotHeight, legendLine, mostMarkers] = [140, 15, 40];

/** What a chart is drawn on, in the chart's own units. */
export interface Backdrop {
  readonly areas: readonly { readonly points: readonly Point[]; readonly name: string; readonly colour: string }[];
  /** Points for a series, by its English name, that are finer than its own. */
  readonly finer?: Readonly<Record<string, readonly Point[]>>;
}

function valuesOf(
  calculation: Calculation,
  chart: ChartDefinition,
  series: SeriesDefinition,
): { point: Point; name?: string }[] {
  const { report, values } = calculation;
  const { points } = series;
  const run = (tree: Tree): number => values.evaluate(tree) as number;
  const all =
    "table" in points
      ? values
          .placesIn(points.table)
          .map((row) => ({
            point: [points.x, points.y].map((key) => row.get(key)) as unknown as Point,
            name: points.isNamed ? row.name : undefined,
          }))
          .sort((a, b) => a.point[0] - b.point[0])
      : pointsOf(report.variables, chart, series).map(({ x, y }) => ({ point: [run(x), run(y)] as const }));
  return all.filter(({ point }) => point.every(Number.isFinite));
}

function marks({ look, colour }: SeriesDefinition, points: readonly Point[]): Shape[] {
  const hasMarkers = look === "markers" || (look === "both" && points.length <= mostMarkers);
  return [
    ...(look === "markers" ? [] : [line(points, { colour, width: 1.5, isDashed: look === "dashed" })]),
    ...(hasMarkers
      ? points.map((point) =>
          line(
            arc(point, 2.5).filter((_, index) => index % 4 === 0),
            { colour, fill: colour },
          ),
        )
      : []),
  ];
}

/** One of a report's charts, with the calculation's values. */
export function chartFigure(
  calculation: Calculation,
  chart: ChartDefinition,
  language: Language,
  width: number,
  { areas, finer }: Backdrop = { areas: [] },
): Figure {
  const drawn = chart.series
    .map((series) => ({
      series,
      values:
        finer?.[series.follows ?? ""]?.map((point) => ({ point, name: undefined })) ??
        valuesOf(calculation, chart, series),
    }))
    .filter(
      ({ series, values }) =>
        new Set(values.map(({ point }) => String(point))).size > (series.look === "markers" ? 0 : 1),
    );
  const all = [
    ...drawn.flatMap(({ values }) => values.map(({ point }) => point)),
    ...areas.flatMap(({ points }) => points),
  ];
  const frame = { left: 46, right: width - 14, top: 24, bottom: 24 + plotHeight };
  const x = axisFor(
    all.map(([value]) => value),
    frame.left,
    frame.right,
    12,
    false,
  );
  const y = axisFor(
    all.map(([, value]) => value),
    frame.bottom,
    frame.top,
    7,
    !chart.ground,
  );
  const at = ([a, b]: Point): Point => [x.at(a), y.at(b)];

  let [left, level] = [frame.left, frame.bottom + 44];
  function legend(name: string, sample: (at: Point) => Shape[]): Shape[] {
    const needed = 38 + widthOfWords(name);
    if (left + needed > width) [left, level] = [frame.left, level + legendLine];
    left += needed;
    return [...sample([left - needed, level]), text([left - needed + 24, level], name, "start")];
  }
  const rule = { colour: inks.rule, width: 0.75 };
  let named = -Infinity;
  const shapes = [
    ...areas.map(({ points, colour }): Shape => ({ kind: "line", points: points.map(at), fill: colour })),
    ...x.ticks.flatMap((tick) => [
      line(
        [
          [x.at(tick), frame.top],
          [x.at(tick), frame.bottom],
        ],
        rule,
      ),
      text([x.at(tick), frame.bottom + 10], formatNumber(tick, language), "middle", inks.muted),
    ]),
    ...y.ticks.flatMap((tick) => [
      line(
        [
          [frame.left, y.at(tick)],
          [frame.right, y.at(tick)],
        ],
        rule,
      ),
      text([frame.left - 5, y.at(tick)], formatNumber(tick, language), "end", inks.muted),
    ]),
    text([0, 8], say(chart.yTitle, language), "start", inks.muted),
    text([width / 2, frame.bottom + 25], say(chart.xTitle, language), "middle", inks.muted),
    ...drawn.flatMap(({ series, values }) => [
      ...marks(
        series,
        values.map(({ point }) => at(point)),
      ),
      // A name that would run into the one before is left out.
      ...values.flatMap(({ point, name = "" }) => {
        const [[a, b], half] = [at(point), widthOfWords(name) / 2 + 1];
        if (!name || a - half < named) return [];
        named = a + half;
        return [text([a, b + 11], name, "middle", series.colour)];
      }),
      ...legend(say(series.name, language), ([a, b]) =>
        marks(
          series,
          (series.look === "markers" ? [10] : [0, 20]).map((offset) => [a + offset, b]),
        ),
      ),
    ]),
    ...[...new Map(areas.map(({ name, colour }) => [name, colour]))].flatMap(([name, colour]) =>
      legend(name, ([a, b]) => [box([a + 6, b - 4], [a + 20, b + 4], colour)]),
    ),
  ];
  return { title: say(chart.title, language), width, height: level + 10, shapes };
}
