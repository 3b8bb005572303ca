import { deflection_limit } from "../pipe/inputs";
import { far, near } from "../pipe/ring";
import * as stiffness from "../pipe/stiffness";
import { stress } from "../pipe/stress";
import { between, choice, number, numberOption, positive, type Quantity } from "../quantity";
import { optional, type Rule, type Step, step } from "../step";
import { beta, corrosionOnlyThins, Di, dn, dn_corroded, E, P_test } from "./inputs";
import { B, n } from "./loads";

const setups = [1, 2, 3, 4, 5, 6];

export const test_setup = choice(
  "test_setup",
  ["proefopstelling", "test set-up"],
  setups.map(numberOption),
  "opstelling",
);

const bySetup = (fn: string, result: Quantity, values: number[]): Step =>
  step({ fn, result, args: [test_setup], formula: { kind: "lookup", keys: [setups], cells: [values] } });

export const k_test = bySetup(
  "CORUS.PROEF.K",
  number("k_test", "k", "", ["proefopstellingscoëfficiënt", "coefficient of the test set-up"], between(0.5, 1.5)),
  [0.9, 0.97, 0.99, 1, 1.04, 1.06],
);

export const m_test = bySetup(
  "CORUS.PROEF.M",
  number("m_test", "m", "", ["momentcoëfficiënt van de proef", "moment coefficient of the test"], between(0.2, 0.4), 3),
  [0.318, 0.296, 0.291, 0.287, 0.277, 0.271],
);

export const M_test = step({
  fn: "CORUS.PROEF.MOMENT",
  result: number("M_test", "M_proef", "Nmm/mm", ["moment in de proef", "moment in the test"], positive, 0),
  args: [m_test, P_test, Di, dn],
  formula: "m_test * P_test * (Di + dn) / 2",
});

export const c_bedding = step({
  fn: "CORUS.BEDDING",
  result: number("c_bedding", "c", "", ["beddingscoëfficiënt", "bedding factor"], between(0.8, 6)),
  args: [beta],
  calls: [near, far],
  formula: "0.287 / round(near(beta) + far(180), 3)",
  basis: "extension",
  source: [
    "Zonder steundruk of betonnen zadel, dus aan de veilige kant.",
    "Without side support or a concrete cradle, so on the safe side.",
  ],
});

export const safety = step({
  fn: "CORUS.VEILIGHEID",
  result: number("safety", "γ_breuk", "", ["veiligheid tegen breuk", "safety against failure"]),
  args: [P_test, c_bedding, B, k_test, dn, optional(dn_corroded)],
  formula:
    "given(dn_corroded) ? P_test * c_bedding / (B * k_test) * (dn_corroded / dn)^2 : P_test * c_bedding / (B * k_test)",
  rules: [corrosionOnlyThins],
});

export const highestRatio = 1500;

const withinMethod: Rule = {
  blames: n.result,
  violated: `n >= ${highestRatio}`,
  message: [
    `bij {n} geldt de formule niet; toegestaan: minder dan ${highestRatio}`,
    `at {n} the formula does not apply; allowed: less than ${highestRatio}`,
  ],
};

const M = number("M", "M", "Nmm/mm", ["moment in de wand", "moment in the wall"], positive, 1);

export const momentInStonyPipe = step({
  fn: "CORUS.MOMENT.STEEN",
  result: M,
  args: [B, c_bedding, Di, dn],
  formula: "0.287 * (B / c_bedding) * (Di + dn) / 2",
  basis: "extension",
  source: ["Het moment van de gelijkwaardige proefbelasting.", "The moment of the equivalent test load."],
});

export const moment = step({
  fn: "CORUS.MOMENT",
  result: M,
  args: [B, Di, dn, n],
  formula: "B * (Di + dn) * (0.0667 - 0.00634 * n / (1 + 0.095 * n))",
  rules: [withinMethod],
});

export const sigma = step({
  fn: "CORUS.SIGMA",
  result: stress("sigma", "σ", ["spanning in de wand", "stress in the wall"]),
  args: [M, dn_corroded],
  formula: "M / (dn_corroded^2 / 6)",
});

export const deflection = step({
  fn: "CORUS.DEFLECTIE",
  result: stiffness.deflection.result,
  args: [B, Di, dn, E, n],
  formula: "B * (Di + dn)^3 / (E * dn^3) * (0.135 - 0.023 * n / (1 + 0.173 * n))",
  rules: [withinMethod],
  source: [
    "Het rekenvoorbeeld drukt 0,095 af, maar zijn uitkomst vraagt de 0,173 van de richtlijn zelf.",
    "The worked example prints 0.095, but its result needs the 0.173 of the guideline's own formula.",
  ],
});

export const deflection_allow = step({
  fn: "CORUS.DEFLECTIE.TOEL",
  result: stiffness.deflection_allow.result,
  args: [Di, dn, deflection_limit],
  formula: "(Di + dn) * deflection_limit / 100",
  basis: "extension",
});
