import { type Case, withInputs } from "../engine/case";
import { formatNumber, inBoth, type Language, say, type Text } from "../formula/language";
import { refusal } from "../method/fault";
import { type Site, toMillimetre } from "../method/ground/site";
import { leastCover, Probe, type Spot } from "./probe";
import { routeTablesOf } from "./route-tables";
import { doubtsAbout, rowOf } from "./rows";
import { knownSpotsAt, scan, type Scan, stationsBetween } from "./scan";
import type { Work } from "./work";
import { isUnderWater, shortestZones, type Zones } from "./zones";

export interface Located {
  /** With its locations, its zones and its site. */
  readonly input: Case;
  /** As typed, or else the shortest. */
  readonly zones: Zones;
  /** The shortest that the mud needs, whatever was typed. */
  readonly shortest: Zones;
  readonly notes: readonly string[];
}

const zoneKeys = ["zone_in", "zone_out"] as const;

function refuseUnfitSite({ profile, soundings, layers }: Site): void {
  if (profile.length < 2) throw refusal(["geef eerst een maaiveldprofiel", "give a ground profile first"]);
  if (soundings.length + layers.length === 0)
    throw refusal(["geef eerst een sondering of eigen lagen", "give a cone test or layers of your own first"]);
}

function refuseShortProfile({ path, ground }: Probe, from: number, to: number): void {
  const { points } = ground.profile;
  const ends = [points[0]?.chainage, points.at(-1)?.chainage, path.at(from).chainage, path.at(to).chainage] as number[];
  if ((ends[0] as number) <= (ends[2] as number) + 0.01 && (ends[1] as number) >= (ends[3] as number) - 0.01) return;
  throw refusal(
    inBoth((language) => {
      const [a, b, c, d] = ends.map((end) => formatNumber(end, language, 2));
      const text: Text = [
        `het profiel loopt van ${a} tot ${b} m, maar moet van ${c} tot ${d} m reiken; de metrering telt vanaf de intrede`,
        `the profile runs from ${a} to ${b} m, but must reach from ${c} to ${d} m; the chainage counts from the entry`,
      ];
      return say(text, language);
    }),
  );
}

/** Of the ways in which the ground may be at one point, the one with the highest unity check. */
const worstOf = (spots: readonly Spot[]): Spot =>
  spots.reduce((a, b) => (Math.max(...b.unities) > Math.max(...a.unities) ? b : a));

function chosenSpots(probe: Probe, found: Scan, from: number, to: number): Spot[] {
  const { path } = probe;
  const at = (x: number): Spot =>
    worstOf(knownSpotsAt(probe, Math.min(toMillimetre(x), Math.floor(path.end.x * 1000) / 1000)));
  const isInZone = (x: number): boolean => x < from || x > to;
  const ends = path.pieces.map(({ x }) => x).filter((x) => !isInZone(x));
  const inZones = path.pieces
    .filter((_, index) => probe.isBend[index] && !found.stiffest[index])
    .map((piece) => path.lowestIn(piece).x);
  // A row there makes the report say that a zone cannot reach under open water.
  const flooded = [stationsBetween(probe, 0, from), stationsBetween(probe, to, path.end.x)].flatMap(
    (stations) =>
      stations.find((x) => isInZone(x) && isUnderWater(probe, x) && probe.ground.coverAt(path.at(x)) >= leastCover) ??
      [],
  );
  const governing = [...found.governing, found.shallowest, ...found.stiffest.filter((spot) => spot !== undefined)];
  const others = [from, to, ...ends, path.lowest().x, ...inZones, ...flooded].map(at);

  const chosen = new Map<string, Spot>();
  for (const spot of [...governing, ...others]) {
    const { column, values } = spot.ground;
    chosen.set(`${spot.point.x} ${column.chainage} ${column.name} ${values.gws}`, spot);
  }
  return [...chosen.values()].sort((a, b) => a.point.x - b.point.x);
}

function levelNotes({ path, ground }: Probe, language: Language): string[] {
  return [path.at(0), path.end].flatMap(({ chainage, level }, index) => {
    const own = ground.profile.groundAt(chainage);
    const [a, b] = [level, own].map((value) => formatNumber(value, language, 2));
    const text: Text = [
      `Bij de ${index ? "uittrede" : "intrede"} ligt het tracé op ${a} m NAP, maar het profiel op ${b} m NAP.`,
      `At the ${index ? "exit" : "entry"} the path lies at ${a} m NAP, but the profile at ${b} m NAP.`,
    ];
    return Math.abs(level - own) > 0.5 ? [say(text, language)] : [];
  });
}

/** Chooses a bore's locations so that they give the same highest unity checks as a scan of the whole bore between its zones. */
export function* locate(base: Case, site: Site, language: Language): Work<Located> {
  const { locations } = routeTablesOf(base.report);
  refuseUnfitSite(site);
  const blanks = zoneKeys.filter((key) => base.input[key] === undefined || base.input[key] === site.proposed[key]);
  const probe = new Probe(base, site);
  const shortest = shortestZones(probe);
  const proposed = Object.fromEntries(blanks.map((key) => [key, shortest[key]]));
  const [from, fromExit] = zoneKeys.map((key) => proposed[key] ?? probe.value(key)) as [number, number];
  const to = Math.floor((probe.path.end.x - fromExit) * 1000 + 1e-6) / 1000;
  if (to <= from)
    throw refusal([
      "de opvangzones beslaan samen de hele boring; maak ze korter",
      "the containment zones together take up the whole bore; shorten them",
    ]);
  refuseShortProfile(probe, from, to);

  const spots = chosenSpots(probe, yield* scan(probe, from, to), from, to);
  const names = spots.map((_, index) => `L${index + 1}`);
  const doubts = new Map<string, string[]>();
  spots.forEach((spot, index) => {
    for (const doubt of doubtsAbout(probe, spot, language))
      doubts.set(doubt, [...(doubts.get(doubt) ?? []), names[index] as string]);
  });
  const files = site.soundings
    .map(({ name, chainage }) => `${name} (${formatNumber(chainage, language)} m)`)
    .join("; ");
  const input: Case = {
    ...withInputs(base, { ...proposed, scan_from: from, scan_to: to, cpt_file: files || undefined }),
    tables: {
      ...base.tables,
      [locations]: spots.map((spot, index) => rowOf(probe, spot, names[index] as string, language)),
    },
    site: { ...site, proposed },
  };
  const everywhere = say(["Alle locaties", "All locations"], language);
  const listed = [...doubts].map(
    ([doubt, where]) => `${where.length === names.length ? everywhere : where.join(", ")}: ${doubt}.`,
  );
  return {
    input,
    zones: { zone_in: from, zone_out: fromExit },
    shortest,
    notes: [...levelNotes(probe, language), ...listed],
  };
}
