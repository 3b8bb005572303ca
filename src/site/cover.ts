import type { Probe } from "./probe";
import { betweenCovers, shallowestOf, type Station } from "./stations";
import { liesIn } from "./terrain";

/** Where each crossing has its least cover. */
export const underCrossings = ({ terrain }: Probe, stations: readonly Station[]): Station[] =>
  terrain.crossings.flatMap(
    (crossing) => shallowestOf(stations.filter(({ chainage }) => liesIn(crossing, chainage))) ?? [],
  );

/**
 * Where the report's own required cover governs. The ends of any bore are shallow, so it holds in each protected stretch,
 * at the greatest cover, and at each local minimum between the first and the last point that reach it.
 */
export function governingCover(probe: Probe, stations: readonly Station[]): Station | undefined {
  if (!probe.isGiven("H_min")) return undefined;
  const buried = betweenCovers(stations, probe.value("H_min"));
  const isDip = ({ cover }: Station, index: number): boolean =>
    cover <= (buried[index - 1]?.cover ?? -Infinity) && cover <= (buried[index + 1]?.cover ?? -Infinity);
  return shallowestOf([
    ...stations.filter(({ chainage }) => probe.stretches.some((stretch) => liesIn(stretch, chainage))),
    ...buried.filter(isDip),
    stations.reduce((a, b) => (b.cover > a.cover ? b : a)),
  ]);
}
