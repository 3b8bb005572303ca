import type { Span } from "../method/ground/holes";
import { toMillimetre } from "../method/ground/site";
import { coverOfAnyZone } from "../method/hdd/bore-inputs";
import type { PathPoint } from "../method/hdd/path-line";
import type { Probe } from "./probe";

/** A point at which a bore is looked at. */
export interface Station extends PathPoint {
  readonly cover: number;
}

export const scanStep = 0.25;

export const lastX = ({ path }: Probe): number => Math.floor(path.end.x * 1000 + 1e-6) / 1000;

/** A row's `x` is a whole number of millimetres. */
export function stationAt(probe: Probe, anywhere: number): Station {
  const x = Math.min(Math.max(toMillimetre(anywhere), 0), lastX(probe));
  const point = probe.path.at(x);
  return { x, chainage: point.chainage, level: point.level, cover: probe.ground.coverAt(point) };
}

/** In m. Over so short a stretch, the checks follow the cover and the water. */
const shortStretch = 0.1;
const mostInStretch = 4;

/** The `x` of these chainages. Of many within a short stretch, those with the least and the most cover and water. */
function extremesAmong(probe: Probe, chainages: readonly number[]): number[] {
  const stretches = new Map<number, number[]>();
  for (const chainage of chainages) {
    const index = Math.floor(chainage / shortStretch);
    if (!stretches.get(index)?.push(chainage)) stretches.set(index, [chainage]);
  }
  return [...stretches.values()].flatMap((own) => {
    const places = own.map((chainage) => probe.path.xAt(chainage));
    if (own.length <= mostInStretch) return places;
    const covers = places.map((x) => stationAt(probe, x).cover);
    const waters = own.map((chainage) => probe.terrain.waterDepthAt(chainage));
    return [covers, waters].flatMap((values) =>
      [Math.min, Math.max].map((pick) => places[values.indexOf(values.reduce((a, b) => pick(a, b)))] as number),
    );
  });
}

/** Every `step` from the entry, and every break in the terrain, the path and the choice of tests, in order. */
export function stationsOf(probe: Probe, step = scanStep): Station[] {
  const { path, terrain, columns, stretches } = probe;
  const span: Span = { from: 0, to: path.end.chainage };
  const { points } = terrain.profile;
  const jumps = [
    ...points.filter(({ chainage }, index) => chainage === points[index + 1]?.chainage),
    ...points.filter(({ traffic }, index) => traffic !== undefined && traffic !== points[index - 1]?.traffic),
    ...columns.tests,
  ]
    .map(({ chainage }) => chainage)
    .concat([...terrain.crossings, ...stretches].flatMap(({ from, to }) => [from, to]))
    .filter((chainage) => chainage > span.from && chainage < span.to);
  const all = [
    ...Array.from({ length: Math.ceil(path.end.x / step) + 1 }, (_, index) => index * step),
    ...path.pieces.flatMap((piece) => [piece.x, path.turningPoint(piece) ?? piece.x]),
    // A jump has a value on either side.
    ...jumps.flatMap((chainage) => [-0.001, 0.001].map((aside) => path.xAt(chainage) + aside)),
    ...jumps.map((chainage) => path.xAt(chainage)),
  ].concat(extremesAmong(probe, terrain.breaksIn(span)));
  const end = lastX(probe);
  return [...new Set(all.map((x) => Math.min(Math.max(toMillimetre(x), 0), end)))]
    .sort((a, b) => a - b)
    .map((x) => stationAt(probe, x));
}

/** From the first to the last station that has a cover. */
export function betweenCovers(stations: readonly Station[], cover = coverOfAnyZone): Station[] {
  const has = (station: Station): boolean => station.cover >= cover;
  return stations.slice(Math.max(stations.findIndex(has), 0), stations.findLastIndex(has) + 1);
}

export const shallowestOf = (stations: readonly Station[]): Station | undefined =>
  stations.reduce<Station | undefined>((least, next) => (least && least.cover <= next.cover ? least : next), undefined);
