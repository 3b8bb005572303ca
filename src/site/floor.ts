import { attempt, type Governing, governingOf, type Trial } from "../design/trial";
import { governingOutcome } from "../engine/calculate";
import { type Case, isBlankRow, withInputs } from "../engine/case";
import { soundResults } from "../engine/soundness";
import type { Language } from "../formula/language";
import { InputError } from "../method/fault";
import type { Site } from "../method/ground/site";
import { floor, floorRange, type Route, segmentsOf } from "../method/hdd/route";
import { locate, type Located } from "./locate";
import { Probe } from "./probe";
import { routeTablesOf } from "./route-tables";
import { asPart, type Work } from "./work";

/** The case along this route. Its locations no longer hold. */
export const alongRoute = (base: Case, route: Route, language: Language): Case => ({
  ...withInputs(base, { level_in: route.level_in, level_out: route.level_out, alpha1: route.alpha1 }),
  tables: { ...base.tables, [routeTablesOf(base.report).segments]: segmentsOf(route, language) },
});

/** The route that a case's path is, if it is one: two upward bends with a level floor between them. */
export function routeOf(input: Case): Route | undefined {
  const { report, tables } = input;
  const { segments } = routeTablesOf(report);
  const values = soundResults(input);
  const rows = (tables[segments] ?? []).filter((row) => !isBlankRow(row));
  const bends = rows.flatMap(({ Rv }, index) => (Rv === undefined ? [] : [{ R: Rv as number, index }]));
  const value = (key: string): number => Number(values.number(key)?.toFixed(2));
  const [down, up] = bends;
  const slope = down && values.placesIn(segments)[down.index]?.number("slope_end");
  const isRoute =
    bends.length === 2 &&
    bends.every(({ R }) => R > 0) &&
    rows.every(({ Rh }) => Rh === undefined) &&
    Math.abs(slope as number) < 0.1;
  if (!isRoute || !down || !up) return undefined;
  return {
    ...{
      span: value("L_horizontal"),
      level_in: value("level_in"),
      level_out: value("level_end"),
      floor: value("level_min"),
    },
    ...{ alpha1: value("alpha1"), alpha2: value("alpha2"), R1: down.R, R2: up.R },
  };
}

export interface FloorTrial extends Trial {
  readonly floor: number;
  /** Nothing where the bore cannot be located at this level. */
  readonly located?: Located;
  readonly unity: number;
}

export interface FloorSearch {
  /** From the highest floor down. */
  readonly trials: readonly FloorTrial[];
  readonly shallowest?: FloorTrial;
  /** What stops the floor from being 0.1 m higher. Where nothing passes, what is in the way of the best. */
  readonly governing: Governing;
}

const firstSamples = 12;
const mostTrials = 24;
/** Floors are whole decimetres. */
const perMetre = 10;

/** The level in between that is worth a trial next, if any: at the first pass, or else around the lowest unity check. */
function nextLevel(trials: readonly FloorTrial[]): number | undefined {
  const between = (a?: FloorTrial, b?: FloorTrial): number | undefined =>
    a && b && Math.round((a.floor - b.floor) * perMetre) > 1
      ? Math.round(((a.floor + b.floor) * perMetre) / 2)
      : undefined;
  const first = trials.findIndex(({ passes }) => passes);
  if (first >= 0) return between(trials[first - 1], trials[first]);
  const best = trials.reduce((a, b) => (b.unity < a.unity ? b : a));
  const [above, below] = [-1, 1].map((side) => trials[trials.indexOf(best) + side]);
  const isAboveWider = (above?.floor ?? best.floor) - best.floor > best.floor - (below?.floor ?? best.floor);
  return best.unity === Infinity ? undefined : isAboveWider ? between(above, best) : between(best, below);
}

/** Finds the shallowest floor that passes, with the ground and the soil where they are. Deeper is not always better. */
export function* searchFloor(
  base: Case,
  route: Omit<Route, "floor">,
  site: Site,
  language: Language,
): Work<FloorSearch> {
  const { highest, lowest } = floorRange(route);
  const top = Math.floor(highest * perMetre);
  // What is wrong at any level is an error, and no answer.
  new Probe(alongRoute(base, { ...route, floor: top / perMetre }, language), site);
  const known = [
    ...site.soundings.map(
      ({ level = route.level_in, layers }) => level - (layers.findLast(({ type }) => type)?.bottom ?? 0),
    ),
    route.level_in - (site.layers.at(-1)?.bottom ?? 0),
  ];
  const bottom = Math.min(
    Math.ceil(Math.max(lowest, Math.min(...known) + 0.05, floor.range.min as number) * perMetre),
    top,
  );
  const trials: FloorTrial[] = [];

  function* tryLevel(tenths: number): Work<void> {
    const level = tenths / perMetre;
    try {
      const work = locate(alongRoute(base, { ...route, floor: level }, language), site, language);
      const located = yield* asPart(work, trials.length / mostTrials, (trials.length + 1) / mostTrials);
      const trial = attempt(located.input);
      const unity = (trial.calculation && governingOutcome(trial.calculation)?.unity) ?? Infinity;
      trials.push({ ...trial, floor: level, located, unity });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      trials.push({ floor: level, faults: error.faults, passes: false, unity: Infinity });
    }
    trials.sort((a, b) => b.floor - a.floor);
  }

  const samples = Array.from({ length: firstSamples }, (_, index) =>
    Math.round(top + ((bottom - top) * index) / (firstSamples - 1)),
  );
  for (const tenths of new Set(samples)) yield* tryLevel(tenths);
  for (let next = nextLevel(trials); next !== undefined; next = nextLevel(trials)) {
    if (trials.length >= mostTrials && !trials.some(({ passes }) => passes)) break;
    yield* tryLevel(next);
  }

  const first = trials.findIndex(({ passes }) => passes);
  const decides =
    first >= 0 ? (trials[first - 1] ?? trials[first]) : trials.reduce((a, b) => (b.unity <= a.unity ? b : a));
  return { trials, shallowest: trials[first], governing: governingOf(decides as FloorTrial, language) };
}
