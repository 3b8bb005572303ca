import type { Text } from "../../formula/language";
import { worded } from "../../formula/wording";
import { quoted, refusal } from "../../method/fault";
import { proposeLayers } from "../../method/ground/layers";
import { distanceBetween, nearestOn, pointAt } from "../../method/ground/line";
import { Profile } from "../../method/ground/profile";
import { furthestTest, mostSoundings, type Site, type Sounding } from "../../method/ground/site";
import { ground_level } from "../../method/hdd/bore-inputs";
import { roundedLayers } from "../site";
import type { Tell } from "../table/skipped";
import { readOptionalNumber } from "../value";
import type { ConeTest } from "./cone-test";
import type { NamedTest } from "./read";

// Gives cone tests their place along a profile. Chainages here are in the same measure as the ground's.

export type Ground = Pick<Site, "profile" | "line">;

/** Where its coordinates put a test, if it and the profile have them. */
export const chainageOf = ({ position }: ConeTest, { line }: Ground): number | undefined =>
  position && line && Number(nearestOn(line, position).chainage.toFixed(2));

/** How far a test lies from the line at this chainage, if coordinates tell. */
export const offsetOf = ({ position }: ConeTest, at: number, { line }: Ground): number | undefined =>
  position && line && Number(distanceBetween(pointAt(line, at), position).toFixed(1));

/** A test at its chainage. Its sand is classed under the profile's water level there, and rounded as it will be kept. */
export function soundingOf(name: string, test: ConeTest, at: number, ground: Ground): Sounding {
  const profile = new Profile(ground.profile);
  const level = test.datum === undefined ? readOptionalNumber(ground_level, test.groundLevel) : undefined;
  const water = profile.waterAt(at);
  const gws = water === undefined ? undefined : (level ?? profile.groundAt(at)) - water;
  const offset = offsetOf(test, at, ground);
  const layers = roundedLayers(proposeLayers(test.readings, test.predrilled, gws));
  return { name, chainage: at, ...(offset !== undefined && { offset }), level, layers };
}

const withinProfile = (profile: Ground["profile"], at: number): number =>
  Math.min(Math.max(at, profile[0]?.chainage ?? at), profile.at(-1)?.chainage ?? at);

/** From a test to the nearest point of the profile itself. */
function distanceOf(test: ConeTest, ground: Ground): number {
  const at = chainageOf(test, ground);
  if (at === undefined) return 0;
  return offsetOf(test, withinProfile(ground.profile, at), ground) as number;
}

/** Of the tests in a zip, those near enough to use: the nearest, where there are too many. The others are named. */
export function nearEnough(tests: readonly NamedTest[], ground: Ground, tell: Tell): NamedTest[] {
  const away = new Map(tests.map((each) => [each, distanceOf(each.test, ground)]));
  const distance = (each: NamedTest): number => away.get(each) as number;
  const near = tests.filter((each) => distance(each) <= furthestTest).sort((a, b) => distance(a) - distance(b));
  const kept = near.filter((each, index) => index < mostSoundings || chainageOf(each.test, ground) === undefined);
  const left = tests.filter((each) => !kept.includes(each));
  const named = left.map((each) => `${quoted(each.name)} (${Math.round(distance(each))} m)`).join(", ");
  if (kept.length === 0)
    throw refusal([
      `volgens de coördinaten te ver van het profiel: ${named}; toegestaan: ${furthestTest} m. Kloppen ze niet, geef dan zelf de metrering`,
      `by the coordinates too far from the profile: ${named}; allowed: ${furthestTest} m. If they are wrong, give the chainage yourself`,
    ]);
  if (left.length)
    tell([
      `Overgeslagen, want verder dan ${furthestTest} m van het profiel, of dan ${mostSoundings} andere: ${named}.`,
      `Skipped, since further from the profile than ${furthestTest} m, or than ${mostSoundings} others: ${named}.`,
    ]);
  return tests.filter((each) => kept.includes(each));
}

type Line = NonNullable<Ground["line"]>;

/** The bore and its crossings have chainages only, so they move with the line. */
function tellShift(before: Line, line: Line, tell: Tell): void {
  const ends = [before[0], before.at(-1)].map((point) => point?.chainage ?? 0);
  const shift = Math.max(...ends.map((at) => distanceBetween(pointAt(before, at), pointAt(line, at))));
  if (shift >= 1)
    tell([
      `Dezelfde metrering ligt in dit profiel tot ${Math.round(shift)} m van waar zij in het vorige lag. De intrede en de kruisingen houden hun metrering: controleer die.`,
      `The same chainage lies up to ${Math.round(shift)} m from where it lay in the previous profile. The entry and the crossings keep their chainages: check those.`,
    ]);
}

/** Keeps the tests that coordinates placed at their spots on the map, when a profile along another line comes. */
export function onNewLine(
  soundings: readonly Sounding[],
  before: Ground,
  { profile, line }: Ground,
  tell: Tell,
): Sounding[] {
  if (before.line && line) tellShift(before.line, line, tell);
  return soundings.map((sounding) => {
    const { name, chainage, offset } = sounding;
    if (offset === undefined || !before.line || !line) return sounding;
    const spot = pointAt(before.line, chainage);
    if (distanceBetween(spot, pointAt(line, chainage)) < 1) return sounding;
    const nearest = nearestOn(line, spot);
    // On which side of the old line it lay is not kept, so this is the furthest that it can be.
    const away = Number((offset + distanceBetween(spot, nearest)).toFixed(1));
    const fromProfile = offset + distanceBetween(spot, pointAt(line, withinProfile(profile, nearest.chainage)));
    if (fromProfile > furthestTest)
      throw refusal([
        `de sondering ${quoted(name)} ligt ${Math.round(fromProfile)} m van dit profiel; toegestaan: ${furthestTest} m. Haal haar eerst weg, of geef andere sonderingen`,
        `the test ${quoted(name)} lies ${Math.round(fromProfile)} m from this profile; allowed: ${furthestTest} m. Remove it first, or give other tests`,
      ]);
    const moved = { ...sounding, chainage: Number(nearest.chainage.toFixed(2)), offset: away };
    tell(placeOf(moved));
    return moved;
  });
}

export const placeOf = ({ name, chainage, offset = 0 }: Sounding): Text =>
  worded((n) => [
    `${name} ligt op metrering ${n(chainage)} m, ${n(offset, 1)} m van de lijn.`,
    `${name} lies at chainage ${n(chainage)} m, ${n(offset, 1)} m from the line.`,
  ]);
