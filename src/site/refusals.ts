import { worded, type Wording } from "../formula/wording";
import { InputError, refusal } from "../method/fault";
import { furthestTest, type Site } from "../method/ground/site";
import { zone_in } from "../method/hdd/bore-inputs";
import type { PathPoint } from "../method/hdd/path-line";
import { H } from "../method/pipe/inputs";
import { leastCover } from "./ground";
import type { Probe, Spot } from "./probe";
import { betweenCovers, shallowestOf, type Station } from "./stations";
import { spansWhere } from "./stretches";

// What keeps a bore from being scanned at all. The distances are our own plausibility limits.

const leastWater = 0.5;

const longestZone = zone_in.range.max as number;

const shortProfile = (first: number, last: number, from: number, to?: number): InputError =>
  refusal(
    worded((n) => [
      `het profiel loopt van ${n(first)} tot ${n(last)} m, maar moet van ${n(from)} ${to === undefined ? "m tot de uittrede" : `tot ${n(to)} m`} reiken, geteld vanaf de intrede; verleng het. Begint de boring elders in het profiel, geef dan de metrering van de intrede (--entry) en de richting (--reverse)`,
      `the profile runs from ${n(first)} to ${n(last)} m, but must reach from ${n(from)} ${to === undefined ? "m to the exit" : `to ${n(to)} m`}, counted from the entry; extend it. If the bore starts elsewhere in the profile, give the entry's chainage (--entry) and the direction (--reverse)`,
    ]),
  );

export function refuseEmptySite({ profile, soundings, layers }: Site): void {
  if (profile.length < 2) throw refusal(["geef eerst een maaiveldprofiel", "give a ground profile first"]);
  const [first, last] = [profile[0]?.chainage, profile.at(-1)?.chainage] as [number, number];
  // Before the crossings and the tests are blamed for lying beyond the bore.
  if (first > longestZone || last <= 0) throw shortProfile(first, last, 0);
  if (soundings.length + layers.length === 0)
    throw refusal(["geef eerst een sondering of eigen lagen", "give a cone test or layers of your own first"]);
}

/** What is wrong at any depth of the bore. */
export function refuseUnfitSite({ site, terrain, path }: Probe): void {
  const length = path.end.chainage;
  const far = site.soundings.find(({ chainage }) => chainage < -furthestTest || chainage > length + furthestTest);
  if (far)
    throw refusal(
      worded((n) => [
        `sondering ${far.name}: metrering ${n(far.chainage)} m ligt meer dan ${furthestTest} m buiten de boring, die van 0 tot ${n(length)} m loopt; de metrering telt vanaf de intrede`,
        `cone test ${far.name}: chainage ${n(far.chainage)} m lies more than ${furthestTest} m beyond the bore, which runs from 0 to ${n(length)} m; the chainage counts from the entry`,
      ]),
    );
  const ends = [
    [0, "intrede", "entry"],
    [length, "uittrede", "exit"],
  ] as const;
  const flooded = ends.flatMap(([chainage, nl, en]) => {
    const [ground, water = -Infinity] = [terrain.groundAt(chainage), terrain.waterAt(chainage)];
    if (water <= ground + 0.001) return [];
    const text = worded((n) => [
      `bij de ${nl} staat het water, op ${n(water)} m NAP, boven het maaiveld, op ${n(ground)} m NAP; geef daar de grondwaterstand, of leg de ${nl} op het land`,
      `at the ${en} the water, at ${n(water)} m NAP, stands above the ground, at ${n(ground)} m NAP; give the groundwater level there, or put the ${en} on land`,
    ]);
    return { text };
  });
  if (flooded.length) throw new InputError(flooded);

  for (const { name, kind, bed_level: bed, ...span } of terrain.crossings) {
    if (kind !== "water" || bed === undefined) continue;
    const top = terrain.breaksIn(span).reduce((most, at) => Math.max(most, terrain.profile.groundAt(at)), -Infinity);
    if (bed > top)
      throw refusal(
        worded((n) => [
          `kruising ${name}: bodemhoogte (bed_level): ${n(bed)} m NAP ligt boven het profiel; toegestaan: ten hoogste ${n(top)} m NAP. Ontbreekt een minteken, of is het een diepte?`,
          `crossing ${name}: bed level (bed_level): ${n(bed)} m NAP lies above the profile; allowed: at most ${n(top)} m NAP. Is a minus sign missing, or is it a depth?`,
        ]),
      );
  }

  const dry = terrain.crossings.find(
    (crossing) =>
      crossing.kind === "water" &&
      // With both its levels typed, a shallow ditch is meant.
      (crossing.bed_level === undefined || crossing.water_level === undefined) &&
      spansWhere(terrain, crossing, (at) => terrain.waterDepthAt(at) - leastWater + 1e-3).length === 0,
  );
  if (dry)
    throw refusal(
      worded((n) => [
        `kruising ${dry.name}: het profiel geeft hier nergens ${n(leastWater)} m water, en een hoogtebestand heeft onder water niets; vul het waterpeil (water_level) en de bodemhoogte (bed_level) in`,
        `crossing ${dry.name}: the profile nowhere has ${n(leastWater)} m of water here, and a height map holds nothing under water; type its water level (water_level) and its bed level (bed_level)`,
      ]),
    );
}

