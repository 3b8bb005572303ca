import { between, nonNegative, number, positive } from "../quantity";
import { optional, type Rule, step } from "../step";
import { E_short, E100, gamma_d, gamma_f, gamma_n, gws, H, kv_mean, phi, soil } from "./inputs";
import { D, Do, Ib } from "./section";

export const Hd = step({
  fn: "HD",
  result: number("Hd", "H_d", "m", ["droge grond boven de leiding", "dry soil over the pipe"], between(0, 100)),
  args: [H, optional(gws)],
  formula: "given(gws) ? min(H, max(gws, 0)) : H",
});

export const Hn = step({
  fn: "HN",
  result: number("Hn", "H_n", "m", ["natte grond boven de leiding", "wet soil over the pipe"], between(0, 100)),
  args: [H, optional(gws)],
  formula: "given(gws) ? max(H - max(gws, 0), 0) : 0",
});

export const H_water = step({
  fn: "OPENWATER",
  result: number("H_water", "H_o", "m", ["open water boven de bodem", "open water over the bed"], between(0, 50)),
  args: [gws],
  formula: "max(-gws, 0)",
  basis: "extension",
});

export const Hw = step({
  fn: "WATERKOLOM",
  result: number("Hw", "H_w", "m", ["water boven de leiding", "water over the pipe"], between(0, 150)),
  args: [H, optional(gws)],
  formula: "given(gws) ? max(H - gws, 0) : 0",
  basisWhen: { "given(gws) && gws < 0": "extension" },
});

export const u = step({
  fn: "WATERDRUK",
  result: number("u", "u", "kPa", ["waterspanning", "pore pressure"], nonNegative),
  args: [Hw],
  formula: "10 * Hw",
});

export const reachesDrySoil = (level = "gws"): string => `(!given(gws) || ${level} > 0)`;
export const reachesWetSoil = (depth: string): string => `(given(gws) && gws < ${depth})`;

/** A weight may be 0 or blank only where the calculation, down to `depth`, does not reach that part of the soil. */
export const soilWeightRules = (depth: string, lowestLevel?: string): Rule[] => [
  {
    blames: gamma_d,
    violated: `${reachesDrySoil(lowestLevel)} && (!given(gamma_d) || gamma_d == 0)`,
    message: [
      "{gamma_d} moet meer dan 0 kN/m³ zijn, want er ligt grond boven het grondwater",
      "{gamma_d} must be more than 0 kN/m³, since there is soil above the groundwater",
    ],
  },
  {
    blames: gamma_n,
    violated: `${reachesWetSoil(depth)} && (!given(gamma_n) || gamma_n < 10)`,
    message: [
      "{gamma_n} moet 10 kN/m³ of meer zijn, want er ligt grond onder het grondwater",
      "{gamma_n} must be 10 kN/m³ or more, since there is soil below the groundwater",
    ],
  },
];

export const soilWeightArgs = [gamma_f, optional(gamma_d, 0), optional(gws), optional(gamma_n, 0)];

export const qn = step({
  fn: "QN.DRUK",
  result: number("qn", "q_n", "kPa", ["neutrale gronddruk", "neutral soil pressure"]),
  args: [H, ...soilWeightArgs],
  via: [Hd, Hn],
  formula: "gamma_f * (gamma_d * Hd + gamma_n * Hn) - 10 * Hn",
  basisWhen: { "Hn > 0": "extension" },
  rules: soilWeightRules("H"),
});

export const soilDoesNotFloat = (pressure: string): Rule => ({
  blames: gamma_n,
  violated: `given(gws) && gamma_n == 10 && ${pressure} <=~ 0`,
  message: [
    "met {gamma_n} kN/m³ drijft de grond; de gronddruk op de leiding moet meer dan 0 zijn",
    "at {gamma_n} kN/m³ the soil floats; the soil pressure on the pipe must be more than 0",
  ],
});

export const Qn = step({
  fn: "QN",
  result: number("Qn", "Q_n", "N/mm", ["neutrale grondbelasting", "neutral soil load"]),
  args: [qn, Do],
  via: [D],
  formula: "qn * D",
});

export const K0 = step({
  fn: "K0.NEUTRAAL",
  result: number(
    "K0",
    "K_0",
    "",
    ["neutrale gronddrukcoëfficiënt", "coefficient of earth pressure at rest"],
    between(0.2, 0.95),
    3,
  ),
  args: [phi],
  formula: "1 - sind(phi)",
});

export const nu_soil = step({
  fn: "NU.GROND",
  result: number(
    "nu_soil",
    "ν_g",
    "",
    ["dwarscontractiecoëfficiënt grond", "Poisson's ratio of the soil"],
    between(0.1, 0.49),
    3,
  ),
  args: [K0],
  formula: "K0 / (1 + K0)",
});

export const E100_norm = step({
  fn: "E100.NORM",
  result: number(
    "E100_norm",
    "E_100,n",
    "MPa",
    ["E-modulus bij de heersende gronddruk", "modulus at the actual soil pressure"],
    positive,
    3,
  ),
  args: [E100, qn, optional(soil, "klei")],
  formula: "soil == 'zand' ? E100 * (qn / 100)^0.5 : E100 * (qn / 100)^0.8",
});

export const Qs = number("Qs", "Q_s", "N/mm", ["grondbelasting", "soil load"], nonNegative);
export const K = number(
  "K",
  "K",
  "",
  ["horizontale gronddrukcoëfficiënt", "lateral pressure ratio"],
  between(0, 0.95),
  3,
);

export const lambda = step({
  fn: "LAMBDA.BEDDING",
  result: number(
    "lambda",
    "λ",
    "1/mm",
    ["stijfheidsverhouding grond / leiding", "stiffness ratio of soil and pipe"],
    positive,
    5,
  ),
  args: [Do, { ...kv_mean, range: positive }, E_short, Ib],
  formula: "(Do * kv_mean / (4 * E_short * Ib))^(1 / 4)",
});
