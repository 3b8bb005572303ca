/** A load in kN, spread evenly over a rectangle at the surface. `x` and `y` are its centre, in m. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly width: number;
  readonly load: number;
}

interface Point {
  readonly x: number;
  readonly y: number;
  readonly pressure: number;
}

/** The pressure under a corner of an a by b rectangle, per unit of pressure on it. Odd in both a and b. */
function corner(a: number, b: number, z: number): number {
  const ratio = (a * b) / Math.sqrt(a * a + b * b + z * z);
  return (Math.atan(ratio / z) + ratio * z * (1 / (a * a + z * z) + 1 / (b * b + z * z))) / (2 * Math.PI);
}

/** In kPa, at depth z under the point (x, y). */
export function pressureAt(patches: readonly Patch[], x: number, y: number, z: number): number {
  let total = 0;
  for (const patch of patches) {
    const near = patch.x - x - patch.length / 2;
    const far = near + patch.length;
    const left = patch.y - y - patch.width / 2;
    const right = left + patch.width;
    const toRight = corner(far, right, z) - corner(near, right, z);
    // Under the middle of a sleeper both halves are alike.
    const toLeft = patch.y === y ? -toRight : corner(far, left, z) - corner(near, left, z);
    total += (patch.load / (patch.length * patch.width)) * (toRight - toLeft);
  }
  return total;
}

/** Under a point load the pressure curves downward only within this share of the depth, so a peak lies that near a load. */
const reach = 0.65;
/** A sample half a grid step off a peak has at least this share of it. */
const sampledShare = 0.7;
const finestStep = 1 / 1024;

/** The highest pressure at depth z, anywhere or only along the line y = 0. */
export function highestPressure(patches: readonly Patch[], z: number, onlyAlong: boolean): number {
  const at = (x: number, y: number): Point => ({ x, y, pressure: pressureAt(patches, x, y, z) });
  // The pressure is smooth on the scale of the depth, so this grid passes over no peak.
  const spacing = z / 2;
  const indexes = (centre: number, size: number): number[] => {
    const [first, last] = [-1, 1].map((side) => Math.round((centre + side * (size / 2 + reach * z)) / spacing)) as [
      number,
      number,
    ];
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  };
  const samples = new Map<string, Point & { i: number; j: number }>();
  for (const { x, y, length, width } of patches) {
    for (const i of indexes(x, length)) {
      for (const j of onlyAlong ? [0] : indexes(y, width)) {
        if (!samples.has(`${i} ${j}`)) samples.set(`${i} ${j}`, Object.assign(at(i * spacing, j * spacing), { i, j }));
      }
    }
  }

  const directions: [number, number][] = onlyAlong
    ? [
        [1, 0],
        [-1, 0],
      ]
    : [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ];
  function climbed(start: Point): number {
    let top = start;
    for (let step = spacing / 2; step > finestStep * z;) {
      const from = top;
      for (const [dx, dy] of directions) {
        const next = at(from.x + dx * step, from.y + dy * step);
        if (next.pressure > top.pressure * (1 + 1e-9)) top = next;
      }
      if (top === from) step /= 2;
    }
    return top.pressure;
  }

  const all = [...samples.values()];
  const highest = all.reduce((most, { pressure }) => Math.max(most, pressure), 0);
  const isPeak = ({ i, j, pressure }: (typeof all)[number]): boolean =>
    pressure >= sampledShare * highest &&
    directions.every(([di, dj]) => pressure >= (samples.get(`${i + di} ${j + dj}`)?.pressure ?? 0));
  return all.filter(isPeak).reduce((most, peak) => Math.max(most, climbed(peak)), highest);
}
