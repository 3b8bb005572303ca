import { check, either, type Item, line, linesWhen, section, value } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import { isCohesive } from "../../method/pipe/inputs";
import { Hd, Hn, qn, Qs } from "../../method/pipe/soil";
import { type Quantity, variant } from "../../method/quantity";
import type { Step } from "../../method/step";
import * as bearing from "../../method/trench/bearing";
import { early, late, type Period } from "./periods";
import { isSand } from "./soil";

const atHighestWater = ({ result }: Step): Quantity =>
  variant(result, "high", "h", ["bij het hoogste grondwater", "at the highest groundwater"]);

function totalLoad(period: Period, soilLoad: string): Item[] {
  return [
    value(period.of(Qs), soilLoad),
    line(bearing.Qsum, { as: period.of(bearing.Qsum), with: period.own("Qs", "Qd") }),
  ];
}

export const bearingCapacity: Topic = {
  sections: [
    section(
      13,
      ["Evenwichtsdraagvermogen", "Bearing capacity"],
      line(bearing.Z),
      ...[Hd, Hn, qn].map((step) => line(step, { as: atHighestWater(step), when: "given(gws)" })),
      ...linesWhen(isSand, bearing.Nq, bearing.Ngamma, bearing.dq, bearing.gamma_mean, bearing.Sq),
      value(bearing.Sgamma, String(bearing.shapeFactors.Sgamma), { when: isSand, basis: "published" }),
      line(bearing.dc, { when: isCohesive }),
      value(bearing.Sc, String(bearing.shapeFactors.Sc), { when: isCohesive, basis: "published" }),
      either(
        line(bearing.bearingOfSand, { when: `${isSand} && given(gws)`, with: { qn: "qn_high" } }),
        line(bearing.bearingOfSand, { when: isSand }),
        line(bearing.bearingOfClay),
      ),
      line(bearing.PweDo),
      ...totalLoad(early, "Qk"),
      ...totalLoad(late, "Qn"),
    ),
  ],
  checks: [early, late].map(({ suffix, titled }) =>
    check("published", `Qsum_${suffix}`, titled(["draagvermogen", "bearing capacity"]), "PweDo"),
  ),
};
