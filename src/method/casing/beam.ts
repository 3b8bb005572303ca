import type { Text } from "../../formula/language";
import * as soil from "../pipe/soil";
import { stress } from "../pipe/stress";
import { between, number, positive } from "../quantity";
import { optional, step } from "../step";
import { corrosionOnlyThins, Di, dn, dn_corroded, E } from "./inputs";
import { B, Q_surface } from "./loads";

export const k0 = number("k0", "k_0", "N/mm³", ["beddingconstante", "bedding constant"], between(0.00001, 5), 3);
export const guidelineBedding = 0.02;

const width = { w: "Di + 2 * dn" };

const source: Text = [
  "Ligger op elastische bedding (Hetényi), met de voor deze uitkomst ongunstigste lengte van de belasting.",
  "A beam on an elastic bed (Hetényi), with the length of load that is worst for this result.",
];
const worstLength = { basis: "extension", source } as const;

export const I_long = step({
  fn: "CORUS.TRAAGHEID",
  result: number("I_long", "I", "mm⁴", ["traagheidsmoment buis", "second moment of the pipe"], positive, 0),
  args: [Di, dn],
  formula: "pi * Di^3 * dn / 8",
});

export const lambda = step({
  fn: "CORUS.LAMBDA",
  result: { ...soil.lambda.result, precision: 6 },
  args: [Di, dn, E, I_long, optional(k0, guidelineBedding)],
  where: width,
  formula: "(w * k0 / (4 * E * I_long))^(1 / 4)",
});

export const l_min = step({
  fn: "CORUS.LMIN",
  result: number(
    "l_min",
    "l_min",
    "mm",
    ["te beschouwen lengte aan elke zijde", "length to model on each side"],
    positive,
    0,
  ),
  args: [lambda],
  formula: "pi / lambda",
});

const M_long = number("M_long", "M_l", "Nmm", ["moment in lengterichting", "moment along the pipe"], positive, 0);

export const fieldMoment = step({
  ...worstLength,
  fn: "CORUS.LANGS.MOMENT",
  result: M_long,
  args: [Q_surface, lambda],
  formula: "Q_surface * exp(-pi / 4) * sin(pi / 4) / (2 * lambda^2)",
});

export const V_long = step({
  ...worstLength,
  fn: "CORUS.LANGS.DWARSKRACHT",
  result: number("V_long", "V_l", "N", ["dwarskracht", "shear force"], positive, 0),
  args: [Q_surface, lambda],
  formula: "Q_surface * (1 + exp(-pi / 2)) / (4 * lambda)",
});

export const y_long = step({
  ...worstLength,
  fn: "CORUS.LANGS.ZAKKING",
  result: number("y_long", "y_l", "mm", ["zakking", "sag"]),
  args: [Q_surface, Di, dn, optional(k0, guidelineBedding)],
  where: width,
  formula: "Q_surface * (1 - exp(-3 * pi / 4) * cos(3 * pi / 4)) / (w * k0)",
});

export const M_support = step({
  fn: "CORUS.STEUN.MOMENT",
  result: number(
    "M_support",
    "M_st",
    "Nmm",
    ["moment bij de starre ondersteuning", "moment at the rigid support"],
    positive,
    0,
  ),
  args: [B, lambda],
  formula: "B / (2 * lambda^2)",
  basis: "extension",
});

export const V_support = step({
  fn: "CORUS.STEUN.DWARSKRACHT",
  result: number(
    "V_support",
    "V_st",
    "N",
    ["dwarskracht bij de starre ondersteuning", "shear force at the rigid support"],
    positive,
    0,
  ),
  args: [B, lambda],
  formula: "B / lambda",
  basis: "extension",
});

export const sigma_long = step({
  fn: "CORUS.LANGS.SIGMA",
  result: stress("sigma_long", "σ_l", ["spanning in lengterichting", "stress along the pipe"]),
  args: [M_long, Di, dn, I_long, dn_corroded],
  where: width,
  formula: "M_long * (w / 2) / I_long * dn / dn_corroded",
  basis: "extension",
  rules: [corrosionOnlyThins],
});

export const sigma_support = stress("sigma_support", "σ_l,st", [
  "spanning bij de starre ondersteuning",
  "stress at the rigid support",
]);
