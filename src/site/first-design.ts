import type { Case } from "../engine/case";
import type { Language } from "../formula/language";
import type { Site } from "../method/ground/site";
import type { Route } from "../method/hdd/route";
import { tryFloors } from "./floor";
import { locate } from "./locate";
import { alongRoute, completeRoute } from "./route";
import { nearestOf, soundDesign } from "./search";
import { asPart, type Work } from "./work";

/** The route of a first design: the case's entry angle at both ends, and the radius of its rollers in both bends. */
export function firstRoute({ input }: Case, span: number, site: Site): Route {
  const [angle, radius] = [input.alpha1, input.Rr] as number[];
  return completeRoute({ span, alpha1: angle, alpha2: angle, R1: radius, R2: radius }, site, false);
}

/** The bore at its shallowest floor that passes, or else at the one that comes nearest. */
export function* firstDesign(base: Case, span: number, site: Site, language: Language): Work<Case> {
  const design = soundDesign(base, firstRoute(base, span, site), site, language);
  const trials = yield* asPart(tryFloors(design, { language }), 0, 0.9);
  const best = trials.find(({ passes }) => passes) ?? nearestOf(trials);
  if (best.located) return best.located.input;
  const along = alongRoute(design.base, { ...design.route, floor: best.floor }, language);
  return (yield* asPart(locate(along, site, language), 0.9, 1)).input;
}
