import type { SeriesDefinition } from "../engine/definition";
import { formatNumber, type Language } from "../formula/language";
import { type Axis, axisFor } from "./axis";
import {
  area,
  dot,
  type Figure,
  gridLine,
  inks,
  line,
  ofSeries,
  type Point,
  type Shape,
  text,
  widthOfWords,
} from "./figure";
import { type LegendEntry, legendOf, swatch } from "./legend";

const [plotHeight, titleLine, mostMarkers] = [140, 22, 40];

export interface ChartSeries extends Pick<SeriesDefinition, "look" | "colour"> {
  readonly name: string;
  readonly points: readonly Point[];
  /** A name for each point. */
  readonly labels?: readonly (string | undefined)[];
}

export interface ChartArea {
  readonly name: string;
  readonly colour: string;
  readonly points: readonly Point[];
}

/** A stretch of the x axis that has a name. */
export interface ChartBand {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** What a chart shows, in its own units. */
export interface ChartContent {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly ChartSeries[];
  /** What the series are drawn on. */
  readonly areas?: readonly ChartArea[];
  readonly bands?: readonly ChartBand[];
  /** The y axis shows levels, so it need not take in zero. */
  readonly isLevels?: boolean;
}

export interface ChartSize {
  readonly width: number;
  /** Left out, the chart is as high as its legend needs. */
  readonly height?: number;
  /** For a chart that no heading or caption names. */
  readonly showsTitle?: boolean;
}

function marks({ look, colour }: ChartSeries, points: readonly Point[]): Shape[] {
  const hasMarkers = look === "markers" || (look === "both" && points.length <= mostMarkers);
  return [
    ...(look === "markers" ? [] : [line(points, { colour, width: 1.5, isDashed: look === "dashed" })]),
    ...(hasMarkers ? points.map((point) => dot(point, colour)) : []),
  ];
}

/** Below each point, unless the axis at `bottom` is in the way. A name that would run into the one before is left out. */
function pointLabels({ labels = [], colour }: ChartSeries, points: readonly Point[], bottom: number): Shape[] {
  let reached = -Infinity;
  return points.flatMap(([x, y], index) => {
    const name = labels[index] ?? "";
    const half = widthOfWords(name) / 2 + 1;
    if (!name || x - half < reached) return [];
    reached = x + half;
    return [text([x, y + 15 > bottom ? y - 10 : y + 11], name, "middle", colour)];
  });
}

const bandColour = "#ECE6F4";
const longestBandName = 16;

/** Each name stands above its band. One that would run into the name before goes inside it, a line lower. */
function bandShapes(bands: readonly ChartBand[], x: Axis, top: number, bottom: number): [Shape[], Shape[]] {
  const reached: number[] = [];
  const ordered = bands.toSorted((a, b) => a.from + a.to - b.from - b.to);
  const names = ordered.map(({ name, from, to }) => {
    const words = name.length > longestBandName ? `${name.slice(0, longestBandName - 1)}…` : name;
    const [middle, half] = [x.at((from + to) / 2), widthOfWords(words) / 2 + 2];
    const free = reached.findIndex((end) => end <= middle - half);
    const row = free < 0 ? reached.length : free;
    reached[row] = middle + half;
    return text([middle, top - 5 + 11 * row], words, "middle");
  });
  const strips = ordered.map(({ from, to }) =>
    area(
      [
        [x.at(from), top],
        [x.at(to), top],
        [x.at(to), bottom],
        [x.at(from), bottom],
      ],
      bandColour,
    ),
  );
  return [strips, names];
}

function gridOf(x: Axis, y: Axis, language: Language): Shape[] {
  const [left, right, bottom, top] = [x, y].flatMap(({ ticks, at }) => [
    at(ticks[0] as number),
    at(ticks.at(-1) as number),
  ]) as [number, number, number, number];
  return [
    ...x.ticks.flatMap((tick) => [
      gridLine([x.at(tick), top], [x.at(tick), bottom]),
      text([x.at(tick), bottom + 10], formatNumber(tick, language), "middle", inks.muted),
    ]),
    ...y.ticks.flatMap((tick) => [
      gridLine([left, y.at(tick)], [right, y.at(tick)]),
      text([left - 5, y.at(tick)], formatNumber(tick, language), "end", inks.muted),
    ]),
  ];
}

/** Every chart that the product draws itself: in the document, in the pane and in the sandbox's sheets. */
export function chartFigure(
  { title, xTitle, yTitle, series, areas = [], bands = [], isLevels }: ChartContent,
  { width, height, showsTitle }: ChartSize,
  language: Language,
): Figure {
  const isNarrow = width < 400;
  const left = isNarrow ? 32 : 46;
  const legend = legendOf(
    [
      ...series.map((each): LegendEntry => ({
        name: each.name,
        sample: ([a, b]) =>
          marks(
            each,
            (each.look === "markers" ? [10] : [0, 20]).map((offset) => [a + offset, b]),
          ),
      })),
      ...areas.map(({ name, colour }) => swatch(name, colour)),
    ],
    isNarrow ? 0 : left,
    width,
  );
  const head = showsTitle ? titleLine : 0;
  const below = 39 + legend.height;
  const [top, bottom] = [head + 24, height ? height - below : head + 24 + plotHeight];
  const all = [...series, ...areas].flatMap(({ points }) => points);
  const along = (axis: 0 | 1): number[] => (all.length ? all.map((point) => point[axis]) : [0]);
  const x = axisFor(
    [...along(0), ...bands.flatMap(({ from, to }) => [from, to])],
    left,
    width - 14,
    isNarrow ? 7 : 12,
    false,
  );
  const y = axisFor(along(1), bottom, top, 7, !isLevels);
  const placed = (points: readonly Point[]): Point[] => points.map(([a, b]) => [x.at(a), y.at(b)]);

  const [strips, bandNames] = bandShapes(bands, x, top, bottom);
  const shapes = [
    ...strips,
    ...areas.map(({ points, colour }) => area(placed(points), colour)),
    ...gridOf(x, y, language),
    ...(showsTitle ? [text([width / 2, 13], title)] : []),
    text([0, head + 8], yTitle, "start", inks.muted),
    text([width / 2, bottom + 25], xTitle, "middle", inks.muted),
    ...series.flatMap((each) => {
      const points = placed(each.points);
      return ofSeries(each.name, [...marks(each, points), ...pointLabels(each, points, bottom)]);
    }),
    ...bandNames,
    ...legend.shapesFrom(bottom + 44),
  ];
  return { title, width, height: bottom + below, shapes };
}
