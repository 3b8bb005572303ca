// Where a profile lies on the map.

/** In m, in the national grid (RD). */
export interface Position {
  readonly x: number;
  readonly y: number;
}

export interface LinePoint extends Position {
  readonly chainage: number;
}

/** The area for which the grid is defined. */
export const isInNationalGrid = ({ x, y }: Position): boolean =>
  x >= -7000 && x <= 300_000 && y >= 289_000 && y <= 629_000;

export const distanceBetween = (a: Position, b: Position): number => Math.hypot(a.x - b.x, a.y - b.y);

const mostPieces = 200;
const shortestPiece = 2;

/** Few enough points to keep with a case, and far enough apart to show a direction. */
export function thinnedLine(points: readonly LinePoint[]): LinePoint[] {
  const [first, last] = [points[0], points.at(-1)] as [LinePoint, LinePoint];
  const step = Math.max(Math.abs(last.chainage - first.chainage) / mostPieces, shortestPiece);
  const kept = [first];
  for (const point of points)
    if ([kept.at(-1) as LinePoint, last].every((other) => distanceBetween(point, other) >= step)) kept.push(point);
  return [...kept, last];
}

function between(a: LinePoint, b: LinePoint, share: number): LinePoint {
  const along = (key: keyof LinePoint): number => a[key] + share * (b[key] - a[key]);
  return { chainage: along("chainage"), x: along("x"), y: along("y") };
}

/** A point on each piece, at a share of it. The first and the last piece run on beyond the line. */
const onPieces = (line: readonly LinePoint[], shareOf: (a: LinePoint, b: LinePoint) => number): LinePoint[] =>
  line.slice(1).map((b, index) => {
    const a = line[index] as LinePoint;
    const [low, high] = [index === 0 ? -Infinity : 0, index === line.length - 2 ? Infinity : 1];
    return between(a, b, Math.min(Math.max(shareOf(a, b) || 0, low), high));
  });

const least = (points: readonly LinePoint[], measure: (point: LinePoint) => number): LinePoint =>
  points.reduce((a, b) => (measure(b) < measure(a) ? b : a));

export const nearestOn = (line: readonly LinePoint[], to: Position): LinePoint =>
  least(
    onPieces(line, (a, b) => ((to.x - a.x) * (b.x - a.x) + (to.y - a.y) * (b.y - a.y)) / distanceBetween(a, b) ** 2),
    (point) => distanceBetween(point, to),
  );

export const pointAt = (line: readonly LinePoint[], chainage: number): LinePoint =>
  least(
    onPieces(line, (a, b) => (chainage - a.chainage) / (b.chainage - a.chainage)),
    (point) => Math.abs(point.chainage - chainage),
  );
