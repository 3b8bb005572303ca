import type { Text } from "../../formula/language";
import { gamma_pipe } from "../pipe/inputs";
import { A, Di, Do } from "../pipe/section";
import { nonNegative, number, type Quantity } from "../quantity";
import { step } from "../step";
import { contact, fill, gamma_mud, notAFraction } from "./inputs";

const weight = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "N/mm", label, nonNegative, 4);

export const g = step({
  fn: "HDD.GEWICHT",
  result: weight("g", "g", ["gewicht van de buis", "weight of the pipe"]),
  args: [gamma_pipe, A],
  formula: "gamma_pipe * A / 10^6",
});

export const water = step({
  fn: "HDD.GEWICHT.WATER",
  result: weight("water", "g_w", ["gewicht van het water in een volle buis", "weight of the water in a full pipe"]),
  args: [Di],
  formula: "pi * Di^2 / (4 * 10^5)",
  basis: "extension",
});

export const g_roller = weight("g_roller", "g_rol", ["gewicht op de rollenbaan", "weight on the rollers"]);
export const g_hole = weight("g_hole", "g_gat", ["gewicht in de boorgang", "weight in the borehole"]);

export const filledWeight = step({
  fn: "HDD.GEWICHT.GEVULD",
  result: weight("g_filled", "g_v", ["gewicht met vulling", "weight with filling"]),
  args: [g, water, fill],
  rules: [notAFraction(fill)],
  formula: "g + water * fill / 100",
  basisWhen: { "fill > 0": "extension" },
});

export const g_lift = step({
  fn: "HDD.OPDRIJVING",
  result: weight("g_lift", "g_op", ["opwaartse kracht in de boorvloeistof", "buoyancy in the drilling fluid"]),
  args: [gamma_mud, Do],
  formula: "gamma_mud * pi * Do^2 / (4 * 10^6)",
});

export const g_eff = step({
  fn: "HDD.GEWICHT.EFF",
  result: weight("g_eff", "g_eff", ["effectief gewicht in de boorgang", "effective weight in the borehole"]),
  args: [g_hole, g_lift],
  formula: "abs(g_hole - g_lift)",
});

export const perimeter = step({
  fn: "HDD.OMTREK",
  result: number(
    "perimeter",
    "O",
    "mm",
    ["omtrek in de boorvloeistof", "perimeter in the drilling fluid"],
    nonNegative,
  ),
  args: [Do, contact],
  rules: [notAFraction(contact)],
  formula: "pi * Do * contact / 100",
});
