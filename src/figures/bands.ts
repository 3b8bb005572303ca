import type { Axis } from "./axis";
import { box, inks, measure, type Shape, text, widthOfWords } from "./figure";

/** A stretch of a chart's x axis that has a name. */
export interface ChartBand {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** One whose name stands in the legend. */
export interface ChartShade extends ChartBand {
  readonly colour: string;
}

export const bandColour = "#ECE6F4";
const laneHeight = 19;

export const strip = (
  { from, to, colour = bandColour }: ChartBand & { colour?: string },
  x: Axis,
  top: number,
  bottom: number,
): Shape => box([x.at(from), top], [x.at(to), bottom], colour);

/** Each band as a measure with its name, on as many lanes above the plot as keep them apart. */
export function bandNames(
  bands: readonly ChartBand[],
  x: Axis,
  width: number,
): { height: number; shapesAbove(top: number): Shape[] } {
  const longest = Math.floor(width / 13);
  const reached: number[] = [];
  const placed = bands
    .map(({ name, from, to }) => {
      const words = name.length > longest ? `${name.slice(0, longest - 1)}…` : name;
      const [left, right, half] = [x.at(from), x.at(to), widthOfWords(words) / 2 + 2];
      const middle = Math.min(Math.max((left + right) / 2, half), width - half);
      return { words, left, right, middle, start: Math.min(left, middle - half), end: Math.max(right, middle + half) };
    })
    .sort((a, b) => a.start - b.start)
    .map((band) => {
      const free = reached.findIndex((end) => end <= band.start);
      const lane = free < 0 ? reached.length : free;
      reached[lane] = band.end;
      return { ...band, lane };
    });
  return {
    height: laneHeight * reached.length,
    shapesAbove: (top) =>
      placed.flatMap(({ words, left, right, middle, lane }) => {
        const y = top - 5 - laneHeight * lane;
        return [...measure([left, y], [right, y], ""), text([middle, y - 8], words, "middle", inks.dark)];
      }),
  };
}
