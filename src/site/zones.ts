import type { Text } from "../formula/language";
import { worded } from "../formula/wording";
import type { Span } from "../method/ground/holes";
import { coverOfAnyZone, zone_in } from "../method/hdd/bore-inputs";
import { leastCover } from "./ground";
import { isMudCheck, type Probe } from "./probe";
import { lastX, type Station, stationAt } from "./stations";
import { spansWhere, type Stretch } from "./stretches";
import { isRoadTraffic } from "./terrain";

export const zoneKeys = ["zone_in", "zone_out"] as const;
export type ZoneKey = (typeof zoneKeys)[number];
export type Zones = Readonly<Record<ZoneKey, number>>;

/** Shallower ends are dug up and relaid. */
export const leastCoverInZone = 1;

const zoneStep = 0.5;
/** Our own limit for a zone that is proposed. */
const usualLongest = 30;

const stepsShortOf = (distance: number): number => Math.max(Math.floor((distance - 0.01) / zoneStep) * zoneStep, 0);

export interface Proposal {
  readonly length: number;
  /** What it had to stop at, while the mud is not held there. */
  readonly stoppedAt?: Text;
}

/** One end of a bore, and how far a containment zone may reach from it. */
export class End {
  readonly name: Text;
  /** Nearest first. */
  private readonly stations: readonly Station[];
  /** Any zone may reach this far, so that an end inside a protected stretch fails its checks and is not refused. */
  private readonly allowance: number;
  private proposal?: Proposal;

  constructor(
    private readonly probe: Probe,
    stations: readonly Station[],
    readonly key: ZoneKey,
  ) {
    this.name = this.isEntry ? ["intrede", "entry"] : ["uittrede", "exit"];
    this.stations = this.isEntry ? stations : stations.toReversed();
    let length = 0;
    while (length < usualLongest && probe.coverAt(this.edgeOf(length)) < coverOfAnyZone) length += zoneStep;
    this.allowance = length;
  }

  private get isEntry(): boolean {
    return this.key === "zone_in";
  }

  private distanceTo(x: number): number {
    return this.isEntry ? x : this.probe.path.end.x - x;
  }

  /** The first `x` that a zone of this length leaves outside. */
  edgeOf(length: number): number {
    const x = this.isEntry ? Math.ceil(length * 1000 - 1e-6) : Math.floor(this.distanceTo(length) * 1000 + 1e-6);
    return Math.min(Math.max(x / 1000, 0), lastX(this.probe));
  }

  private spanOf(length: number): Span {
    const { path } = this.probe;
    const edge = path.at(this.edgeOf(length)).chainage;
    return this.isEntry ? { from: 0, to: edge } : { from: edge, to: path.end.chainage };
  }

  private distanceToStretch({ from, to }: Stretch): number {
    const { path } = this.probe;
    return this.distanceTo(path.xAt(Math.min(Math.max(this.isEntry ? from : to, 0), path.end.chainage)));
  }

  /** The longest zone that is proposed, and what stops it. */
  longest(): Required<Proposal> {
    const { path, stretches, terrain } = this.probe;
    const floor = path.lowest().level + 0.001;
    const deepest = this.stations.find(({ level }) => level <= floor) as Station;
    const third = terrain.crossings.length ? Math.floor(path.end.x / 3 / zoneStep) * zoneStep : 0;
    const limit = Math.min(Math.max(usualLongest, third), zone_in.range.max as number);
    const { length, stoppedAt } = [
      ...stretches.map((each) => ({ length: stepsShortOf(this.distanceToStretch(each)), stoppedAt: each.name })),
      {
        length: stepsShortOf(this.distanceTo(deepest.x)),
        stoppedAt: ["de grootste diepte", "the greatest depth"] as const,
      },
      { length: limit, stoppedAt: ["onze grens voor een voorgestelde zone", "our limit for a proposed zone"] as const },
    ].reduce((a, b) => (b.length < a.length ? b : a));
    return { length: Math.max(length, this.allowance), stoppedAt };
  }

