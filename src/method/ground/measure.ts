import { type Measure, type ProfilePoint, type Site, toMillimetre } from "./site";

export const measureOf = ({ source_measure }: Site): Measure => source_measure ?? { entry: 0 };

export const fromEntry = ({ entry, reverse }: Measure, surveyed: number): number =>
  toMillimetre(reverse ? entry - surveyed : surveyed - entry);

export const asSurveyed = ({ entry, reverse }: Measure, chainage: number): number =>
  toMillimetre(reverse ? entry - chainage : entry + chainage);

export const isSameMeasure = (a: Measure, b: Measure): boolean => a.entry === b.entry && !a.reverse === !b.reverse;

/** The points from last to first. What holds up to the next point moves to the other end of its stretch. */
export function turned(points: readonly ProfilePoint[]): ProfilePoint[] {
  let held: string | undefined;
  const before = points.map(({ traffic }) => [held, (held = traffic ?? held)][0]);
  const isLast = (index: number): boolean => index === points.length - 1;
  return points
    .map(({ chainage, ground_level, water_level }, index): ProfilePoint => {
      // Ahead of the first graph that is given, none would be: there the heaviest is taken.
      const traffic = isLast(index) || before[index] !== before[index + 1] ? before[index] : undefined;
      const lapses = index > 0 && before[index] === undefined && before[index + 1] !== undefined;
      return {
        ...{ chainage, ground_level },
        ...(water_level !== undefined && { water_level }),
        ...((traffic || lapses) && { traffic: traffic ?? "I" }),
        ...(points[index - 1]?.no_data_after && { no_data_after: true }),
      };
    })
    .reverse();
}

/** The same ground, for a bore with another entry or direction. */
export function inMeasure(site: Site, measure: Measure): Site {
  const before = measureOf(site);
  if (isSameMeasure(before, measure)) return site;
  const moved = <T extends { chainage: number }>(item: T): T => ({
    ...item,
    chainage: fromEntry(measure, asSurveyed(before, item.chainage)),
  });
  return {
    ...site,
    profile: (!before.reverse === !measure.reverse ? site.profile : turned(site.profile)).map(moved),
    soundings: site.soundings.map(moved),
    line: site.line?.map(moved),
    source_measure: isSameMeasure(measure, { entry: 0 }) ? undefined : measure,
  };
}
