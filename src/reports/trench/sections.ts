import { soilValues } from "../../method/ground/soil-table";
import { Kh } from "../../method/pipe/ring";
import { Hd, Hn, K0, lambda, qn, Qn, Qs } from "../../method/pipe/soil";
import { deflection, deflection_allow, deflection_pct } from "../../method/pipe/stiffness";
import * as stress from "../../method/pipe/stress";
import { strictVariant } from "../../method/quantity";
import type { Step } from "../../method/step";
import * as bearing from "../../method/trench/bearing";
import * as bend from "../../method/trench/bend";
import * as zone from "../../method/trench/safety-zone";
import * as settlement from "../../method/trench/settlement";
import * as load from "../../method/trench/soil-load";
import { isCohesive } from "../../method/pipe/inputs";
import {
  either,
  type Item,
  line,
  type LineDefinition,
  remark,
  type Section,
  section,
  typedOr,
  value,
} from "../definition";
import * as pipe from "../pipe";
import { early, late, type Period } from "./periods";

export const isLiquid = "medium == 'vloeistof'";
export const isGas = "medium == 'gas'";
const isSand = "soil == 'zand'";
const hasBend = "given(R_bend)";

const linesWhen = (when: string, ...steps: Step[]): LineDefinition[] => steps.map((step) => line(step, { when }));

const inBendOr = (step: Step, straight: string): LineDefinition =>
  either(line(step, { when: hasBend }), value(step, straight));

const lighterThanTable = remark("note", "given(soil_type) && (gamma_d < gamma_d_upper || gamma_n < gamma_n_upper)", [
  "Er is gerekend met minder dan de bovenwaarde uit de grondtabel. Zwaardere grond belast de leiding meer.",
  "Less than the soil table's upper weight is used. Heavier soil loads the pipe more.",
]);

function indirectLoad(number: number, period: Period, ...first: Item[]): Section {
  const { Qz, Qd } = settlement;
  return section(
    number,
    period.titled(["Indirect overgedragen bovenbelasting", "Indirectly transferred load"]),
    ...first,
    line(Qz, { as: period.of(Qz), with: period.own("drop") }),
    line(Qd, { as: period.of(Qd), with: period.own("Qz") }),
  );
}

function totalLoad(period: Period, soilLoad: string): Item[] {
  return [
    value(period.of(Qs), soilLoad),
    line(bearing.Qsum, { as: period.of(bearing.Qsum), with: period.own("Qs", "Qd") }),
  ];
}

function ringStress(number: number, period: Period, ...first: Item[]): Section {
  const { Mq, Mqd, sigma_q } = stress;
  const moments = period.own("Mq", "Mqd");
  return section(
    number,
    period.titled(["Momenten en spanningen door bovenbelasting", "Moments and stresses from the top load"]),
    ...first,
    line(Mq, { as: period.of(Mq), with: period.own("Qs") }),
    line(settlement.indirectMoment, { as: period.of(Mqd), with: period.own("Qd") }),
    line(sigma_q, { as: period.of(sigma_q), with: moments }),
    line(sigma_q, {
      as: strictVariant(period.of(sigma_q), pipe.emptyPipe),
      with: { ...moments, frr: "1" },
      basis: "extension",
    }),
  );
}

function dropStress(number: number, period: Period, ...first: Item[]): Section {
  const { sigma_bx } = settlement;
  return section(
    number,
    period.titled(["Spanning door zakking en zetting", "Stress from subsidence and settlement"]),
    ...first,
    line(sigma_bx, { as: period.of(sigma_bx), with: period.own("drop") }),
  );
}