function faultAt({ x, chainage, level }: PathPoint, problem: Wording): InputError {
  return refusal(
    worded((n) => [
      `op metrering ${n(chainage)} m (x = ${n(x)} m, as op ${n(level)} m NAP): ${problem(n)[0]}`,
      `at chainage ${n(chainage)} m (x = ${n(x)} m, axis at ${n(level)} m NAP): ${problem(n)[1]}`,
    ]),
  );
}

/** `scanned` are the stations that get checks. */
export function refuseShortProfile({ terrain }: Probe, scanned: readonly Station[]): void {
  const { points } = terrain.profile;
  const [first, last, from, to] = [points[0], points.at(-1), scanned[0], scanned.at(-1)].map(
    (point) => point?.chainage as number,
  ) as [number, number, number, number];
  if (first > from + 0.01 || last < to - 0.01) throw shortProfile(first, last, from, to);
}

export function refuseBadCover(all: readonly Station[], outsideZones: readonly Station[]): void {
  const exposed = shallowestOf(betweenCovers(all));
  if (exposed && exposed.cover < leastCover)
    throw faultAt(exposed, (n) => [
      `de leiding komt uit de grond: de dekking is ${n(exposed.cover)} m; toegestaan: ten minste ${n(leastCover)} m`,
      `the pipe comes out of the ground: the cover is ${n(exposed.cover)} m; allowed: at least ${n(leastCover)} m`,
    ]);
  const highest = H.range.max as number;
  const bad = [shallowestOf(outsideZones), ...all.filter(({ cover }) => cover > highest)].find(
    (station) => station && (station.cover < leastCover || station.cover > highest),
  );
  if (bad)
    throw faultAt(bad, (n) => [
      `de dekking is ${n(bad.cover)} m; toegestaan: ${n(leastCover)} t/m ${highest} m, buiten de opvangzones`,
      `the cover is ${n(bad.cover)} m; allowed: ${n(leastCover)} to ${highest} m, outside the containment zones`,
    ]);
}

/** Throws where the soil is not known. */
export function knownSpotsAt(probe: Probe, x: number): Spot[] {
  const spots = probe.spotsAt(x);
  if (spots.length > 0) return spots;
  throw faultAt(probe.path.at(x), () => [
    "de grond is zo diep niet bekend; boor ondieper, of geef een diepere sondering of eigen lagen",
    "the soil is not known that deep; drill less deep, or give a deeper cone test or layers of your own",
  ]);
}
