// A figure is described once, in pixels from its top left, and drawn in the pane, the sandbox and a document alike.

export type Point = readonly [x: number, y: number];

export interface Stroke {
  readonly colour?: string;
  readonly width?: number;
  readonly isDashed?: boolean;
  readonly fill?: string;
}

export type Shape = {
  /** The name of the series of a chart that it belongs to. */
  readonly series?: string;
} & (
  | { readonly kind: "dot"; readonly at: Point; readonly radius: number; readonly colour: string }
  | ({ readonly kind: "line"; readonly points: readonly Point[] } & Stroke)
  | {
      readonly kind: "text";
      readonly at: Point;
      readonly text: string;
      readonly anchor: "start" | "middle" | "end";
      readonly colour?: string;
    }
);

export interface Figure {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export const fontSize = 11;

export const inks = {
  dark: "#1B1B1B",
  muted: "#5F6368",
  rule: "#D9DDE1",
  ground: "#2E7D32",
  soil: "#F1E9D6",
  water: "#0F6CBD",
  openWater: "#D6E8F8",
  load: "#C62828",
  safetyZone: "#F6D5CF",
};

export const line = (points: readonly Point[], stroke: Stroke = {}): Shape => ({
  kind: "line",
  points,
  colour: inks.dark,
  ...stroke,
});

export const gridLine = (from: Point, to: Point): Shape => line([from, to], { colour: inks.rule, width: 0.75 });

export const dot = (at: Point, colour: string): Shape => ({ kind: "dot", at, radius: 3, colour });

export const ofSeries = (series: string, shapes: readonly Shape[]): Shape[] =>
  shapes.map((shape) => ({ ...shape, series }));

export const area = (points: readonly Point[], fill: string): Shape => ({ kind: "line", points, fill });

export const box = ([left, top]: Point, [right, bottom]: Point, fill: string): Shape =>
  area(
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
    fill,
  );

/** About the width of words, in pixels. */
export const widthOfWords = (words: string): number => words.length * fontSize * 0.52;

export const text = (
  at: Point,
  words: string,
  anchor: "start" | "middle" | "end" = "middle",
  colour = inks.dark,
): Shape => ({
  kind: "text",
  at,
  text: words,
  anchor,
  colour,
});

/** From one angle to another, in degrees clockwise from the top. */
export const arc = ([x, y]: Point, radius: number, from = 0, to = 360): Point[] =>
  Array.from({ length: 41 }, (_, index) => {
    const angle = ((from + ((to - from) * index) / 40) * Math.PI) / 180;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });

/** A measure between two points on one level or one above the other, with its words beside it. */
export function measure(a: Point, b: Point, words: string, side: 1 | -1 = 1): Shape[] {
  const isLevel = a[1] === b[1];
  const tick = ([x, y]: Point): Shape =>
    line(
      isLevel
        ? [
            [x, y - 3],
            [x, y + 3],
          ]
        : [
            [x - 3, y],
            [x + 3, y],
          ],
      { colour: inks.muted },
    );
  const [x, y] = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const label = isLevel ? text([x, y + 9 * side], words) : text([x + 6 * side, y], words, side > 0 ? "start" : "end");
  return [line([a, b], { colour: inks.muted }), tick(a), tick(b), label];
}
