import type { Case } from "../engine/case";
import { type Check, type Line, rowsOf } from "../engine/report";
import { soundResults } from "../engine/soundness";
import { validate } from "../engine/validate";
import { unityOf } from "../engine/verdict";
import type { Frame } from "../formula/frame";
import { namesIn, type Value } from "../formula/tree";
import { InputError } from "../method/fault";
import type { Site } from "../method/ground/site";
import { PathLine, type PathPoint } from "../method/hdd/path-line";
import { H } from "../method/pipe/inputs";
import { segments } from "../reports/drilling/any-path/path";
import { locations } from "../reports/drilling/common/inputs";
import { type Ground, GroundAlong } from "./ground";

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

/** Calculates single locations by the report's own lines, without the rest of a case, which is the same for them all. */
export class Probe {
  readonly path: PathLine;
  readonly ground: GroundAlong;
  /** Those that are made per location, and that apply. */
  readonly checks: readonly Check[];
  private readonly frame: Frame;
  private readonly lines: readonly Line[];
  private readonly slots = new Map<string, number>();

  /** Throws an InputError where anything but the locations is wrong. */
  constructor(
    readonly input: Case,
    site: Site,
  ) {
    const { report } = input;
    const bare = { ...input, tables: { ...input.tables, [locations]: [] } };
    const faults = validate(bare).faults.filter(({ key }) => key !== locations);
    if (faults.length) throw new InputError(faults);
    this.frame = soundResults(bare);
    this.checks = report.resolvedChecks.filter(({ table, when }) => table === locations && when.run(this.frame));

    const needed = new Set([
      `${locations}.lambda`,
      ...this.checks.flatMap(({ values, limit }) => [
        ...values.map(({ variable }) => variable.name),
        ...namesIn(limit.tree),
      ]),
    ]);
    for (const { name, formula } of report.lines.toReversed())
      if (needed.has(name)) namesIn(formula.tree).forEach((each) => needed.add(each));
    this.lines = report.lines.filter(({ name, table }) => table === locations && needed.has(name));
    for (const { name, table, slot } of report.variables.all())
      if (table === locations) this.slots.set(name.slice(table.length + 1), slot.index);

    const parts = rowsOf(report, this.frame, segments).map((row) => {
      const [length, Rv, Rh] = ["length", "Rv", "Rh"].map(
        (key) => row[report.variables.get(key, segments).slot.index] as number | undefined,
      );
      return { length: length as number, Rv, isBend: (Rv ?? Rh) !== undefined };
    });
    this.isBend = parts.map(({ isBend }) => isBend);
    this.path = new PathLine(this.value("level_in"), this.value("alpha1"), parts);
    this.ground = new GroundAlong(site, this.value("Do"), this.value("R0"));
  }

  /** By the path's pieces. */
  readonly isBend: readonly boolean[];

  value(key: string): number {
    return this.frame.scalars[this.input.report.variables.get(key).slot.index] as number;
  }

  /** None where the soil is not known. A cover that is too small counts as the least one. */
  spotsAt(x: number): Spot[] {
    const point = { ...this.path.at(x), x };
    const { frame, slots } = this;
    return this.ground.at(point, leastCover).map((ground) => {
      const row = (frame.row = new Array<Value>(slots.size).fill(undefined));
      for (const key in ground.values) row[slots.get(key) as number] = ground.values[key];
      for (const line of this.lines) row[line.slot.index] = line.formula.run(frame) as Value;
      const unities = this.checks.map(({ definition, values, limit }) => {
        const unity = unityOf(
          definition,
          row[values[0]?.variable.slot.index as number] as number,
          limit.run(frame) as number,
        );
        return Number.isNaN(unity) ? Infinity : unity;
      });
      const [lambda, R] = [row[slots.get("lambda") as number], row[slots.get("R") as number]] as (number | undefined)[];
      return { point, ground, unities, lambda, R };
    });
  }
}
