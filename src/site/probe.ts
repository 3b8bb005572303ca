import type { Case } from "../engine/case";
import type { Check } from "../engine/report";
import { RowCalculator } from "../engine/row-calculator";
import type { Site } from "../method/ground/site";
import { PathLine, type PathPoint } from "../method/hdd/path-line";
import { H } from "../method/pipe/inputs";
import { type Ground, GroundAlong } from "./ground";
import { routeTablesOf } from "./route-tables";

/** One way in which the ground may be at a point, with what the report makes of it. */
export interface Spot {
  readonly point: PathPoint;
  readonly ground: Ground;
  /** In the order of the probe's checks. */
  readonly unities: readonly number[];
  /** In a bend. The stiffest spot gives its segment the highest pull force. */
  readonly lambda?: number;
  readonly R?: number;
}

export const leastCover = H.range.min as number;

/** What the report makes of a location at any point of a bore. */
export class Probe {
  readonly path: PathLine;
  readonly ground: GroundAlong;
  /** Those that are made per location, and that apply. */
  readonly checks: readonly Check[];
  /** By the path's pieces. */
  readonly isBend: readonly boolean[];
  private readonly rows: RowCalculator;

  /** Throws an InputError where anything but the locations is wrong. */
  constructor(input: Case, site: Site) {
    const { segments, locations } = routeTablesOf(input.report);
    this.rows = new RowCalculator(input, locations, ["lambda", "R"]);
    this.checks = this.rows.checks;
    const parts = this.rows.values.placesIn(segments);
    this.isBend = parts.map((part) => (part.get("Rv") ?? part.get("Rh")) !== undefined);
    this.path = new PathLine(
      this.value("level_in"),
      this.value("alpha1"),
      parts.map((part) => ({ length: part.number("length") as number, Rv: part.number("Rv") })),
    );
    this.ground = new GroundAlong(site, this.value("Do"), this.value("R0"));
  }

  value(key: string): number {
    return this.rows.values.number(key) as number;
  }

  /** None where the soil is not known. A cover that is too small counts as the least one. */
  spotsAt(x: number): Spot[] {
    const point = { ...this.path.at(x), x };
    return this.ground.at(point, leastCover).map((ground) => {
      const { values, unities } = this.rows.calculate(ground.values);
      return { point, ground, unities, lambda: values.number("lambda"), R: values.number("R") };
    });
  }
}
