import { alpha_sigma, De, E_short, pd } from "../pipe/inputs";
import { ixp, sigma_p, sigma_q, sigma_y2, stress } from "../pipe/stress";
import { nonNegative, number } from "../quantity";
import { optional, step } from "../step";
import { bendIsWiderThanPipe, R_bend, t_bend } from "./inputs";
import { sigma_bx } from "./settlement";

const pressureInBend = { args: [sigma_p, R_bend, De], rules: [bendIsWiderThanPipe] };

export const sigma_p_in = step({
  ...pressureInBend,
  fn: "SIGMA.P.BINNEN",
  result: stress("sigma_p_in", "σ_p,bi", ["spanning in de binnenbocht", "stress on the inside of the bend"]),
  formula: "sigma_p * (2 * R_bend - De / 2) / (2 * R_bend - De)",
});

export const sigma_p_out = step({
  ...pressureInBend,
  fn: "SIGMA.P.BUITEN",
  result: stress("sigma_p_out", "σ_p,bu", ["spanning in de buitenbocht", "stress on the outside of the bend"]),
  formula: "sigma_p * (2 * R_bend + De / 2) / (2 * R_bend + De)",
});

export const r_bend = step({
  fn: "BOCHT.R",
  result: number("r_bend", "r", "mm", ["gemiddelde buisstraal in de bocht", "mean pipe radius in the bend"]),
  args: [De, t_bend],
  formula: "(De - t_bend) / 2",
});

export const h_bend = step({
  fn: "BOCHT.H",
  result: number("h_bend", "h", "", ["bochtkarakteristiek", "bend characteristic"], undefined, 3),
  args: [t_bend, R_bend, r_bend],
  formula: "t_bend * R_bend / r_bend^2",
});

export const k_bend = step({
  fn: "BOCHT.K",
  result: number("k_bend", "k", "", ["flexibiliteitsfactor", "flexibility factor"]),
  args: [h_bend],
  formula: "1.65 / h_bend",
});

export const ix_raw = step({
  fn: "IX.ONBEGRENSD",
  result: number("ix_raw", "i_x,0", "", ["factor langsspanning, onbegrensd", "axial stress factor, unbounded"]),
  args: [h_bend],
  formula: "0.9 / h_bend^(2 / 3)",
});

export const c2 = step({
  fn: "BOCHT.DRUKFACTOR",
  result: number("c2", "c_2", "", ["verstijving door inwendige druk", "stiffening by internal pressure"], { min: 1 }),
  args: [pd, E_short, r_bend, t_bend, R_bend],
  formula: "1 + 3.25 * (pd / E_short) * (r_bend / t_bend)^(5 / 2) * (R_bend / r_bend)^(2 / 3)",
});

export const ixp_raw = step({
  fn: "IXP.ONBEGRENSD",
  result: number("ixp_raw", "i_xp,0", "", [
    "factor langsspanning onder druk, onbegrensd",
    "axial stress factor under pressure, unbounded",
  ]),
  args: [ix_raw, c2],
  formula: "ix_raw / c2",
});

export const iy = step({
  fn: "IY",
  result: number("iy", "i_y", "", ["factor omtrekspanning", "hoop stress factor"], nonNegative),
  args: [ix_raw],
  formula: "2 * ix_raw",
});

export const iyp = step({
  fn: "IYP",
  result: number(
    "iyp",
    "i_yp",
    "",
    ["factor omtrekspanning, onder druk", "hoop stress factor, under pressure"],
    nonNegative,
  ),
  args: [ixp_raw],
  formula: "2 * ixp_raw",
});

export const ix = step({
  fn: "IX",
  result: number("ix", "i_x", "", ["factor langsspanning", "axial stress factor"], { min: 1 }),
  args: [ix_raw],
  formula: "max(ix_raw, 1)",
});

export const axialFactorUnderPressure = step({ fn: "IXP", result: ixp, args: [ixp_raw], formula: "max(ixp_raw, 1)" });

export const hoopStress = step({
  fn: "SIGMA.Y2",
  result: sigma_y2,
  args: [alpha_sigma, sigma_q, sigma_bx, optional(iyp, 0)],
  formula: "alpha_sigma * (sigma_q + iyp * sigma_bx)",
});
