import type { ProfilePoint } from "./site";

// Where a profile has no heights. All these limits are our own.

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A shorter stretch without heights is no hole. */
export const longestSkip = 3;
const mostStepsSkipped = 4;
const leastJump = 0.2;
const noise = 1e-6;

/** The step of an evenly sampled profile, such as one from a height map. */
function evenStep(points: readonly ProfilePoint[]): number | undefined {
  if (points.length < 20) return undefined;
  const steps = Float64Array.from(points.slice(1), ({ chainage }, index) => chainage - (points[index]?.chainage ?? 0));
  const median = steps.sort()[steps.length >> 1] as number;
  const near = steps.filter((step) => Math.abs(step - median) <= 0.1 * median + noise);
  return median > 0 && near.length >= 0.8 * steps.length ? median : undefined;
}

/** Some programs write 0 where they have no height. */
function zeroRuns(points: readonly ProfilePoint[]): ProfilePoint[][] {
  const isJump = (index: number): boolean => Math.abs(points[index]?.ground_level ?? 0) >= leastJump - noise;
  const runs: ProfilePoint[][] = [];
  for (let first = 0; first < points.length;) {
    let end = first;
    while (points[end]?.ground_level === 0) end++;
    if (end > first && isJump(first - 1) && isJump(end)) runs.push(points.slice(first, end));
    first = end + 1;
  }
  return runs;
}

export interface Heights {
  /** Those whose ground level counts. */
  readonly points: readonly ProfilePoint[];
  /** The runs of zeros that are passed over. */
  readonly zeros: readonly Span[];
  readonly holes: readonly Span[];
}

function examined(all: readonly ProfilePoint[]): Heights {
  const step = evenStep(all);
  const runs = step ? zeroRuns(all) : [];
  const skipped = new Set(runs.flat());
  const points = all.filter((point) => !skipped.has(point));
  const holes = points.flatMap(({ chainage: from, no_data_after }, index) => {
    const to = points[index + 1]?.chainage ?? from;
    const skipsSteps = step !== undefined && to - from > mostStepsSkipped * step + noise;
    return to - from > longestSkip + noise && (no_data_after || skipsSteps) ? [{ from, to }] : [];
  });
  const zeros = runs.map((run) => ({ from: run[0]?.chainage as number, to: run.at(-1)?.chainage as number }));
  return { points, zeros, holes };
}

const known = new WeakMap<object, Heights>();

export function heightsOf(points: readonly ProfilePoint[]): Heights {
  if (!known.has(points)) known.set(points, examined(points));
  return known.get(points) as Heights;
}

/** The parts of a span that none of the others cover. */
export const uncovered = (span: Span, others: readonly Span[]): Span[] =>
  others.reduce<Span[]>(
    (parts, other) =>
      parts
        .flatMap(({ from, to }) => [
          { from, to: Math.min(to, other.from) },
          { from: Math.max(from, other.to), to },
        ])
        .filter(({ from, to }) => to > from),
    [span],
  );
