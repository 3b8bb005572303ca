import type { Values } from "../engine/values";
import { heightsOf, type Span } from "../method/ground/holes";
import { Profile } from "../method/ground/profile";
import type { ProfilePoint, Site } from "../method/ground/site";
import { floodDefenceKind } from "../method/hdd/crossing";
import { reach } from "../method/hdd/path";
import { traffic } from "../method/pipe/inputs";

/** A row of the report's crossings, with its defaults. */
export interface Crossing extends Span {
  readonly name: string;
  readonly kind: string;
  readonly H_min?: number;
  readonly traffic?: string;
  readonly water_level?: number;
  readonly bed_level?: number;
  /** Its protected stretch, where that is known. */
  readonly guard: Span;
}

export function crossingOf(row: Values): Crossing {
  const [from, to] = [row.number("from"), row.number("to")] as [number, number];
  return {
    ...{ name: row.name as string, kind: row.get("kind") as string, from, to },
    H_min: row.number("H_min"),
    traffic: row.get("traffic") as string | undefined,
    water_level: row.number("water_level"),
    bed_level: row.number("bed_level"),
    guard: { from: row.number("guard_from") ?? from, to: row.number("guard_to") ?? to },
  };
}

/** What holds where neither the profile nor a crossing says. */
export interface Elsewhere {
  readonly water_level?: number;
  readonly traffic?: string;
}

const heaviestFirst = (traffic.options ?? []).map(({ value }) => value as string);
export const isHeavier = (a: string, b: string): boolean => heaviestFirst.indexOf(a) < heaviestFirst.indexOf(b);
export const isRoadTraffic = (graph: string): boolean => graph === "I" || graph === "II";
const assumedTraffic = "I";

export const liesIn = ({ from, to }: Span, chainage: number): boolean => chainage >= from && chainage <= to;
export const overlap = (a: Span, b: Span): boolean => a.from <= b.to && b.from <= a.to;

interface Bed extends Span {
  readonly level: number;
}

/** A bed stops just short of a crossing that adjoins it, or the cover under that one would be taken from the bed. */
function bedsOf(crossings: readonly Crossing[]): Bed[] {
  const clearance = (edge: number, side: keyof Span): number =>
    crossings.some((other) => other.bed_level === undefined && Math.abs(other[side] - edge) <= reach)
      ? reach + 0.002
      : 0;
  return crossings.flatMap(({ from, to, bed_level: level }) =>
    level === undefined ? [] : { from: from + clearance(from, "to"), to: to - clearance(to, "from"), level },
  );
}

/** The ground, the water and the traffic along a bore: the profile, with what the crossings put in its place. */
export class Terrain {
  readonly profile: Profile;
  private readonly beds: readonly Bed[];

  constructor(
    points: readonly ProfilePoint[],
    readonly crossings: readonly Crossing[],
    private readonly elsewhere: Elsewhere,
  ) {
    this.profile = profileOf(points);
    this.beds = bedsOf(crossings);
  }

  groundAt(chainage: number): number {
    let level = this.profile.groundAt(chainage);
    for (const bed of this.beds) if (liesIn(bed, chainage)) level = Math.min(level, bed.level);
    return level;
  }

  markedWaterAt(chainage: number): number | undefined {
    let level: number | undefined;
    for (const crossing of this.crossings)
      if (crossing.water_level !== undefined && liesIn(crossing, chainage))
        level = Math.max(level ?? -Infinity, crossing.water_level);
    return level;
  }

  waterAt(chainage: number): number | undefined {
    const { profile, elsewhere } = this;
    const beyondProfile = profile.givesWaterAt(chainage) ? undefined : elsewhere.water_level;
    return this.markedWaterAt(chainage) ?? beyondProfile ?? profile.waterAt(chainage);
  }

  /** Below 0 where the ground is dry. */
  waterDepthAt(chainage: number): number {
    return (this.waterAt(chainage) ?? -Infinity) - this.groundAt(chainage);
  }

  /** Nothing where it is not given. */
  givenTrafficAt(chainage: number): string | undefined {
    const own = this.profile.trafficAt(chainage) ?? this.elsewhere.traffic;
    const graphs = this.crossings.filter((each) => liesIn(each, chainage)).map((each) => each.traffic ?? own);
    const heavier = (a?: string, b?: string): string | undefined =>
      isHeavier(b ?? assumedTraffic, a ?? assumedTraffic) ? b : a;
    return graphs.length ? graphs.reduce(heavier) : own;
  }

  trafficAt(chainage: number): string {
    return this.givenTrafficAt(chainage) ?? assumedTraffic;
  }

  /** To the nearest toe of a flood defence, and 0 between its toes. */
  distanceToDike(chainage: number): number {
    const dikes = this.crossings.filter(({ kind }) => kind === floodDefenceKind);
    return Math.min(...dikes.map(({ from, to }) => Math.max(from - chainage, chainage - to, 0)));
  }

  /** Both ends of a span, and each chainage in it at which anything may bend or jump, in order. */
  breaksIn(span: Span): number[] {
    const edges = [...this.crossings.flatMap((each) => [each, each.guard]), ...this.beds].flatMap(({ from, to }) => [
      from,
      to,
    ]);
    const all = [span.from, span.to, ...edges].concat(this.profile.points.map(({ chainage }) => chainage));
    return [...new Set(all.filter((chainage) => liesIn(span, chainage)))].sort((a, b) => a - b);
  }
}

/** With the crossings and the fallbacks of a case. Crossings that are not filled in yet are left out. */
export const terrainOf = ({ profile }: Site, values: Values, crossings: string): Terrain =>
  new Terrain(
    profile,
    values
      .placesIn(crossings)
      .map(crossingOf)
      .filter(({ from, to }) => to > from),
    {
      water_level: values.number("groundwater_level"),
      traffic: values.get("traffic_elsewhere") as string | undefined,
    },
  );

const profiles = new WeakMap<object, Profile>();

/** A search reads one profile for hundreds of trials. */
function profileOf(points: readonly ProfilePoint[]): Profile {
  if (!profiles.has(points)) profiles.set(points, new Profile(points, heightsOf(points).points));
  return profiles.get(points) as Profile;
}
