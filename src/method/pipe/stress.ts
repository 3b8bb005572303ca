import { between, nonNegative, number, positive, type Quantity } from "../quantity";
import { optional, step } from "../step";
import type { Text } from "../../formula/language";
import {
  alpha_g,
  alpha_sigma,
  De,
  dn,
  dT,
  E_short,
  gamma_M,
  gamma_side,
  MRS,
  nu,
  pd,
  S,
  wallLeavesBore,
} from "./inputs";
import { Kb, Kh, ky } from "./ring";
import { Dg, Di, Iw, re, rg, ri, Ww } from "./section";
import { K, Qs } from "./soil";
import { Qv } from "./traffic";

export const stress = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "N/mm²", label, nonNegative);

export const sigma_p = step({
  fn: "SIGMA.P",
  result: stress("sigma_p", "σ_p", ["spanning door inwendige druk", "stress from internal pressure"]),
  args: [pd, De, dn],
  via: [Di, Dg, re, ri],
  formula: "Dg / dn <= 20 ? pd * (re^2 + ri^2) / (re^2 - ri^2) : pd * Dg / (2 * dn)",
  basisWhen: { "Dg / dn > 20": "extension" },
  rules: [wallLeavesBore],
});

export const sigma_y1 = stress("sigma_y1", "σ_y1", ["omtrekspanning door inwendige druk", "hoop stress from pressure"]);

export const sigma_pl = step({
  fn: "SIGMA.PL",
  result: stress("sigma_pl", "σ_pl", ["langsspanning door inwendige druk", "axial stress from pressure"]),
  args: [nu, sigma_y1],
  formula: "nu * sigma_y1",
});

export const frr = step({
  fn: "FRR",
  result: number("frr", "f_rr", "", ["reroundingfactor", "rerounding factor"], between(0, 1), 3),
  args: [pd, rg, ky, E_short, Iw],
  formula: "1 / (1 + 2 * pd * rg^3 * ky / (E_short * Iw))",
});

export const sigma_ax = step({
  fn: "SIGMA.AX",
  result: stress("sigma_ax", "σ_ax", ["spanning door temperatuurverschil", "thermal stress"]),
  args: [dT, alpha_g, E_short],
  formula: "dT * alpha_g * E_short",
});

export const sigma_allow = step({
  fn: "SIGMA.TOEL",
  result: { ...stress("sigma_allow", "σ_toel", ["toelaatbare spanning", "allowable stress"]), range: positive },
  args: [S, MRS, gamma_M],
  formula: "S * MRS / gamma_M",
});

export const relief = step({
  fn: "STEUNDRUK",
  result: number("relief", "ΔK", "", ["ontlasting door steundruk", "relief by side support"], between(0, 0.2), 3),
  args: [Kh, K, gamma_side],
  formula: "Kh * K * sind(gamma_side / 2)",
});

export const Mq = step({
  fn: "MQ",
  result: number("Mq", "M_q", "Nmm/mm", ["moment door bovenbelasting", "moment from the top load"], nonNegative),
  args: [Kb, Qs, Qv, rg, optional(relief, 0)],
  formula: "(Kb - relief) * (Qs + Qv) * rg",
});

export const Mqd = number(
  "Mqd",
  "M_qd",
  "Nmm/mm",
  ["moment door indirecte belasting", "moment from the indirect load"],
  nonNegative,
);

export const sigma_q = step({
  fn: "SIGMA.Q",
  result: stress("sigma_q", "σ_q", ["spanning door bovenbelasting", "stress from the top load"]),
  args: [frr, Mq, Ww, optional(Mqd)],
  formula: "given(Mqd) ? frr * (Mq + Mqd) / Ww : frr * Mq / Ww",
});

export const sigma_y2 = stress("sigma_y2", "σ_y2", ["totale omtrekspanning", "total hoop stress"]);
export const sigma_x = stress("sigma_x", "σ_x", ["totale langsspanning", "total axial stress"]);
export const sigma_b = stress("sigma_b", "σ_b", ["buigspanning", "bending stress"]);
export const ixp = number(
  "ixp",
  "i_xp",
  "",
  ["factor langsspanning, onder druk", "axial stress factor, under pressure"],
  { min: 1 },
);

export const axialStress = step({
  fn: "SIGMA.X",
  result: sigma_x,
  args: [sigma_pl, sigma_ax, alpha_sigma, sigma_b, optional(ixp)],
  formula:
    "given(ixp) ? sigma_pl + alpha_sigma * ixp * sigma_b + sigma_ax : sigma_pl + alpha_sigma * sigma_b + sigma_ax",
});
