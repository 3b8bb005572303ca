import type { Text } from "../../formula/language";
import { edition } from "../editions";
import { c, cu, E100, gamma_d, gamma_f, gamma_n, H, phi } from "../pipe/inputs";
import { E100_norm, H_water, Hd, Hn, K0, nu_soil, u as porePressure } from "../pipe/soil";
import {
  anySign,
  nonNegative,
  number,
  positive,
  type Quantity,
  type Range,
  strictVariant,
  threeDigits,
} from "../quantity";
import { optional, type Rule, step } from "../step";
import { depth, R0 } from "./geometry";
import { D_hole, D_rod, gamma_mud, rodFitsHole, tau_y, x } from "./inputs";

export const pressure = (key: string, symbol: string, label: Text, range: Range = anySign): Quantity =>
  number(key, symbol, "kPa", label, range);

const forClay = {
  basis: "extension",
  source: [
    "Ongedraineerd: de limiet van de formule voor zand, voor φ → 0 en c = cu. In klei en veen geldt de laagste van beide drukken.",
    "Undrained: the limit of the formula for sand, for φ → 0 and c = cu. In clay and peat the lower of the two pressures holds.",
  ],
} as const;

const openWater = optional(H_water, 0);

export const u = step({
  fn: "HDD.WATERDRUK",
  result: porePressure.result,
  args: [Hn, openWater],
  formula: "10 * (Hn + H_water)",
  basisWhen: { "H_water > 0": "extension" },
});

export const sigma_vert = step({
  fn: "HDD.SIGMA.VERT",
  result: pressure("sigma_vert", "σ_v", ["verticale korrelspanning", "vertical effective stress"]),
  args: [Hd, Hn, gamma_f, u, optional(gamma_d, 0), optional(gamma_n, 0), openWater],
  formula: "(gamma_d * Hd + gamma_n * Hn) / gamma_f + 10 * H_water - u",
});

export const sigma_hor = step({
  fn: "HDD.SIGMA.HOR",
  result: pressure("sigma_hor", "σ_h", ["horizontale korrelspanning", "horizontal effective stress"]),
  args: [K0, sigma_vert],
  formula: "K0 * sigma_vert",
});

export const sigma_0 = step({
  fn: "HDD.SIGMA.GEM",
  result: pressure("sigma_0", "σ_0", ["gemiddelde korrelspanning", "mean effective stress"]),
  args: [sigma_vert, sigma_hor],
  formula: "(sigma_vert + sigma_hor) / 2",
});

export const G = step({
  fn: "HDD.GLIJDINGSMODULUS",
  result: number("G", "G", "MPa", ["glijdingsmodulus", "shear modulus"]),
  args: [E100, optional(edition, 2012), optional(E100_norm), optional(nu_soil)],
  formula: "edition == 2012 ? E100 / (2 * 1.3) : E100_norm / (2 * (1 + nu_soil))",
  rules: [E100_norm, nu_soil].map(({ result }) => ({
    blames: result,
    violated: `edition == 2020 && !given(${result.key})`,
    message: ["ontbreekt, en is nodig voor normversie 2020", "is missing, and the 2020 edition needs it"],
  })),
});

const pf = pressure("pf", "p_f", ["druk bij het begin van vloeien", "pressure at first yield"]);
export const Q_cavity = number(
  "Q_cavity",
  "Q",
  "",
  ["relatieve sterkte van de grond", "relative strength of the soil"],
  positive,
  threeDigits,
);
const Rp_max = number("Rp_max", "R_p,max", "m", [
  "grootste straal van de plastische zone",
  "largest radius of the plastic zone",
]);
export const p_max = pressure("p_max", "p_max", ["maximale boorspoeldruk", "highest mud pressure"]);
export const p_lim90 = pressure("p_lim90", "p_lim90", ["90% van de limietdruk", "90% of the limit pressure"]);

export const yieldOfSand = step({
  fn: "HDD.PF.ZAND",
  result: pf,
  args: [sigma_0, phi, optional(c, 0)],
  formula: "sigma_0 * (1 + sind(phi)) + c * cosd(phi)",
});
export const yieldOfClay = step({
  ...forClay,
  fn: "HDD.PF.KLEI",
  result: pf,
  args: [sigma_0, cu],
  formula: "sigma_0 + cu",
});

