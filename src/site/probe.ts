import { type Case, withInputs } from "../engine/case";
import type { Check } from "../engine/report";
import { RowCalculator, type RowQuestion } from "../engine/row-calculator";
import type { Values } from "../engine/values";
import type { Site } from "../method/ground/site";
import { in_zone } from "../method/hdd/bore-inputs";
import { PathLine, type PathPoint } from "../method/hdd/path-line";
import { H_min } from "../method/pipe/inputs";
import { Columns } from "./columns";
import { type Ground, GroundAlong, leastCover } from "./ground";
import { pathIn } from "./route";
import { routeTablesOf } from "./route-tables";
import { protectedStretches, type Stretch } from "./stretches";
import { type Terrain, terrainOf } from "./terrain";

/** One way in which the ground may be at a point, with what the report makes of it outside any zone. */
export interface Spot {
  readonly point: PathPoint;
  readonly ground: Ground;
  readonly values: Values;
  /** In the order of the probe's checks. */
  readonly unities: readonly number[];
}

export const isMudCheck = ({ exempt }: Check): boolean => exempt?.quantity === in_zone;

const questions = new Map<string, RowQuestion>();

function questionOn(table: string): RowQuestion {
  // The safety zone of a gas pipe grows as its least cover shrinks, so this gives the widest.
  const assumed = { H_least: leastCover };
  if (!questions.has(table))
    questions.set(table, { table, place: "x", wanted: ["lambda", "R", "u", "p_column"], assumed });
  return questions.get(table) as RowQuestion;
}

/** What the report makes of a location at any point of a bore. */
export class Probe {
  readonly path: PathLine;
  readonly terrain: Terrain;
  readonly columns: Columns;
  readonly ground: GroundAlong;
  readonly stretches: readonly Stretch[];
  /** Those that are made per location, and that may apply. */
  readonly checks: readonly Check[];
  /** By the path's pieces. */
  readonly isBend: readonly boolean[];
  private readonly rows: RowCalculator;
  private readonly visited = new Map<number, Spot[]>();

  /** Throws an InputError where anything but the locations is wrong. */
  constructor(
    input: Case,
    readonly site: Site,
  ) {
    const { segments, locations, crossings } = routeTablesOf(input.report);
    this.rows = new RowCalculator(withInputs(input, { zone_in: 0, zone_out: 0 }), questionOn(locations));
    const { values, checks } = this.rows;
    this.checks = checks;
    this.isBend = values.placesIn(segments).map((part) => (part.get("Rv") ?? part.get("Rh")) !== undefined);
    this.path = pathIn(values, segments);
    this.terrain = terrainOf(site, values, crossings);
    this.columns = new Columns(site, this.terrain);
    this.ground = new GroundAlong(this.terrain, this.columns, this.value("Do"), this.value("R0"));
    this.stretches = protectedStretches(this.terrain, this.path.end.chainage);
  }

  value(key: string): number {
    return this.rows.values.number(key) as number;
  }

  isGiven(key: string): boolean {
    return this.rows.values.get(key) !== undefined;
  }

  /** Its criterion and its safety zone grow as the least cover shrinks. */
  get isGasAtDike(): boolean {
    return this.rows.values.get("medium") === "gas" && this.rows.values.get("flood_defence") === "ja";
  }

  /** The required cover does not hold everywhere, so its spot is found from the covers alone. */
  isScanned({ definition }: Check): boolean {
    return definition.key !== H_min.key;
  }

  /** Two probes on one site for which this is the same give the same spots. */
  get grounds(): string {
    const others = ["level_in", "alpha1", "groundwater_level", "traffic_elsewhere", "head_level", "H_min", "H_work"];
    return JSON.stringify([this.rows.grounds, this.terrain.crossings, others.map((key) => this.rows.values.get(key))]);
  }

  /** Whether a reason could accept an excess of this check here. */
  isAcceptable({ values }: Spot, { acceptance }: Check): boolean {
    return acceptance !== undefined && values.holds(acceptance.where);
  }

  hasReason({ acceptance }: Check): boolean {
    return acceptance !== undefined && this.rows.values.of(acceptance.reason) !== undefined;
  }

  /** Whether a check fails here, and is not accepted. */
  fails(spot: Spot, index: number): boolean {
    const check = this.checks[index] as Check;
    const isExceeded = (spot.unities[index] as number) > 1 && this.isScanned(check);
    return isExceeded && !(this.hasReason(check) && this.isAcceptable(spot, check));
  }

  coverAt(x: number): number {
    return this.ground.coverAt(this.path.at(x));
  }

  /** None where the soil is not known. A cover that is too small counts as the least one. */
  spotsAt(x: number): Spot[] {
    const known = this.visited.get(x);
    if (known) return known;
    const point = { ...this.path.at(x), x };
    const rowWith = this.rows.at(x);
    const spotIn = (ground: Ground): Spot => {
      const { values, unities } = rowWith(ground.values);
      return { point, ground, values, unities };
    };
    const spots = this.ground.at(point).map(spotIn);
    // The plastic zone in sand counts on sand as far as it reaches.
    const inSand = spots.filter(({ ground }) => ground.isAtAxis && ground.values.soil === "zand");
    for (const { ground, values } of inSand)
      spots.push(...this.ground.above(ground, point, values.number("Rp_max") ?? 0).map(spotIn));
    if (this.visited.size >= mostVisited) this.visited.clear();
    this.visited.set(x, spots);
    return spots;
  }
}

/** Enough for both zones, whose points the scan visits again. */
const mostVisited = 1500;
