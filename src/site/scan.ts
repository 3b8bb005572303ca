import { toMillimetre } from "../method/ground/site";
import type { Findings } from "./findings";
import type { Probe, Spot } from "./probe";
import { knownSpotsAt } from "./refusals";
import type { Station } from "./stations";
import type { Work } from "./work";

/** Around a change of layer, and around a steep peak, the scan narrows down to this. */
const shortestStep = 0.0025;
const stationsPerReport = 250;
const firstLook = 50;
/** A stretch between two stations that is longer is not scanned: it lies in a zone, under little cover. */
const longestStep = 0.26;

interface Visit {
  readonly x: number;
  readonly spots: readonly Spot[];
}

const isSameGround = ({ ground: a, values }: Spot, { ground: b, values: other }: Spot): boolean =>
  a.column.name === b.column.name &&
  a.layer.type === b.layer.type &&
  a.layer.scale === b.layer.scale &&
  a.layer.isAssumed === b.layer.isAssumed &&
  a.values.arching === b.values.arching &&
  a.values.traffic === b.values.traffic &&
  (a.water_level !== undefined || a.values.gws === b.values.gws) &&
  values.get("R") === other.get("R");

export function visit(probe: Probe, findings: Findings, x: number): Visit {
  const spots = knownSpotsAt(probe, x);
  for (const spot of spots) findings.add(spot);
  return { x, spots };
}

/** A few stations, evenly spread. */
export function sampleOf(stations: readonly Station[], count: number): Station[] {
  const stride = Math.ceil(stations.length / count);
  return stations.filter((_, index) => index % stride === 0);
}

/** Visits the stations, and narrows between them. Throws an InputError that names a spot which cannot be checked. */
export function* scan(
  probe: Probe,
  stations: readonly Station[],
  findings: Findings,
  stopsAtFailure = false,
): Work<void> {
  /** A check that is near its highest so far, and that changes by more than 1% of that. */
  const isSteepPeak = (a: Spot, b: Spot): boolean =>
    findings.byCheck.some(({ isMud, governing: { score } }, index) => {
      const [own, other] = [a.unities[index], b.unities[index]] as [number, number];
      const counts = score > 0 && !(isMud && (findings.isInZone(a.point.x) || findings.isInZone(b.point.x)));
      return counts && Math.max(own, other) > 0.9 * score && Math.abs(own - other) > 0.01 * score;
    });

  const differs = (a: Visit, b: Visit): boolean =>
    a.spots.length !== b.spots.length ||
    a.spots.some((spot) => {
      const other = b.spots.find((each) => isSameGround(spot, each));
      return !other || isSteepPeak(spot, other);
    });

  function narrow(a: Visit, b: Visit): void {
    if (b.x - a.x < shortestStep || !differs(a, b)) return;
    const middle = visit(probe, findings, toMillimetre((a.x + b.x) / 2));
    narrow(a, middle);
    narrow(middle, b);
  }

  // So that "near its highest" means something from the start.
  for (const { x } of sampleOf(stations, firstLook)) visit(probe, findings, x);

  let before: Visit | undefined;
  for (const [index, { x }] of stations.entries()) {
    if (stopsAtFailure && findings.failure) return;
    const own = visit(probe, findings, x);
    if (before && x - before.x < longestStep) narrow(before, own);
    before = own;
    if (index % stationsPerReport === 0) yield index / stations.length;
  }
}
