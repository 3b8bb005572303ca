import { box, fontSize, type Point, type Shape, text, widthOfWords } from "./figure";

export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

const overlap = (a: Frame, b: Frame): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export function frameOf(points: readonly Point[]): Frame {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

/** Puts words in a frame, and never one over another. */
export class Labels {
  private readonly taken: Frame[] = [];

  /** White behind the words that stand on a coloured area. */
  readonly backings: Shape[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly coloured: readonly Frame[],
  ) {}

  /** Keeps words off a marker. */
  avoid([x, y]: Point): void {
    this.taken.push({ left: x - 3, right: x + 3, top: y - 3, bottom: y + 3 });
  }

  /** At the first free one of the `drops` below the point. Nothing where none is free. */
  place([x, y]: Point, words: string, drops: readonly number[], colour?: string): Shape[] {
    const { frame, taken } = this;
    const half = widthOfWords(words) / 2 + 2;
    const middle = Math.min(Math.max(x, frame.left + half), frame.right - half);
    const free = drops
      .map((drop): Frame => {
        const top = y + drop - fontSize / 2;
        return { left: middle - half, right: middle + half, top, bottom: top + fontSize };
      })
      .find((own) => own.top >= frame.top && own.bottom <= frame.bottom && !taken.some((other) => overlap(own, other)));
    if (!free) return [];
    taken.push(free);
    if (this.coloured.some((other) => overlap(free, other)))
      this.backings.push(box([free.left, free.top], [free.right, free.bottom], "#FFFFFF"));
    return [text([middle, free.top + fontSize / 2], words, "middle", colour)];
  }
}
