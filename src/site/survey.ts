import type { Case } from "../engine/case";
import type { Check } from "../engine/report";
import { validate } from "../engine/validate";
import { InputError, refusal } from "../method/fault";
import { governingCover, underCrossings } from "./cover";
import { Findings } from "./findings";
import type { Probe, Spot } from "./probe";
import { knownSpotsAt, refuseBadCover, refuseShortProfile, refuseUnfitSite } from "./refusals";
import { sampleOf, scan, visit } from "./scan";
import { shallowestOf, type Station, stationAt, stationsOf } from "./stations";
import type { Work } from "./work";
import { End, leastCoverInZone, type Proposal, type Zone, type ZoneKey, zoneKeys } from "./zones";

const mostRows = 200;

/** A zone that the user typed. One that a scan proposed is proposed anew. */
export function typedZone(base: Case, key: ZoneKey): number | undefined {
  const typed = base.input[key];
  if (typed === undefined || typed === base.site?.proposed[key]) return undefined;
  const faults = validate(base).faults.filter((fault) => fault.key === key);
  if (faults.length) throw new InputError(faults);
  return typed as number;
}

export interface SurveyOptions {
  /** Between the stations, in m. */
  readonly step?: number;
  /** A zone that is not typed. */
  readonly propose: (end: End) => Proposal;
  readonly decides?: (check: Check) => boolean;
}

/** One look along a bore: its zones, the stations that count, and what is found at those that are visited. */
export class Survey {
  readonly zones: readonly [Zone, Zone];
  /** The stretch whose mud pressure counts, by `x`. */
  readonly from: number;
  readonly to: number;
  readonly findings: Findings;
  /** Where the report's own required cover governs. */
  readonly cover?: Station;
  private readonly scanned: readonly Station[];
  /** These get a row whatever is found there. */
  private readonly fixed: readonly Station[];

  /** Throws an InputError for a bore that cannot be scanned. */
  constructor(
    readonly base: Case,
    readonly probe: Probe,
    { step, propose, decides }: SurveyOptions,
  ) {
    refuseUnfitSite(probe);
    const along = stationsOf(probe, step);
    const [entry, exit] = zoneKeys.map((key): Zone => {
      const [end, typed] = [new End(probe, along, key), typedZone(base, key)];
      return { end, ...(typed === undefined ? propose(end) : { length: typed }) };
    }) as [Zone, Zone];
    this.zones = [entry, exit];
    [this.from, this.to] = [entry.end.edgeOf(entry.length), exit.end.edgeOf(exit.length)];
    if (this.from > this.to)
      throw refusal([
        "de opvangzones beslaan samen de hele boring; maak ze korter",
        "the containment zones together take up the whole bore; shorten them",
      ]);

    const isInZone = (x: number): boolean => x < this.from || x > this.to;
    const edges = [this.from, this.to].map((x) => stationAt(probe, x));
    const all = [...along, ...edges].sort((a, b) => a.x - b.x);
    const outside = all.filter(({ x }) => !isInZone(x));
    this.scanned = all.filter(({ x, cover }) => !isInZone(x) || cover >= leastCoverInZone);
    refuseShortProfile(probe, this.scanned);
    refuseBadCover(all, outside);

    const { path } = probe;
    this.findings = new Findings(probe, isInZone, decides);
    this.cover = governingCover(probe, all);
    const isScanned = (from: number, to: number): boolean => this.scanned.some(({ x }) => x >= from && x <= to);
    this.fixed = [
      ...edges,
      ...[this.cover ?? [], shallowestOf(outside) ?? [], underCrossings(probe, all)].flat(),
      ...[
        path.lowest().x,
        ...path.pieces.map(({ x }) => x).filter((x) => !isInZone(x)),
        ...path.pieces
          .filter(({ x, length }, index) => probe.isBend[index] && !isScanned(x, x + length))
          .map((piece) => path.lowestIn(piece).x),
      ].map((x) => stationAt(probe, x)),
    ];
  }

  /** Visits some places, by chainage, and up to `count` stations. It finds nothing that a scan would not. */
  glance(chainages: readonly number[], count = 0): void {
    const { probe, findings, scanned } = this;
    const nearest = (at: number): Station[] => {
      const index = scanned.findIndex(({ chainage }) => chainage >= at);
      return index < 0 ? [] : scanned.slice(index, index + 1);
    };
    const bends = probe.path.pieces.flatMap(({ chainage }) => nearest(chainage));
    const more = count ? [...sampleOf(scanned, count), ...bends, ...this.fixed] : [];
    for (const { x } of [...chainages.flatMap(nearest), ...more]) visit(probe, findings, x);
  }

  *scan(stopsAtFailure = false): Work<void> {
    yield* scan(this.probe, this.scanned, this.findings, stopsAtFailure);
  }

  /** The spots that become rows, in order. */
  chosen(): Spot[] {
    const { probe, findings } = this;
    const worstAt = ({ x }: Station): Spot => {
      const highest = ({ unities }: Spot): number =>
        Math.max(...unities.filter((_, index) => probe.isScanned(probe.checks[index] as Check)));
      return knownSpotsAt(probe, x).reduce((a, b) => (highest(b) > highest(a) ? b : a));
    };
    const deciding = [
      ...findings.byCheck.flatMap(({ governing, unacceptable, nearestDike }) => [
        governing.spot,
        unacceptable.spot,
        nearestDike.spot,
      ]),
      ...findings.stiffest.map(({ spot }) => spot),
      ...findings.byCheck.flatMap(({ check, excess }) => (probe.hasReason(check) ? [excess.first, excess.last] : [])),
      probe.isGiven("head_level") ? undefined : findings.artesian.spot,
    ].filter((spot) => spot !== undefined);
    const taken = new Set(deciding.map(({ point }) => point.x));
    const fixed = this.fixed.filter(({ x }) => !taken.has(x)).map(worstAt);
    // These decide nothing, so they give way where a profile has more puddles than the table has rows.
    const inStretches = probe.stretches.flatMap((_, stretch) =>
      findings.byCheck.flatMap(({ inStretch }) => inStretch[stretch]?.spot ?? []),
    );
    const chosen = new Map<string, Spot>();
    for (const spot of [...deciding, ...fixed, ...inStretches])
      if (chosen.size < mostRows) chosen.set(`${spot.point.x} ${Object.values(spot.ground.values).join()}`, spot);
    return [...chosen.values()].sort((a, b) => a.point.x - b.point.x);
  }
}
