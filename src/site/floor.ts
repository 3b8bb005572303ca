import type { Trial } from "../design/trial";
import { governingOutcome } from "../engine/calculate";
import type { Case } from "../engine/case";
import type { Language } from "../formula/language";
import { InputError } from "../method/fault";
import type { Site } from "../method/ground/site";
import { floor, floorRange, type Route } from "../method/hdd/route";
import { type Located, locatedBy } from "./locate";
import { alongRoute } from "./route";
import { type Bar, Screen } from "./screen";
import { asPart, type Work } from "./work";

/** A bore of which only the floor is open. */
export interface Design {
  /** On its site. */
  readonly base: Case;
  readonly route: Omit<Route, "floor">;
}

export interface FloorTrial extends Trial {
  readonly floor: number;
  /** Of one that passes. */
  readonly located?: Located;
  /** One that fails is left at its first failure, so a whole scan may find a higher one. */
  readonly unity: number;
}

/** Levels are counted in whole centimetres, to keep binary noise out of them. */
const perMetre = 100;
const fineStep = 10;

export const highestFloor = ({ route }: Design): number =>
  (Math.floor((floorRange(route).highest * perMetre) / fineStep + 1e-9) * fineStep) / perMetre;

/** From the top down, as deep as the route reaches and the soil is known. */
function levelsOf(design: Design, step: number): number[] {
  const { route, base } = design;
  const { soundings, layers } = base.site as Site;
  const known = [
    ...soundings.map(
      ({ level = route.level_in, layers: own }) => level - (own.findLast(({ type }) => type)?.bottom ?? 0),
    ),
    route.level_in - (layers.at(-1)?.bottom ?? 0),
  ];
  const lowest = Math.max(floorRange(route).lowest, Math.min(...known) + 0.05, floor.range.min as number);
  const top = Math.round(highestFloor(design) * perMetre);
  const bottom = Math.min(Math.ceil((lowest * perMetre) / fineStep) * fineStep, top);
  const count = Math.floor((top - bottom) / step) + 1;
  return [...new Set([...Array.from({ length: count }, (_, index) => top - index * step), bottom])];
}

export interface FloorOptions {
  readonly language: Language;
  readonly bar?: Bar;
  /** Only the answer is wanted: levels lie further apart, and one that fails where another did is passed over. */
  readonly isQuick?: boolean;
}

/** Tries floors from the top until one passes, and narrows that to 0.1 m. Deeper is not always better. */
export function* tryFloors(design: Design, { language, bar, isQuick }: FloorOptions): Work<FloorTrial[]> {
  const screen = new Screen(language, bar);
  const trials: FloorTrial[] = [];

  function* passesAt(centimetres: number): Work<boolean> {
    const level = centimetres / perMetre;
    try {
      const input = alongRoute(design.base, { ...design.route, floor: level }, language);
      if (isQuick && screen.failsAgain(input)) return false;
      const { survey, calculation, faults, passes } = yield* screen.judge(input);
      const unity = (calculation && governingOutcome(calculation)?.unity) ?? Infinity;
      trials.push({ floor: level, calculation, faults, passes, unity, located: survey && locatedBy(survey, language) });
      return passes;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      trials.push({ floor: level, faults: error.faults, passes: false, unity: Infinity });
      return false;
    }
  }

  const levels = levelsOf(design, isQuick ? 50 : 25);
  for (const [index, level] of levels.entries()) {
    const [done, next] = [index / levels.length, (index + 1) / levels.length];
    yield done;
    if (!(yield* asPart(passesAt(level), done, next))) continue;
    const failing = levels[index - 1] ?? level;
    for (let finer = Math.floor((failing - 1) / fineStep) * fineStep; finer > level; finer -= fineStep)
      if (yield* asPart(passesAt(finer), next, next)) break;
    break;
  }
  return trials.sort((a, b) => b.floor - a.floor);
}
