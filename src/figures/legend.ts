import { box, type Point, type Shape, text, widthOfWords } from "./figure";

const lineHeight = 15;

export interface LegendEntry {
  readonly name: string;
  /** Draws what the entry stands for, 20 pixels wide, from this point on. */
  sample(at: Point): Shape[];
}

export const swatch = (name: string, colour: string): LegendEntry => ({
  name,
  sample: ([x, y]) => [box([x + 6, y - 4], [x + 20, y + 4], colour)],
});

/** Each name once, on as many lines between `left` and `right` as they need. */
export function legendOf(
  entries: readonly LegendEntry[],
  left: number,
  right: number,
): { height: number; shapesFrom(level: number): Shape[] } {
  let [x, y] = [left, 0];
  const placed = [...new Map(entries.map((entry) => [entry.name, entry])).values()].map((entry) => {
    const needed = 38 + widthOfWords(entry.name);
    if (x > left && x + needed > right) [x, y] = [left, y + lineHeight];
    x += needed;
    return { ...entry, x: x - needed, y };
  });
  return {
    height: y + lineHeight,
    shapesFrom: (level) =>
      placed.flatMap(({ name, sample, x: a, y: b }) => [
        ...sample([a, level + b]),
        text([a + 24, level + b], name, "start"),
      ]),
  };
}
