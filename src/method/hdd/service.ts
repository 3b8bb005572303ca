import { alpha_sigma, c, H, phi } from "../pipe/inputs";
import { Kb_ind } from "../pipe/ring";
import { D, Do, re, Ww } from "../pipe/section";
import { K, K0, qn, Qs } from "../pipe/soil";
import { sigma_q, sigma_y2, stress } from "../pipe/stress";
import { Qv } from "../pipe/traffic";
import { nonNegative, number, positive } from "../quantity";
import { optional, step } from "../step";
import { R0 } from "./geometry";
import { Qr } from "./pull";

export const gamma_eff = step({
  fn: "HDD.GAMMA.EFF",
  result: number("gamma_eff", "γ_eff", "kN/m³", ["effectief grondgewicht", "effective soil weight"]),
  args: [qn, H],
  formula: "qn / H",
});

export const B1 = step({
  fn: "HDD.B1",
  result: number("B1", "B_1", "m", ["halve breedte van de grondkolom", "half width of the soil column"], positive, 3),
  args: [Do, phi, R0],
  via: [D],
  formula: "max(D / 2 + D * tand(45 - phi / 2), R0)",
});

export const B1x8 = step({
  fn: "HDD.B1X8",
  result: number("B1x8", "H_red", "m", ["kleinste dekking voor reductie", "least cover for arching"]),
  args: [B1],
  formula: "8 * B1",
});

export const Qnr = step({
  fn: "HDD.QNR",
  result: number("Qnr", "Q_nr", "N/mm", ["gereduceerde grondbelasting", "soil load with arching"], nonNegative),
  args: [B1, gamma_eff, K0, phi, H, Do, optional(c, 0)],
  via: [D],
  formula: "B1 * max(gamma_eff - c / B1, 0) / (K0 * tand(phi)) * (1 - exp(-K0 * H * tand(phi) / B1)) * D",
  rules: [
    {
      blames: H,
      violated: "H < 8 * B1",
      message: [
        "{H} m is te ondiep voor reductie; nodig is 8·B1 = {8 * B1} m",
        "{H} m is too shallow for arching, which needs 8·B1 = {8 * B1} m",
      ],
    },
  ],
});

export const activeRatio = step({ fn: "HDD.KA", result: K, args: [K0, phi], formula: "K0 / (1 + sind(phi))" });

export const Q_top = step({
  fn: "HDD.QBOVEN",
  result: number("Q_top", "Q_boven", "N/mm", ["bovenbelasting", "top load"], nonNegative),
  args: [Qs, Qv],
  formula: "Qs + Qv",
});

export const sigma_qr = step({
  fn: "HDD.SIGMA.QR",
  result: stress("sigma_qr", "σ_qr", ["spanning door grondreactie", "stress from the soil reaction"]),
  args: [Kb_ind, Qr, Do, re, Ww],
  formula: "Kb_ind * Qr * Do * re / Ww",
});

export const hoopStress = step({
  fn: "HDD.SIGMA.Y2",
  result: sigma_y2,
  args: [alpha_sigma, sigma_q, optional(sigma_qr, 0)],
  formula: "alpha_sigma * (sigma_q + sigma_qr)",
});