  private holdsMud({ x, cover }: Station): boolean {
    const { probe } = this;
    const spots = cover < leastCover ? [] : probe.spotsAt(x);
    // An end that is dug up and relaid is exempt from the other checks too, so the zone may not stop within it.
    const isHeld = probe.checks.every(
      (check, index) =>
        !(isMudCheck(check) || cover < leastCoverInZone) || !spots.some((spot) => probe.fails(spot, index)),
    );
    return spots.length > 0 && isHeld;
  }

  /** The shortest zone, in half metres, beyond which the deciding mud checks hold, as far as a zone may reach. */
  shortest(): Proposal {
    return (this.proposal ??= this.searchShortest());
  }

  private searchShortest(): Proposal {
    const longest = this.longest();
    const holdsAt = (length: number): boolean => this.holdsMud(stationAt(this.probe, this.edgeOf(length)));
    if (!holdsAt(longest.length)) return longest;
    const within = this.stations.filter(({ x }) => this.distanceTo(x) < longest.length);
    const failing = within.findLast((station) => !this.holdsMud(station));
    let length = failing ? (Math.floor(this.distanceTo(failing.x) / zoneStep) + 1) * zoneStep : 0;
    while (!holdsAt(length)) length += zoneStep;
    return { length };
  }

  /** The protected stretches that a zone of this length reaches into. */
  hiddenBy(length: number): Stretch[] {
    if (length <= this.allowance) return [];
    return this.probe.stretches.filter((stretch) => this.distanceToStretch(stretch) < length - 0.001);
  }

  /** The graphs of road traffic that the profile gives above a zone. */
  trafficAbove(length: number): string[] {
    const { terrain } = this.probe;
    const isGiven = (graph: string): boolean =>
      spansWhere(terrain, this.spanOf(length), (at) => Number(terrain.profile.trafficAt(at) === graph)).length > 0;
    return terrain.profile.graphs().filter((graph) => isRoadTraffic(graph) && isGiven(graph));
  }
}

/** A zone as it is scanned with. */
export interface Zone extends Proposal {
  readonly end: End;
}

/** What the warning that names the zones adds. */
export const zoneNotes = (zones: readonly Zone[]): Text[] =>
  zones.flatMap(({ end, length, stoppedAt }): Text[] => {
    const [nl, en] = end.name;
    const graphs = end.trafficAbove(length);
    const notes: (Text | undefined | false)[] = [
      stoppedAt && [
        `De zone bij de ${nl} moest stoppen bij ${stoppedAt[0]}.`,
        `The zone at the ${en} had to stop at ${stoppedAt[1]}.`,
      ],
      graphs.length > 0 && [
        `Boven de zone bij de ${nl} geeft het profiel verkeer van grafiek ${graphs.join(" en ")}.`,
        `Above the zone at the ${en} the profile gives traffic of graph ${graphs.join(" and ")}.`,
      ],
    ];
    return notes.filter((note): note is Text => Boolean(note));
  });

export const zoneGaps = (zones: readonly Zone[]): Text[] =>
  zones.flatMap(({ end, length }) =>
    end
      .hiddenBy(length)
      .slice(0, 3)
      .map(({ name }) =>
        worded((n) => [
          `De opvangzone van ${n(length)} m bij de ${end.name[0]} reikt in een beschermde strook: ${name[0]}. Maak de zone korter.`,
          `The containment zone of ${n(length)} m at the ${end.name[1]} reaches into a protected stretch: ${name[1]}. Shorten the zone.`,
        ]),
      ),
  );

export const shortestZonesLine = ({ zone_in: entry, zone_out: exit }: Zones): Text =>
  worded((n) => [
    `Kortste opvangzones: ${n(entry)} m bij de intrede, ${n(exit)} m bij de uittrede.`,
    `Shortest containment zones: ${n(entry)} m at the entry, ${n(exit)} m at the exit.`,
  ]);