function totalStress(number: number, period: Period, ...first: Item[]): Section {
  const [hoop, axial] = [period.of(stress.sigma_y2), period.of(stress.sigma_x)];
  const bending = { sigma_b: `sigma_bx_${period.suffix}` };
  return section(
    number,
    period.titled(["Totaal aan spanningen", "Total stresses"]),
    ...first,
    line(bend.hoopStress, { as: hoop, with: period.own("sigma_q", "sigma_bx") }),
    line(bend.hoopStress, {
      as: strictVariant(hoop, pipe.emptyPipe),
      with: { ...period.own("sigma_bx"), sigma_q: `sigma_q_${period.suffix}_strict`, iyp: "iy" },
      basis: "extension",
    }),
    either(
      line(stress.axialStress, { as: axial, with: bending, when: "with_sigma_pl == 'ja'" }),
      line(stress.axialStress, { with: { ...bending, sigma_pl: "0" } }),
    ),
    line(stress.axialStress, { as: strictVariant(axial), with: bending }),
  );
}

/** Reviewers know these numbers, and their order, from the reports that are handed in today. */
export const sections: Section[] = [
  section(1, ["Eigenschappen van de leiding", "Properties of the pipe"], ...pipe.sectionLines),
  section(
    2,
    ["Toepasbaarheid vereenvoudigde methode", "Scope of the simplified method"],
    ...linesWhen(isLiquid, zone.head, zone.H3D5),
    line(zone.Phi, { when: isGas }),
    remark("warning", `${isGas} && V_gas == 11`, [
      "Voorlopig: V = 11 in het gascriterium is gepast op één gepubliceerd rapport. Vul V_gas in volgens NEN 3651.",
      "Provisional: V = 11 in the gas criterion is fitted to one published report. Type V_gas as NEN 3651 gives it.",
    ]),
  ),
  section(
    3,
    ["Veiligheidszone", "Safety zone"],
    ...linesWhen(isLiquid, zone.RB, zone.DK),
    line(zone.GB, { when: isGas }),
    line(zone.stability_zone),
    either(
      line(zone.disturbance_zone, { when: isLiquid, with: { crater: "RB" } }),
      line(zone.disturbance_zone, { when: isGas, with: { crater: "GB" } }),
      value(zone.disturbance_zone, "0"),
    ),
    line(zone.safety_zone),
    remark("note", "position == 'kruisend'", [
      "De leiding kruist het werk, ligt dus binnen de veiligheidszone en heeft een vergunning nodig.",
      "The pipe crosses the work, so it lies within the safety zone and needs a permit.",
    ]),
    remark("note", "given(distance) && position == 'evenwijdig' && distance <= safety_zone", [
      "De leiding ligt op {distance} m, binnen de veiligheidszone van {safety_zone} m, en heeft een vergunning nodig.",
      "The pipe lies at {distance} m, within the safety zone of {safety_zone} m, and needs a permit.",
    ]),
    remark("note", "given(distance) && position == 'evenwijdig' && distance > safety_zone", [
      "De leiding ligt op {distance} m, buiten de veiligheidszone van {safety_zone} m.",
      "The pipe lies at {distance} m, outside the safety zone of {safety_zone} m.",
    ]),
  ),
  section(
    4,
    ["Inwendige druk", "Internal pressure"],
    line(stress.sigma_p),
    ...linesWhen(hasBend, bend.sigma_p_in, bend.sigma_p_out),
    either(value(stress.sigma_y1, "sigma_p_in", { when: hasBend }), value(stress.sigma_y1, "sigma_p")),
    line(stress.sigma_pl),
    line(stress.sigma_allow),
  ),
  section(5, ["Reroundingfactor", "Rerounding factor"], ...pipe.deflectionCoefficient, line(stress.frr)),
  section(
    6,
    ["Neutrale grondbelasting", "Neutral soil load"],
    ...linesWhen("given(soil_type)", soilValues.gamma_d_upper, soilValues.gamma_n_upper),
    lighterThanTable,
    line(Hd),
    line(Hn),
    line(qn),
    line(Qn),
  ),
  section(7, ["Passieve grondbelasting", "Passive soil load"], line(load.qp), line(load.Qp)),
  section(
    8,
    ["Reële grondbelasting", "Real soil load"],
    line(K0),
    ...linesWhen("!given(E1_typed)", load.nu_soil, load.E100_norm),
    typedOr(line(load.E1)),
    ...[load.zmax, load.qk, load.Qk_raw, load.Qk].map((step) => line(step)),
    remark("note", "Qk_raw > Qp", [
      "De reële grondbelasting van {Qk_raw} N/mm is begrensd op de passieve, Qp = {Qp} N/mm.",
      "The real soil load of {Qk_raw} N/mm is capped at the passive one, Qp = {Qp} N/mm.",
    ]),
  ),
  section(
    9,
    ["Verkeersbelasting", "Traffic load"],
    ...pipe.trafficExplanations,
    ...pipe.trafficLines,
    ...pipe.trafficRemarks,
  ),
  section(
    10,
    ["Stijfheidsverhouding", "Stiffness ratio"],
    line(lambda),
    line(settlement.lambdaL),
    remark("warning", "lambdaL < 20", [
      "λL = {lambdaL} ligt onder 20: i, Bz en Cz zijn daar niet bevestigd door gepubliceerde waarden.",
      "λL = {lambdaL} is below 20, where no published values confirm i, Bz and Cz.",
    ]),
  ),
  indirectLoad(11, early, line(settlement.i), line(settlement.Bz), value(early.of(settlement.drop), "fv")),
  indirectLoad(12, late, line(settlement.drop, { as: late.of(settlement.drop) })),
  section(
    13,
    ["Evenwichtsdraagvermogen", "Bearing capacity"],
    line(bearing.Z),
    ...linesWhen(isSand, bearing.Nq, bearing.Ngamma, bearing.dq, bearing.gamma_mean, bearing.Sq),
    value(bearing.Sgamma, String(bearing.shapeFactors.Sgamma), { when: isSand, basis: "published" }),
    line(bearing.dc, { when: isCohesive }),
    value(bearing.Sc, String(bearing.shapeFactors.Sc), { when: isCohesive, basis: "published" }),
    either(line(bearing.bearingOfSand, { when: isSand }), line(bearing.bearingOfClay)),
    line(bearing.PweDo),
    ...totalLoad(early, "Qk"),
    ...totalLoad(late, "Qn"),
  ),
  ringStress(
    14,
    early,
    ...pipe.momentCoefficients,
    line(Kh, { when: "side_support == 'ja'" }),
    either(
      line(stress.relief, { when: "side_support == 'ja'", with: { K: "K0" }, basis: "extension" }),
      value(stress.relief, "0"),
    ),
  ),
  ringStress(15, late),
  dropStress(16, early, line(settlement.Cz)),
  dropStress(17, late),
  section(18, ["Temperatuur", "Temperature"], line(stress.sigma_ax)),
  section(
    19,
    ["Spanningsverhogingsfactoren van de bocht", "Stress intensification factors of the bend"],
    ...linesWhen(hasBend, bend.r_bend, bend.h_bend, bend.k_bend, bend.ix_raw, bend.c2, bend.ixp_raw),
    inBendOr(bend.iy, "0"),
    inBendOr(bend.iyp, "0"),
    inBendOr(bend.ix, "1"),
    inBendOr(bend.axialFactorUnderPressure, "1"),
  ),
  section(20, ["Ringstijfheid", "Ring stiffness"], pipe.ringStiffness),
  section(21, ["Implosie", "Implosion"], ...pipe.implosionLines),
  section(
    22,
    ["Deflectie", "Deflection"],
    line(deflection, { with: { K: "K0", Qs: "Qn", Qi: "Qd_late" } }),
    line(deflection_pct),
    line(deflection_allow),
  ),
  totalStress(
    23,
    early,
    remark("note", undefined, [
      "Een strikte waarde (index s) rekent de omtrekspanning zonder de steun van de ontwerpdruk, en de langsspanning altijd met σpl. De ongunstigste waarde telt.",
      "A strict value (subscript s) takes the hoop stress without credit for the design pressure, and the axial stress always with σpl. The worse value counts.",
    ]),
  ),
  totalStress(24, late),
];
