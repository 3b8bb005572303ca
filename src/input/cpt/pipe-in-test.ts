import type { Case } from "../../engine/case";
import { soundResults } from "../../engine/soundness";
import type { ConeTest } from "./cone-test";

/** Depths below a cone test's own top. */
export interface InTest {
  /** The deepest, which makes sand the least dense. */
  readonly groundwater?: number;
  /** Of the pipe's axis: one, or one per location. */
  readonly axes: readonly number[];
}

/** Where a case's pipe and groundwater lie in a test, as far as its inputs tell. The two are lined up in NAP where that is known. */
export function pipeInTest(input: Case, { groundLevel, datum }: ConeTest): InTest {
  const { report } = input;

  const { table } = report.variables.get("H");
  const ownGround = report.soil?.groundLevel;
  const isLinedUp = datum === undefined && groundLevel !== undefined && ownGround !== undefined;
  const places = soundResults(input)
    .placesIn(table)
    .map((place) => {
      const value = (key: string): number => place.number(key) ?? NaN;
      const shift = (isLinedUp && groundLevel - value(ownGround)) || 0;
      return { axis: value("H") + (value("D") || 0) / 2 + shift, water: value("gws") + shift };
    });
  const waters = places.map(({ water }) => water).filter(Number.isFinite);
  return {
    groundwater: waters.length ? Math.max(...waters) : undefined,
    axes: places.map(({ axis }) => axis).filter(Number.isFinite),
  };
}
