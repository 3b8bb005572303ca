import type { SeriesDefinition } from "../engine/definition";
import { formatNumber, type Language, say } from "../formula/language";
import { type Axis, axisFor } from "./axis";
import { bandColour, bandNames, type ChartBand, type ChartShade, strip } from "./bands";
import { area, dot, type Figure, gridLine, inks, line, ofSeries, type Point, type Shape, text } from "./figure";
import { type Frame, frameOf, Labels } from "./labels";
import { type LegendEntry, legendOf, swatch } from "./legend";

const [titleLine, mostMarkers] = [22, 40];

export interface ChartSeries extends Pick<SeriesDefinition, "look" | "colour"> {
  readonly name: string;
  readonly points: readonly Point[];
  /** A name for each point. */
  readonly labels?: readonly (string | undefined)[];
  /** The name that is placed before all others. */
  readonly firstLabel?: string;
  readonly width?: number;
}

export interface ChartArea {
  readonly name: string;
  readonly colour: string;
  readonly points: readonly Point[];
  /** Words above its first point. */
  readonly tag?: string;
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
  readonly shades?: readonly ChartShade[];
  /** The x axis ends with what is drawn. */
  readonly isTight?: boolean;
  /** The y axis shows levels, so it need not take in zero. */
  readonly isLevels?: boolean;
}

export interface ChartSize {
  readonly width: number;
  /** Left out, the chart is as high as its legend needs. */
  readonly height?: number;
  /** Of the part between the axes, where `height` is left out. */
  readonly plotHeight?: number;
  /** For a chart that no heading or caption names. */
  readonly showsTitle?: boolean;
}

function marks({ look, colour, width = 1.5 }: ChartSeries, points: readonly Point[]): Shape[] {
  const hasMarkers = look === "markers" || (look === "both" && points.length <= mostMarkers);
  return [
    ...(look === "markers" ? [] : [line(points, { colour, width, isDashed: look === "dashed" })]),
    ...(hasMarkers ? points.map((point) => dot(point, colour)) : []),
  ];
}

/** Near each point. Where the points crowd, a name that finds no room is left out. */
function pointLabels(
  { labels = [], firstLabel, colour }: ChartSeries,
  points: readonly Point[],
  room: Labels,
): Shape[] {
  const named = points.flatMap((at, index) => (labels[index] ? [{ at, name: labels[index] }] : []));
  for (const { at } of named) room.avoid(at);
  return named
    .sort((a, b) => Number(b.name === firstLabel) - Number(a.name === firstLabel))
    .flatMap(({ at, name }) => room.place(at, name, [11, -11, 22], colour));
}

function gridOf(x: Axis, y: Axis, { left, right, top, bottom }: Frame, language: Language): Shape[] {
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
  { title, xTitle, yTitle, series, areas = [], bands = [], shades = [], isLevels, isTight }: ChartContent,
  { width, height, plotHeight = 140, showsTitle }: ChartSize,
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
      ...(bands.length ? [swatch(say(["kruising", "crossing"], language), bandColour)] : []),
      ...[...shades, ...areas].map(({ name, colour }) => swatch(name, colour)),
    ],
    isNarrow ? 0 : left,
    width,
  );
  const head = showsTitle ? titleLine : 0;
  const below = 39 + legend.height;
  const all = [...series, ...areas].flatMap(({ points }) => points);
  const along = (axis: 0 | 1): number[] => (all.length ? all.map((point) => point[axis]) : [0]);
  const [strips, right] = [[...bands, ...shades], width - 14];
  const x = axisFor([...along(0), ...strips.flatMap(({ from, to }) => [from, to])], left, right, {
    wantedTicks: isNarrow ? 7 : 12,
    takesZero: false,
    isTight,
  });
  const names = bandNames(bands, x, width);
  const top = head + Math.max(24, 16 + names.height);
  const bottom = height ? height - below : top + plotHeight;
  const y = axisFor(along(1), bottom, top, { wantedTicks: 7, takesZero: !isLevels });
  const placed = (points: readonly Point[]): Point[] => points.map(([a, b]) => [x.at(a), y.at(b)]);

  const frame = { left, right, top, bottom };
  const room = new Labels(
    frame,
    areas.map(({ points }) => frameOf(placed(points))),
  );
  const tags = areas.flatMap(({ tag, points }) => {
    const [[start, level], [end]] = placed(points) as [Point, Point];
    return tag ? room.place([(start + end) / 2, level], tag, [-11, -22, 8, 19]) : [];
  });
  const drawn = series.flatMap((each) => {
    const points = placed(each.points);
    return ofSeries(each.name, [...marks(each, points), ...pointLabels(each, points, room)]);
  });
  const shapes = [
    ...strips.map((each) => strip(each, x, top, bottom)),
    ...areas.map(({ points, colour }) => area(placed(points), colour)),
    ...gridOf(x, y, frame, language),
    ...(showsTitle ? [text([width / 2, 13], title)] : []),
    text([0, head + 8], yTitle, "start", inks.muted),
    text([width / 2, bottom + 25], xTitle, "middle", inks.muted),
    ...room.backings,
    ...drawn,
    ...tags,
    ...names.shapesAbove(top),
    ...legend.shapesFrom(bottom + 44),
  ];
  return { title, width, height: bottom + below, shapes };
}
