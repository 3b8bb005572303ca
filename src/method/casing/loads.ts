import { H } from "../pipe/inputs";
import { number, positive, variant } from "../quantity";
import { step } from "../step";
import { Di, dn, E, Eg, gamma_soil, surface } from "./inputs";

/** The outside diameter in m. */
export const width = { b: "(Di + 2 * dn) / 1000" };

export const n = step({
  fn: "CORUS.STIJFHEID",
  result: number(
    "n",
    "n",
    "",
    ["stijfheidsverhouding; star tot en met 1", "stiffness ratio; rigid up to 1"],
    positive,
    { digits: 4 },
  ),
  args: [Eg, Di, dn, E],
  formula: "Eg * (Di + dn)^3 / (E * dn^3)",
});

export const span = step({
  fn: "CORUS.OVERSPANNING",
  result: number("span", "l", "m", ["overspanning", "span"], { min: 0.02, max: 5.5 }, 3),
  args: [Di, dn],
  formula: "(Di + dn) / 1000",
});

export const g_soil = number("g_soil", "g", "kPa", ["gronddruk op de buis", "soil pressure on the pipe"]);

export const onFlexiblePipe = step({
  fn: "CORUS.GROND.FLEXIBEL",
  result: g_soil,
  args: [gamma_soil, H],
  formula: "gamma_soil * H",
});

export const g_soil_rigid = step({
  fn: "CORUS.GROND.STAR",
  result: variant(g_soil, "rigid", "star", ["star", "rigid"]),
  args: [gamma_soil, H, Di, dn],
  where: width,
  formula: "gamma_soil * max(1.69 * H - 0.12 * b, H)",
  basis: "provisional",
  source: [
    "Marston voor een ophoging, met zettings- en projectieverhouding 1; de grafiek van de richtlijn is verloren.",
    "Marston's embankment load for a settlement and projection ratio of 1; the guideline's graph is lost.",
  ],
});

export const G_soil = step({
  fn: "CORUS.GRONDBELASTING",
  result: number("G_soil", "G", "kN/m", ["grondbelasting", "soil load"]),
  args: [Di, dn, g_soil],
  where: width,
  formula: "b * g_soil",
});

export const S_impact = step({
  fn: "CORUS.STOOT",
  result: number("S_impact", "S", "", ["stootcoëfficiënt", "impact factor"], { min: 1, max: 2 }, 3),
  args: [surface, span, H],
  formula: "surface == 'spoor' && H < 1 ? 1 + 60 / (100 + span) - 0.3 * H : max(1 + 40 / (100 + span) - 0.1 * H, 1)",
});

export const q_surface = number("q_surface", "q", "kPa", [
  "gronddruk door terreinbelasting",
  "ground pressure from the surface load",
]);

export const Q_surface = step({
  fn: "CORUS.TERREINBELASTING",
  result: number("Q_surface", "Q", "kN/m", ["terreinbelasting, ten minste 20 kPa", "surface load, at least 20 kPa"]),
  args: [Di, dn, q_surface, S_impact],
  where: width,
  formula: "b * max(q_surface * S_impact, 20)",
});

export const B = step({
  fn: "CORUS.BELASTING",
  result: number("B", "B", "kN/m", ["totale belasting", "total load"]),
  args: [G_soil, Q_surface],
  formula: "G_soil + Q_surface",
});
