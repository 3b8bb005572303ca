import type { Text } from "../../formula/language";
import { H } from "../pipe/inputs";
import { Hw } from "../pipe/soil";
import { between, number, strictVariant } from "../quantity";
import { optional, step } from "../step";
import { sigma } from "./cross-section";
import { Di, dn, dn_corroded, E, Eg } from "./inputs";
import { B, width } from "./loads";

const source: Text = [
  "American Lifelines Alliance, richtlijn voor ingegraven stalen leidingen (2001).",
  "American Lifelines Alliance, guideline for buried steel pipe (2001).",
];
const afterAla = { basis: "extension", source } as const;

export const sigma_strict = step({
  fn: "CORUS.SIGMA.STRIKT",
  result: strictVariant(sigma.result, ["met ringdruk", "with ring compression"]),
  args: [sigma, B, dn_corroded],
  formula: "sigma + B / (2 * dn_corroded)",
  basis: "extension",
});

export const p_outside = step({
  fn: "CORUS.KNIK.BELASTING",
  result: number("p_outside", "p_uit", "kPa", ["uitwendige druk", "outside pressure"]),
  args: [B, Di, dn, optional(Hw, 0)],
  where: width,
  formula: "B / b + 10 * Hw",
  basis: "extension",
});

export const Rw = step({
  ...afterAla,
  fn: "CORUS.KNIK.WATER",
  result: number("Rw", "R_w", "", ["factor voor grondwater", "factor for groundwater"], between(0.6, 1), 3),
  args: [H, optional(Hw, 0)],
  formula: "1 - 0.33 * min(Hw, H) / H",
});

export const Be = step({
  ...afterAla,
  fn: "CORUS.KNIK.STEUN",
  result: number(
    "Be",
    "B_e",
    "",
    ["coëfficiënt van de elastische steun", "coefficient of elastic support"],
    between(0.2, 1),
    3,
  ),
  args: [H, Di, dn],
  where: width,
  formula: "1 / (1 + 4 * exp(-0.065 * H / b))",
});

export const F_buckle = step({
  ...afterAla,
  fn: "CORUS.KNIK.FACTOR",
  result: number("F_buckle", "F", "", ["veiligheidsfactor op knik", "safety factor on buckling"], between(1, 5), 1),
  args: [H, Di, dn],
  where: width,
  formula: "H / b >=~ 2 ? 2.5 : 3",
});

export const p_buckle = step({
  ...afterAla,
  fn: "CORUS.KNIK",
  result: number("p_buckle", "p_knik", "kPa", ["toelaatbare druk op knik", "allowable buckling pressure"]),
  args: [Rw, Be, Eg, E, dn_corroded, Di, dn, F_buckle],
  formula: "1000 * sqrt(32 * Rw * Be * Eg * E * dn_corroded^3 / (12 * (Di + dn)^3)) / F_buckle",
});
