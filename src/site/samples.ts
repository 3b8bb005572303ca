import type { Case } from "../engine/case";
import type { Values } from "../engine/values";
import { probeOf } from "./locate";
import type { Probe, Spot } from "./probe";
import { isScanned, isStale } from "./release";
import { routeTablesOf } from "./route-tables";
import { stationAt } from "./stations";
import { leastCoverInZone } from "./zones";

// A case keeps only the rows that its scan chose. To draw and describe the whole scan, it is sampled again.

const evenSteps = 160;

export interface Sample {
  readonly chainage: number;
  readonly isInZone: boolean;
  /** Each way in which the ground may be there. */
  readonly spots: readonly Spot[];
}

export interface Samples {
  readonly probe: Probe;
  readonly along: readonly Sample[];
}

/** At even steps, at the rows, which hold the peaks, and at the cone tests. Nothing without a scan that still holds. */
export function samplesOf(input: Case, values: Values): Samples | undefined {
  if (!isScanned(input) || isStale(input)) return undefined;
  const probe = probeOf(input);
  const { path, columns } = probe;
  const [from, to] = [values.number("scan_from"), values.number("scan_to")] as [number, number];
  const places = [
    ...Array.from({ length: evenSteps + 1 }, (_, index) => (path.end.x * index) / evenSteps),
    ...values.placesIn(routeTablesOf(input.report).locations).map((row) => row.number("x") as number),
    ...columns.tests
      .filter(({ chainage }) => chainage > 0 && chainage < path.end.chainage)
      .flatMap(({ chainage }) => [-0.002, 0.002].map((aside) => path.xAt(chainage) + aside)),
  ];
  const along = [...new Set([from, to, ...places])]
    .sort((a, b) => a - b)
    .map((x) => stationAt(probe, x))
    .map((station) => ({ ...station, isInZone: station.x < from || station.x > to }))
    .filter(({ isInZone, cover }) => !isInZone || cover >= leastCoverInZone)
    .map(({ x, chainage, isInZone }) => ({ chainage, isInZone, spots: probe.spotsAt(x) }));
  return { probe, along };
}

/** The names of the cone tests that gave soil to the scan. Typed layers have no name. */
export const columnsUsed = ({ along }: Samples): Set<string | undefined> =>
  new Set(
    along
      .flatMap(({ spots }) => spots)
      .flatMap(({ ground: { column } }) => [column, column.continuedBy ?? column].map(({ name }) => name)),
  );

/** Each graph of traffic that the scan met, however short its stretch. */
export function graphsMet({ probe: { terrain }, along }: Samples): string[] {
  const breaks = terrain.breaksIn({ from: along[0]?.chainage ?? 0, to: along.at(-1)?.chainage ?? 0 });
  return [...new Set(breaks.slice(1).map((to, index) => terrain.trafficAt((to + (breaks[index] as number)) / 2)))];
}
