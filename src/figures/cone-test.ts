import { formatNumber, type Language } from "../formula/language";
import type { Layer, Reading } from "../method/ground/layers";
import { axisFor } from "./axis";
import { box, type Figure, gridLine, inks, line, ofSeries, type Point, type Shape, text } from "./figure";
import { type LegendEntry, legendOf, swatch } from "./legend";
import { colourOf, kindOf } from "./soil-colours";

const [top, bottom] = [36, 374];
const tracks = { qc: [26, 158], Rf: [172, 250], layers: [262, 290] } as const;
const width = tracks.layers[1] + 2;
const highestRf = 10;
const mostPoints = 1500;

/** A level line in the plot, such as the pipe or the groundwater. */
export interface DepthMark {
  readonly name: string;
  readonly colour: string;
  readonly depth: number;
}

/** The colour thinned with white, to lie behind a line. */
const pale = (colour: string): string =>
  colour.replace(/\w\w/g, (part) => Math.round(255 - 0.14 * (255 - parseInt(part, 16))).toString(16));

const markLine = (colour: string, from: number, to: number, y: number): Shape =>
  line(
    [
      [from, y],
      [to, y],
    ],
    { colour, width: 2, isDashed: true },
  );

/** qc and the friction ratio against depth, with the layers beside and behind them. */
export function coneTestFigure(
  readings: readonly Reading[],
  layers: readonly Layer[],
  title: string,
  marks: readonly DepthMark[],
  language: Language,
): Figure {
  const depth = axisFor([readings.at(-1)?.depth ?? 0], top, bottom, { wantedTicks: 10 });
  const shown = readings.filter((_, index) => index % Math.ceil(readings.length / mostPoints) === 0);

  function track(key: "qc" | "Rf", caption: string, colour: string): Shape[] {
    const [left, right] = tracks[key];
    const highest = key === "Rf" ? highestRf : Infinity;
    const values = shown.flatMap(({ [key]: value, depth: at }): Point[] =>
      value === undefined ? [] : [[Math.max(0, Math.min(value, highest)), at]],
    );
    const axis =
      key === "Rf"
        ? axisFor([highestRf], left, right, { wantedTicks: 2 })
        : axisFor(
            values.map(([value]) => value),
            left,
            right,
            { wantedTicks: 5 },
          );
    return [
      text([(left + right) / 2, 9], caption, "middle", colour),
      ...axis.ticks.flatMap((tick) => [
        gridLine([axis.at(tick), top], [axis.at(tick), bottom]),
        text([axis.at(tick), top - 9], formatNumber(tick, language), "middle", inks.muted),
      ]),
      ...ofSeries(key, [
        line(
          values.map(([value, at]) => [axis.at(value), depth.at(at)]),
          { colour },
        ),
      ]),
    ];
  }

  const band = (layer: Layer, left: number, colour: string): Shape =>
    box([left, depth.at(layer.top)], [tracks.layers[1], depth.at(layer.bottom)], colour);
  const legend = legendOf(
    [
      ...layers.map((layer) => swatch(kindOf(layer, language), colourOf(layer))),
      ...marks.map(({ name, colour }): LegendEntry => ({ name, sample: ([x, y]) => [markLine(colour, x, x + 20, y)] })),
    ],
    0,
    width,
  );
  const shapes = [
    ...layers.flatMap((layer) => [
      band(layer, tracks.qc[0], pale(colourOf(layer))),
      band(layer, tracks.layers[0], colourOf(layer)),
    ]),
    text([10, 9], "m", "middle", inks.muted),
    ...depth.ticks.flatMap((tick) => [
      gridLine([tracks.qc[0], depth.at(tick)], [tracks.Rf[1], depth.at(tick)]),
      text([tracks.qc[0] - 6, depth.at(tick)], formatNumber(tick, language), "end", inks.muted),
    ]),
    ...track("qc", "qc [MPa]", inks.water),
    ...track("Rf", "Rf [%]", inks.load),
    ...marks
      .filter((mark) => mark.depth >= 0 && depth.at(mark.depth) <= bottom)
      .flatMap(({ name, colour, depth: at }) =>
        ofSeries(name, [markLine(colour, tracks.qc[0], tracks.layers[1], depth.at(at))]),
      ),
    ...legend.shapesFrom(bottom + 18),
  ];
  return { title, width, height: bottom + 13 + legend.height, shapes };
}
