import { formatNumber, inBoth, say, type Text } from "../formula/language";
import { type InputError, refusal } from "../method/fault";
import { toMillimetre } from "../method/ground/site";
import type { PathPoint } from "../method/hdd/path-line";
import { H } from "../method/pipe/inputs";
import { leastCover, type Probe, type Spot } from "./probe";
import type { Work } from "./work";

const longestStep = 0.5;
/** Around a change of layer, and around a steep peak, the scan narrows down to this. */
const shortestStep = 0.0025;
const pointsPerReport = 500;

export function faultAt(
  { x, chainage, level }: PathPoint,
  problem: (shown: (value: number) => string) => Text,
): InputError {
  return refusal(
    inBoth((language) => {
      const n = (value: number): string => formatNumber(value, language, 2);
      const place: Text = [
        `op metrering ${n(chainage)} m (x = ${n(x)} m, as op ${n(level)} m NAP)`,
        `at chainage ${n(chainage)} m (x = ${n(x)} m, axis at ${n(level)} m NAP)`,
      ];
      return `${say(place, language)}: ${say(problem(n), language)}`;
    }),
  );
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

/** Both ends, a point every 0.5 m, and every break in the profile, the path and the choice of tests. */
export function stationsBetween({ path, ground }: Probe, from: number, to: number): number[] {
  const steps = Math.max(Math.ceil((to - from) / longestStep), 1);
  const [first, last] = [path.at(from).chainage, path.at(to).chainage];
  const breaks = [...ground.profile.points, ...ground.tests].flatMap(({ chainage }, index, all) => {
    if (chainage < first || chainage > last) return [];
    const x = path.xAt(chainage);
    // A wall has a level on either side.
    return chainage === all[index + 1]?.chainage ? [x - 0.001, x + 0.001] : [x];
  });
  const all = [
    ...Array.from({ length: steps + 1 }, (_, index) => from + ((to - from) * index) / steps),
    ...path.pieces.flatMap((piece) => [piece.x, path.turningPoint(piece) ?? piece.x]),
  ];
  const within = all.concat(breaks).map((x) => Math.min(Math.max(toMillimetre(x), from), to));
  return [...new Set(within)].sort((a, b) => a - b);
}

export interface Scan {
  /** Per check of the probe, the spot with its highest unity check. */
  readonly governing: readonly Spot[];
  readonly shallowest: Spot;
  /** Per piece of the path, the spot with the stiffest bedding, if it is a bend that the scan touches. */
  readonly stiffest: readonly (Spot | undefined)[];
}

interface Station {
  readonly x: number;
  readonly spots: readonly Spot[];
}

const sameGround = ({ ground: a, R }: Spot, other?: Spot): boolean =>
  a.layer === other?.ground.layer &&
  a.values.arching === other.ground.values.arching &&
  a.values.traffic === other.ground.values.traffic &&
  R === other.R;

function refuseBadCover(probe: Probe, stations: readonly number[]): void {
  const covers = stations.map((x) => probe.ground.coverAt(probe.path.at(x)));
  const highest = H.range.max as number;
  const excess = covers.map((cover) => Math.max(leastCover - cover, cover - highest));
  const worst = excess.reduce((a, b) => Math.max(a, b));
  if (worst <= 0) return;
  const place = excess.indexOf(worst);
  throw faultAt(probe.path.at(stations[place] as number), (n) => [
    `de dekking is ${n(covers[place] as number)} m; toegestaan: ${n(leastCover)} t/m ${highest} m, buiten de opvangzones`,
    `the cover is ${n(covers[place] as number)} m; allowed: ${n(leastCover)} to ${highest} m, outside the containment zones`,
  ]);
}

/** Checks the bore from `from` to `to`. Throws an InputError that names the spot where it cannot. */
export function* scan(probe: Probe, from: number, to: number): Work<Scan> {
  const { pieces } = probe.path;
  const stations = stationsBetween(probe, from, to);
  refuseBadCover(probe, stations);
  const governing: Spot[] = [];
  const stiffest: (Spot | undefined)[] = [];
  let shallowest: Spot | undefined;

  function visit(x: number): Station {
    const spots = knownSpotsAt(probe, x);
    for (const spot of spots) {
      // On a tie the earlier spot stays, which at one point is that of the nearest test.
      spot.unities.forEach((unity, check) => {
        if (unity > (governing[check]?.unities[check] ?? -Infinity)) governing[check] = spot;
      });
      if (spot.ground.H < (shallowest?.ground.H ?? Infinity)) shallowest = spot;
      if (spot.lambda === undefined) continue;
      pieces.forEach((piece, index) => {
        const touches = probe.isBend[index] && x >= piece.x - 0.01 && x <= piece.x + piece.length + 0.01;
        if (touches && (spot.lambda as number) > (stiffest[index]?.lambda ?? 0)) stiffest[index] = spot;
      });
    }
    return { x, spots };
  }

  /** A check that is near its highest so far, and that changes by more than 1% of that. */
  const isSteepPeak = (a: Spot, b: Spot): boolean =>
    a.unities.some((own, check) => {
      const [other, highest] = [b.unities[check] as number, governing[check]?.unities[check] as number];
      return Math.max(own, other) > 0.9 * highest && Math.abs(own - other) > 0.01 * highest;
    });

  function narrow(a: Station, b: Station, isDue: (a: Station, b: Station) => boolean): void {
    if (b.x - a.x < shortestStep || !isDue(a, b)) return;
    const middle = visit(toMillimetre((a.x + b.x) / 2));
    narrow(a, middle, isDue);
    narrow(middle, b, isDue);
  }

  const counterpart = ({ ground }: Spot, { spots }: Station): Spot | undefined =>
    spots.find(
      (spot) =>
        spot.ground.column === ground.column &&
        (ground.water_level !== undefined || spot.ground.values.gws === ground.values.gws),
    );
  const differs = (a: Station, b: Station): boolean =>
    a.spots.length !== b.spots.length ||
    a.spots.some((spot) => {
      const other = counterpart(spot, b);
      return !sameGround(spot, other) || isSteepPeak(spot, other as Spot);
    });

  // A first look every few metres, so that "near its highest" means something from the start.
  const stride = Math.ceil(stations.length / 50);
  for (let index = 0; index < stations.length; index += stride) visit(stations[index] as number);
  let before: Station | undefined;
  for (const [index, x] of stations.entries()) {
    const station = visit(x);
    if (before) narrow(before, station, differs);
    before = station;
    if (index % pointsPerReport === 0) yield index / stations.length;
  }
  return { governing, stiffest, shallowest: shallowest as Spot };
}
