import type { Case } from "../engine/case";
import type { Check } from "../engine/report";
import { validate } from "../engine/validate";
import { InputError, refusal } from "../method/fault";
import type { Span } from "../method/ground/holes";
import { governingCover, underCrossings } from "./cover";
import { Findings } from "./findings";
import type { Probe, Spot } from "./probe";
import { knownSpotsAt, refuseBadCover, refuseShortProfile, refuseUnfitSite } from "./refusals";
import { sampleOf, scan, visit } from "./scan";
import { shallowestOf, type Station, stationAt, stationsOf } from "./stations";
import { liesIn } from "./terrain";
import type { Work } from "./work";
import { End, leastCoverInZone, type Proposal, type Zone, type ZoneKey, zoneKeys } from "./zones";

const mostRows = 200;
/** In m. Rows that lie closer show the same place. */
const samePlace = 0.1;
/** Unity checks that differ by less print alike, or one unit of the last place apart. */
const sameUnity = 0.0005;

/** A spot that is to become a row, unless a row at the same place serves as well. */
interface Candidate {
  readonly spot: Spot;
  isServedBy(other: Spot): boolean;
}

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
  /** These get a row whatever is found there, since the report reads their cover. */
  private readonly fixed: readonly Station[];
  /** These show the bore's shape, as a row near them does too. */
  private readonly landmarks: readonly Station[];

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
    const unscannedBends = path.pieces
      .filter(({ x, length }, index) => probe.isBend[index] && !isScanned(x, x + length))
      .map((piece) => stationAt(probe, path.lowestIn(piece).x));
    const shallowest = [outside, ...(probe.isGasAtDike ? [this.scanned] : [])].flatMap(
      (part) => shallowestOf(part) ?? [],
    );
    this.fixed = [this.cover ?? [], shallowest, underCrossings(probe, all), unscannedBends].flat();
    const shape = [path.lowest().x, ...path.pieces.map(({ x }) => x).filter((x) => !isInZone(x))];
    this.landmarks = [...edges, ...shape.map((x) => stationAt(probe, x))];
  }

  /** Visits some places, by chainage, and up to `count` stations. It finds nothing that a scan would not. */
  glance(chainages: readonly number[], count = 0): void {
    const { probe, findings, scanned } = this;
    const nearest = (at: number): Station[] => {
      const index = scanned.findIndex(({ chainage }) => chainage >= at);
      return index < 0 ? [] : scanned.slice(index, index + 1);
    };
    const bends = probe.path.pieces.flatMap(({ chainage }) => nearest(chainage));
    const more = count ? [...sampleOf(scanned, count), ...bends, ...this.fixed, ...this.landmarks] : [];
    for (const { x } of [...chainages.flatMap(nearest), ...more]) visit(probe, findings, x);
  }

  *scan(stopsAtFailure = false): Work<void> {
    yield* scan(this.probe, this.scanned, this.findings, stopsAtFailure);
  }

  /** The spot at which a check is highest. Another serves if the check is made there too, and is no more than `slack` lower. */
  private forCheck(spot: Spot | undefined, index: number, slack: number, stretch?: Span): Candidate[] {
    if (!spot) return [];
    const unity = spot.unities[index] as number;
    const isServedBy = ({ point, unities }: Spot): boolean => {
      const own = unities[index] as number;
      const counts = !this.findings.isInZone(point.x) && (!stretch || liesIn(stretch, point.chainage));
      return counts && own >= unity - slack && own > 1 === unity > 1;
    };
    return [{ spot, isServedBy }];
  }

  /** The spots that become rows, in order. */
  chosen(): Spot[] {
    const { probe, findings } = this;
    const worstAt = ({ x }: Station): Spot => {
      const highest = ({ unities }: Spot): number =>
        Math.max(...unities.filter((_, index) => probe.isScanned(probe.checks[index] as Check)));
      return knownSpotsAt(probe, x).reduce((a, b) => (highest(b) > highest(a) ? b : a));
    };
    const exact = [
      ...findings.byCheck.flatMap(({ unacceptable, nearestDike }) => [unacceptable.spot, nearestDike.spot]),
      ...findings.stiffest.map(({ spot }) => spot),
      ...findings.byCheck.flatMap(({ check, excess }) => (probe.hasReason(check) ? [excess.first, excess.last] : [])),
      probe.isGiven("head_level") ? undefined : findings.artesian.spot,
    ].flatMap((spot) => spot ?? []);
    const governing = findings.byCheck.flatMap(({ governing: { spot } }, index) => this.forCheck(spot, index, 0));
    const found = [...exact, ...governing.map(({ spot }) => spot)];
    const fixed = this.fixed.map((station) => found.find(({ point }) => point.x === station.x) ?? worstAt(station));
    const shown = this.landmarks.map((station) => ({ spot: worstAt(station), isServedBy: (): boolean => true }));
    // These and the landmarks decide nothing, so they give way where a profile has more puddles than the table has rows.
    const inStretches = probe.stretches.flatMap((stretch, place) =>
      findings.byCheck.flatMap(({ inStretch }, index) =>
        this.forCheck(inStretch[place]?.spot, index, sameUnity, stretch),
      ),
    );

    const chosen = new Map<string, Spot>();
    const add = (spot: Spot): unknown =>
      chosen.size < mostRows && chosen.set(`${spot.point.x} ${Object.values(spot.ground.values).join()}`, spot);
    [...exact, ...fixed].forEach(add);
    for (const { spot, isServedBy } of [...governing, ...inStretches, ...shown]) {
      const near = [...chosen.values()].filter(({ point }) => Math.abs(point.x - spot.point.x) < samePlace);
      if (!near.some(isServedBy)) add(spot);
    }
    return [...chosen.values()].sort((a, b) => a.point.x - b.point.x);
  }
}