export const cavityInSand = step({
  fn: "HDD.Q.ZAND",
  result: Q_cavity,
  args: [sigma_0, phi, G, optional(c, 0)],
  formula: "(sigma_0 * sind(phi) + c * cosd(phi)) / (1000 * G)",
});
export const cavityInClay = step({
  ...forClay,
  fn: "HDD.Q.KLEI",
  result: Q_cavity,
  args: [cu, G],
  formula: "cu / (1000 * G)",
});

export const plasticZoneInSand = step({
  fn: "HDD.RPMAX.ZAND",
  result: Rp_max,
  args: [H, R0, Q_cavity],
  formula: "min(H / 2, sqrt(2 * 0.05 * R0^2 / Q_cavity))",
});
export const plasticZoneInClay = step({
  basis: "extension",
  fn: "HDD.RPMAX.KLEI",
  result: Rp_max,
  args: [H],
  formula: "H / 2",
});

const zoneSurroundsHole: Rule = {
  blames: Rp_max,
  violated: "Rp_max <= R0",
  message: ["{Rp_max} m moet groter zijn dan R0 = {R0} m", "{Rp_max} m must be more than R0 = {R0} m"],
};

const expansionInSand = (base: string): string => `(pf + a) * ${base}^(-sind(phi) / (1 + sind(phi))) - a + u`;
const expansionInClay = (base: string): string => `sigma_0 + cu * (1 - ln(${base})) + u`;
const atLargestZone = "((R0 / Rp_max)^2 + Q_cavity)";
const p_drained = pressure("p_drained", "p_dr", [
  "dezelfde druk volgens de formule voor zand",
  "the same pressure by the formula for sand",
]);
/** The undrained formula alone would allow 321 kPa under 1 m of firm clay. */
const atMostDrained = (undrained: string): string => `given(p_drained) ? min(${undrained}, p_drained) : ${undrained}`;
const attraction = { a: "c / tand(phi)" };

export const highestInSand = step({
  fn: "HDD.PMAX.ZAND",
  result: p_max,
  args: [pf, phi, Q_cavity, u, R0, Rp_max, optional(c, 0)],
  where: attraction,
  formula: expansionInSand(atLargestZone),
});

export const highestInClay = step({
  ...forClay,
  fn: "HDD.PMAX.KLEI",
  result: p_max,
  args: [sigma_0, cu, Q_cavity, u, R0, Rp_max, optional(p_drained)],
  formula: atMostDrained(expansionInClay(atLargestZone)),
  rules: [zoneSurroundsHole],
});

export const limitInSand = step({
  fn: "HDD.PLIM90.ZAND",
  result: p_lim90,
  args: [pf, phi, Q_cavity, u, optional(c, 0)],
  where: attraction,
  formula: `0.9 * (${expansionInSand("Q_cavity")})`,
});

export const limitInClay = step({
  ...forClay,
  fn: "HDD.PLIM90.KLEI",
  result: p_lim90,
  args: [sigma_0, cu, Q_cavity, u, optional(p_drained)],
  formula: atMostDrained(`0.9 * (${expansionInClay("Q_cavity")})`),
});

export const p_allow = step({
  fn: "HDD.PTOEL",
  result: pressure("p_allow", "p_toel", ["toelaatbare boorspoeldruk", "allowable mud pressure"]),
  args: [p_max, p_lim90],
  formula: "min(p_max, p_lim90)",
});

export const dp = step({
  fn: "HDD.DP",
  result: pressure("dp", "Δp", ["stromingsweerstand", "flow resistance"], nonNegative),
  args: [tau_y, x, D_hole, D_rod],
  formula: "4 * tau_y * x / (D_hole - D_rod)",
  rules: [rodFitsHole],
});

export const p_st = step({
  fn: "HDD.PST",
  result: pressure(
    "p_st",
    "p_st",
    ["statische druk van de boorvloeistof", "static pressure of the drilling fluid"],
    nonNegative,
  ),
  args: [gamma_mud, Hn, openWater],
  formula: "0.981 * gamma_mud * (Hn + H_water)",
});

export const p_min = step({
  fn: "HDD.PMIN",
  result: pressure("p_min", "p_min", ["benodigde boorspoeldruk", "mud pressure needed"], nonNegative),
  args: [p_st, dp],
  formula: "p_st + dp",
});

export const p_min_strict = step({
  fn: "HDD.PMIN.STRIKT",
  result: strictVariant(p_min.result),
  args: [gamma_mud, depth, dp],
  formula: "0.981 * gamma_mud * max(depth, 0) + dp",
  basis: "extension",
  source: [
    "De boorvloeistof staat tot aan het intredepunt, niet tot het grondwater.",
    "The fluid stands up to the entry point, not to the water table.",
  ],
});
