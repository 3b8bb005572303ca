import { H, soil } from "../pipe/inputs";
import { D, Do } from "../pipe/section";
import { E100_norm, nu_soil, qn } from "../pipe/soil";
import { number, positive } from "../quantity";
import { type Rule, step } from "../step";
import { fm, kv_min, mu } from "./inputs";

export const qp = step({
  fn: "QP.DRUK",
  result: number("qp", "q_p", "kPa", ["passieve gronddruk", "passive soil pressure"]),
  args: [qn, fm, H, Do],
  via: [D],
  formula: "qn * (1 + fm * H / D)",
});

export const Qp = step({
  fn: "QP",
  result: number("Qp", "Q_p", "N/mm", ["passieve grondbelasting", "passive soil load"]),
  args: [qp, Do],
  via: [D],
  formula: "qp * D",
});

export const E1 = step({
  fn: "E1.SLEUF",
  result: number("E1", "E_1", "MPa", ["E-modulus sleufmateriaal", "modulus of the backfill"]),
  args: [E100_norm, nu_soil],
  formula: "E100_norm * (1 - nu_soil) / (1 - nu_soil - 2 * nu_soil^2)",
});

export const zmax = step({
  fn: "ZMAX",
  result: number(
    "zmax",
    "z_max",
    "m",
    ["verplaatsing tot de passieve gronddruk", "displacement to the passive pressure"],
    positive,
    5,
  ),
  args: [soil, Do, E1, H],
  via: [D],
  formula: "soil == 'zand' ? 0.2 * D / (E1^0.5 * sqrt(H / D)) : 0.25 * D / (E1^1.5 * sqrt(H / D))",
});

const passiveIsNotBelowNeutral: Rule = {
  blames: qp.result,
  violated: "qp < qn",
  message: ["{qp} kPa moet ten minste qn = {qn} kPa zijn", "{qp} kPa must be at least qn = {qn} kPa"],
};

const realLoad = { args: [qn, qp, mu, Do, zmax, kv_min], rules: [passiveIsNotBelowNeutral] };

export const qk = step({
  ...realLoad,
  fn: "QK.DRUK",
  result: number("qk", "q_k", "kPa", ["reële gronddruk", "real soil pressure"]),
  via: [D],
  formula: "qn + mu * D / zmax * (qp - qn) / (1 + (qp - qn) / (10^6 * zmax * kv_min))",
});

export const Qk_raw = step({
  fn: "QK.ONBEGRENSD",
  result: number("Qk_raw", "Q_k,0", "N/mm", ["reële grondbelasting, onbegrensd", "real soil load, uncapped"]),
  args: [qk, Do],
  via: [D],
  formula: "qk * D",
});

export const Qk = step({
  ...realLoad,
  fn: "QK",
  result: number("Qk", "Q_k", "N/mm", ["reële grondbelasting", "real soil load"]),
  via: [qk, Qk_raw, Qp],
  formula: "min(Qk_raw, Qp)",
});
