import { formatNumber, inBoth, type Text } from "../formula/language";
import { zone_in } from "../method/hdd/bore-inputs";
import { leastCover, type Probe } from "./probe";
import { stationsBetween } from "./scan";

export type Zones = Readonly<Record<"zone_in" | "zone_out", number>>;

const zoneStep = 0.5;

export function isUnderWater({ ground, path }: Probe, x: number): boolean {
  const { chainage } = path.at(x);
  return (ground.profile.waterAt(chainage) ?? -Infinity) > ground.profile.groundAt(chainage) + 0.001;
}

/** Whether the checks that a zone exempts from are met. */
function holdsMud(probe: Probe, x: number): boolean {
  const spots = probe.ground.coverAt(probe.path.at(x)) < leastCover ? [] : probe.spotsAt(x);
  return (
    spots.length > 0 &&
    spots.every(({ unities }) => probe.checks.every(({ exempt }, check) => !exempt || (unities[check] as number) <= 1))
  );
}

/**
 * The shortest zone, in half metres, beyond which the mud is held for as far as a zone can reach: not over 30 m, and not
 * to open water or the deepest point. Where it is not held even there, the zone ends where it first was, or else there.
 */
function shortestZone(probe: Probe, isEntry: boolean): number {
  const { x: length } = probe.path.end;
  const xAt = (distance: number): number => (isEntry ? distance : length - distance);
  const reach = Math.min(zone_in.range.max as number, xAt(probe.path.lowest().x), length / 2);
  const [from, to] = isEntry ? [0, reach] : [length - reach, length];
  const distances = stationsBetween(probe, from, to)
    .map(xAt)
    .sort((a, b) => a - b);
  const water = distances.find((distance) => isUnderWater(probe, xAt(distance)));
  const longest = Math.max(Math.floor((water === undefined ? reach : water - 0.01) / zoneStep) * zoneStep, 0);

  const edges = Array.from({ length: longest / zoneStep + 1 }, (_, index) => index * zoneStep);
  const tried = [...edges, ...distances.filter((distance) => distance < longest)].sort((a, b) => a - b);
  const held = tried.map((distance) => holdsMud(probe, xAt(distance)));
  const failing = held.at(-1)
    ? held.lastIndexOf(false)
    : held.includes(true)
      ? held.indexOf(true) - 1
      : held.length - 1;
  return edges.find((edge) => edge > (tried[failing] ?? -1)) ?? longest;
}

export const shortestZones = (probe: Probe): Zones => ({
  zone_in: shortestZone(probe, true),
  zone_out: shortestZone(probe, false),
});

export const shortestZonesLine = ({ zone_in, zone_out }: Zones): Text => {
  const [entry, exit] = [zone_in, zone_out].map((zone) => inBoth((language) => formatNumber(zone, language))) as [
    Text,
    Text,
  ];
  return [
    `Kortste opvangzones: ${entry[0]} m bij de intrede, ${exit[0]} m bij de uittrede.`,
    `Shortest containment zones: ${entry[1]} m at the entry, ${exit[1]} m at the exit.`,
  ];
};
