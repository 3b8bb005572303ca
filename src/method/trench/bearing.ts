import { c, cu, H, phi } from "../pipe/inputs";
import { D, Do } from "../pipe/section";
import { qn, Qs, soilWeightArgs, soilWeightRules } from "../pipe/soil";
import { Qv } from "../pipe/traffic";
import { between, nonNegative, number, positive } from "../quantity";
import { optional, step } from "../step";
import { Qd } from "./settlement";

export const Z = step({
  fn: "ASDIEPTE",
  result: number("Z", "Z", "m", ["diepte van de leidingas", "depth of the pipe's axis"], between(0.2, 103), 3),
  args: [H, Do],
  via: [D],
  formula: "H + D / 2",
});

export const Nq = step({
  fn: "NQ",
  result: number("Nq", "N_q", "", ["draagkrachtfactor bovenbelasting", "bearing factor, surcharge"], { min: 1 }),
  args: [phi],
  formula: "exp(pi * tand(phi)) * tand(45 + phi / 2)^2",
});

export const Ngamma = step({
  fn: "NGAMMA",
  result: number("Ngamma", "N_γ", "", ["draagkrachtfactor grondgewicht", "bearing factor, soil weight"], nonNegative),
  args: [Nq, phi],
  formula: "1.5 * (Nq - 1) * tand(phi)",
});

export const dq = step({
  fn: "DQ",
  result: number("dq", "d_q", "", ["dieptefactor, zand", "depth factor, sand"], { min: 1 }),
  args: [phi, Z, Do],
  via: [D],
  formula: "1 + 2 * tand(phi) * (1 - sind(phi))^2 * atan(Z / D)",
});

export const gamma_mean = step({
  fn: "GAMMA.GEM",
  result: number("gamma_mean", "γ_gem", "kN/m³", ["gemiddeld effectief grondgewicht", "mean effective soil weight"]),
  args: [Z, ...soilWeightArgs],
  calls: [qn],
  formula: "qn(Z) / Z",
  basisWhen: { "given(gws) && gws < Z": "extension" },
  rules: soilWeightRules("Z"),
});

export const Sq = step({
  fn: "SQ",
  result: number("Sq", "S_q", "", ["vormfactor bovenbelasting", "shape factor, surcharge"], between(1, 1.1), 3),
  args: [phi],
  formula: "1 + 0.1 * sind(phi)",
});

/** The shape factors are those for a width over length of 0.1. */
export const Sgamma = number(
  "Sgamma",
  "S_γ",
  "",
  ["vormfactor grondgewicht", "shape factor, soil weight"],
  between(0.6, 1),
);
export const Sc = number("Sc", "S_c", "", ["vormfactor cohesie", "shape factor, cohesion"], between(0, 0.2));
export const shapeFactors = { Sgamma: 0.96, Sc: 0.02 };

export const Pwe = number("Pwe", "P_we", "kPa", ["evenwichtsdraagvermogen", "bearing capacity"]);

export const bearingOfSand = step({
  fn: "PWE.ZAND",
  result: Pwe,
  args: [gamma_mean, Do, Ngamma, Sq, Nq, dq, qn, phi, optional(c, 0), optional(Sgamma, shapeFactors.Sgamma)],
  via: [D],
  where: { a: "c / tand(phi)" },
  formula: "0.95 * (0.5 * gamma_mean * D * Ngamma * Sgamma + Sq * Nq * dq * (qn + a) - a)",
});

export const dc = step({
  fn: "DC",
  result: number("dc", "d_c", "", ["dieptefactor, klei en veen", "depth factor, clay and peat"], between(0, 0.7), 3),
  args: [Z, Do],
  via: [D],
  formula: "0.4 * atan(Z / D)",
});

export const bearingOfClay = step({
  fn: "PWE.KLEI",
  result: Pwe,
  args: [cu, dc, optional(Sc, shapeFactors.Sc)],
  formula: "0.85 * cu * (pi + 2) * (1 + Sc + dc)",
});

export const PweDo = step({
  fn: "PWE.DO",
  result: number("PweDo", "P_we,D", "N/mm", ["draagvermogen per lengte", "bearing capacity per length"], positive),
  args: [Pwe, Do],
  via: [D],
  formula: "Pwe * D",
});

export const Qsum = step({
  fn: "QSOM",
  result: number("Qsum", "ΣQ", "N/mm", ["som van de belastingen", "sum of the loads"], nonNegative),
  args: [Qs, Qv, Qd],
  formula: "Qs + Qv + Qd",
});
