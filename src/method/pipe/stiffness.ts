import { ch, edition, sv } from "../editions";
import { anySign, nonNegative, number, positive } from "../quantity";
import { optional, step } from "../step";
import { deflection_limit, E_long, E_short, nu, p_vacuum, S } from "./inputs";
import { Dg, Iw, rg } from "./section";
import { K, Qs, u } from "./soil";
import { Qv } from "./traffic";

export const SN = step({
  fn: "SN",
  result: number("SN", "S_N", "kN/m²", ["ringstijfheid", "ring stiffness"]),
  args: [E_short, Iw, Dg],
  formula: "1000 * E_short * Iw / Dg^3",
});

export const po_short = step({
  fn: "POKORT",
  result: number(
    "po_short",
    "p_o,kort",
    "N/mm²",
    ["toelaatbare alzijdige overdruk, korte duur", "allowable outside pressure, short term"],
    positive,
    3,
  ),
  args: [E_short, Iw, Dg, optional(nu, 0.4)],
  formula: "24 * E_short * Iw / (1.5 * (1 - nu^2) * Dg^3)",
});

export const po_long = step({
  fn: "POLANG",
  result: number(
    "po_long",
    "p_o,lang",
    "N/mm²",
    ["toelaatbare alzijdige overdruk, lange duur", "allowable outside pressure, long term"],
    positive,
    3,
  ),
  args: [E_long, Iw, Dg, optional(nu, 0.4)],
  formula: "24 * E_long * Iw / (3 * (1 - nu^2) * Dg^3)",
});

export const h_implosion = step({
  fn: "IMPLOSIEHOOGTE",
  result: number("h_implosion", "h_impl", "m", [
    "toelaatbaar grondwater boven de leiding (implosie)",
    "allowable groundwater over the pipe (implosion)",
  ]),
  args: [po_long],
  formula: "100 * po_long",
});

const Qi = number("Qi", "Q_i", "N/mm", ["indirecte belasting", "indirect load"], nonNegative, 3);

export const deflection = step({
  fn: "DEFLECTIE",
  result: number("deflection", "δ_y", "mm", ["deflectie", "deflection"], anySign),
  args: [edition, K, Qs, Qv, Qi, rg, E_long, Iw],
  via: [ch, sv],
  formula: "((0.089 - ch * K) * (Qs + sv * Qv) + 0.048 * Qi) * rg^3 / (E_long * Iw)",
});

export const deflection_pct = step({
  fn: "DEFLECTIE.PCT",
  result: number("deflection_pct", "δ_rel", "%", ["relatieve deflectie", "relative deflection"], anySign),
  args: [deflection, Dg],
  formula: "100 * deflection / Dg",
});

export const deflection_allow = step({
  fn: "DEFLECTIE.TOEL",
  result: number("deflection_allow", "δ_toel", "mm", ["toelaatbare deflectie", "allowable deflection"]),
  args: [S, Dg, deflection_limit],
  formula: "S * Dg * deflection_limit / 100",
});

export const p_inward = step({
  fn: "VACUUM",
  result: number("p_inward", "p_in", "kPa", ["waterdruk plus onderdruk", "water pressure plus vacuum"], nonNegative),
  args: [u, p_vacuum],
  formula: "u + p_vacuum",
  basis: "extension",
});
