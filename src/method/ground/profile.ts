import type { ProfilePoint } from "./site";

/** The place of the last item whose key is at most `value`, or -1. */
export function lastAtMost<T>(items: readonly T[], keyOf: (item: T) => number, value: number): number {
  let [low, high] = [-1, items.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle] as T) <= value) low = middle;
    else high = middle;
  }
  return low;
}

const chainageOf = ({ chainage }: ProfilePoint): number => chainage;

/** Linear between the points, and level beyond them. */
function levelAt(
  points: readonly ProfilePoint[],
  key: "ground_level" | "water_level",
  chainage: number,
): number | undefined {
  const index = lastAtMost(points, chainageOf, chainage);
  const [before, after] = [points[index], points[index + 1]];
  if (!before || !after) return (before ?? after)?.[key];
  const share = (chainage - before.chainage) / (after.chainage - before.chainage);
  return (before[key] as number) + share * ((after[key] as number) - (before[key] as number));
}

/** Reads a ground profile at any chainage. */
export class Profile {
  readonly withWater: readonly ProfilePoint[];
  private readonly withTraffic: readonly ProfilePoint[];

  /** `withGround` are the points whose ground level counts. */
  constructor(
    readonly points: readonly ProfilePoint[],
    private readonly withGround = points,
  ) {
    this.withWater = points.filter(({ water_level }) => water_level !== undefined);
    this.withTraffic = points.filter(({ traffic }) => traffic !== undefined);
  }

  groundAt(chainage: number): number {
    return levelAt(this.withGround, "ground_level", chainage) as number;
  }

  waterAt(chainage: number): number | undefined {
    return levelAt(this.withWater, "water_level", chainage);
  }

  /** Beyond the points that give a water level, it is only carried on. */
  givesWaterAt(chainage: number): boolean {
    return chainage >= (this.withWater[0]?.chainage ?? NaN) && chainage <= (this.withWater.at(-1)?.chainage ?? NaN);
  }

  graphs(): string[] {
    return [...new Set(this.withTraffic.map(({ traffic }) => traffic as string))].sort();
  }

  trafficAt(chainage: number): string | undefined {
    return this.withTraffic[lastAtMost(this.withTraffic, chainageOf, chainage)]?.traffic;
  }
}
