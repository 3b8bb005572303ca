import { soilValues } from "../../method/ground/soil-table";
import { Kh } from "../../method/pipe/ring";
import { E100_norm, Hd, Hn, Hw, K0, lambda, nu_soil, qn, Qn, Qs, u } from "../../method/pipe/soil";
import { deflection, deflection_allow, deflection_pct } from "../../method/pipe/stiffness";
import * as stress from "../../method/pipe/stress";
import { type Quantity, strictVariant, variant } from "../../method/quantity";
import type { Step } from "../../method/step";
import * as bearing from "../../method/trench/bearing";
import * as bend from "../../method/trench/bend";
import * as flotation from "../../method/trench/flotation";
import * as zone from "../../method/trench/safety-zone";
import * as settlement from "../../method/trench/settlement";
import * as load from "../../method/trench/soil-load";
import { isCohesive, kv_mean } from "../../method/pipe/inputs";
import {
  either,
  type Item,
  line,
  type LineDefinition,
  linesWhen,
  remark,
  type Section,
  section,
  typedOr,
  value,
  warning,
} from "../../engine/definition";
import * as pipe from "../common/pipe";
import { early, late, type Period } from "./periods";
import { beddingLines } from "../common/bedding";
import { usesModulus, calculatesBedding } from "./inputs";
import { isLiquid, isGas, provisionalGasFactor, safetyZoneSection } from "../common/flood-defence";

const isSand = "soil == 'zand'";
export const hasBend = "given(R_bend)";
export const canFloat = "given(gws) && gws < H + D";

const kv_default = {
  ...kv_mean,
  key: "kv_default",
  label: ["gemiddelde beddingconstante, als die leeg is", "mean bedding constant, when blank"],
} as const;

const atHighestWater = ({ result }: Step): Quantity =>
  variant(result, "high", "h", ["bij het hoogste grondwater", "at the highest groundwater"]);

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
    line(Mq, {
      as: strictVariant(period.of(Mq), ["zonder steundruk", "without side support"]),
      when: pipe.isPeat,
      with: { ...period.own("Qs"), relief: "0" },
      basis: "extension",
    }),
    line(settlement.indirectMoment, { as: period.of(Mqd), with: period.own("Qd") }),
    line(sigma_q, { as: period.of(sigma_q), with: moments }),
    either(
      line(sigma_q, {
        as: strictVariant(period.of(sigma_q), pipe.emptyPipe),
        when: pipe.isPeat,
        with: { ...moments, Mq: `Mq_${period.suffix}_strict`, frr: "1" },
        basis: "extension",
      }),
      line(sigma_q, { with: { ...moments, frr: "1" }, basis: "extension" }),
    ),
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
    provisionalGasFactor(isGas),
    warning("assumed", `${isLiquid} && flood_defence == 'nee' && H3D5 >= 40`, [
      "H³D⁵ = {round(H3D5, 1)} m⁸ is 40 of meer: bij een waterstaatswerk zou deze vereenvoudigde methode niet gelden.",
      "H³D⁵ = {round(H3D5, 1)} m⁸ is 40 or more: at a flood defence this simplified method would not apply.",
    ]),
    remark("note", `${isLiquid} && flood_defence == 'nee'`, [
      "Zonder waterstaatswerk is H³D⁵ geen toets.",
      "Without a flood defence H³D⁵ is no check.",
    ]),
  ),
  safetyZoneSection(3, "H"),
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
    ...[Hd, Hn, qn].map((step) => line(step, { with: { gws: "gws_low" } })),
    line(Qn),
  ),
  section(7, ["Passieve grondbelasting", "Passive soil load"], line(load.qp), line(load.Qp)),
  section(
    8,
    ["Reële grondbelasting", "Real soil load"],
    line(K0),
    line(nu_soil, { when: usesModulus }),
    either(
      line(E100_norm, { when: `!given(E1_typed) && ${isSand}`, basis: "extension" }),
      line(E100_norm, { when: "!given(E1_typed)" }),
    ),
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
    ...beddingLines(calculatesBedding),
    value(kv_default, "2 * kv_calc", { when: calculatesBedding, basis: "extension" }),
    line(lambda),
    line(settlement.lambdaL),
    warning("method", "lambdaL < 20", [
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
  section(21, ["Implosie", "Implosion"], line(Hw), line(u), pipe.vacuumLine, ...pipe.implosionLines),
  section(
    22,
    ["Deflectie", "Deflection"],
    line(deflection, { with: { K: "K0", Qs: "Qn", Qi: "Qd_late" } }),
    line(deflection_pct),
    either(
      line(deflection, {
        as: strictVariant(deflection.result, ["in veen zonder steundruk", "in peat without side support"]),
        when: pipe.isPeat,
        with: { K: "0", Qs: "Qn", Qi: "Qd_late" },
        basis: "extension",
      }),
      value(deflection, "deflection"),
    ),
    line(deflection_allow),
  ),
  totalStress(
    23,
    early,
    remark("note", undefined, [
      "Een strikte waarde (index s) rekent de omtrekspanning zonder de steun van de ontwerpdruk, en de langsspanning altijd met σpl; in veen vervalt ook de steundruk. De ongunstigste waarde telt.",
      "A strict value (subscript s) takes the hoop stress without credit for the design pressure, and the axial stress always with σpl; in peat the side support goes too. The worse value counts.",
    ]),
  ),
  totalStress(24, late),
  section(
    25,
    ["Opdrijven", "Flotation"],
    line(flotation.uplift, { when: canFloat }),
    either(
      line(flotation.contents, { when: `${canFloat} && ${isLiquid} && stays_full == 'ja'` }),
      value(flotation.contents, "0", { when: canFloat }),
    ),
    line(flotation.cover_weight, { when: canFloat, with: { Hd: "Hd_high", Hn: "Hn_high" } }),
    ...linesWhen(canFloat, flotation.hold_down, flotation.ballast_needed),
  ),
];
