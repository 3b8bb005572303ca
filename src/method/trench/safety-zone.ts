import type { Text } from "../../formula/language";
import { H, pd, rho } from "../pipe/inputs";
import { D, Di, Do } from "../pipe/section";
import { nonNegative, number, type Quantity, threeDigits } from "../quantity";
import { optional, step } from "../step";
import { crater_factor, H_work, V_gas } from "./inputs";

const length = (key: string, symbol: string, label: Text): Quantity => number(key, symbol, "m", label, nonNegative);

const forLiquids: Text = ["NEN 3651, A.2.3.", "NEN 3651, A.2.3."];

export const head = step({
  fn: "DRUKHOOGTE",
  result: length("head", "H_p", ["drukhoogte", "pressure head"]),
  args: [pd, optional(rho, 1000)],
  formula: "10^6 * pd / (9.81 * rho)",
});

export const H3D5 = step({
  fn: "H3D5",
  result: number(
    "H3D5",
    "H³D⁵",
    "m⁸",
    ["criterium voor vloeistofleidingen", "criterion for liquid pipes"],
    nonNegative,
    threeDigits,
  ),
  args: [head, Di],
  formula: "head^3 * (Di / 1000)^5",
});

export const RB = step({
  fn: "RB",
  result: length("RB", "R_B", ["straal erosiekrater, vloeistof", "crater radius, liquid"]),
  args: [H3D5],
  formula: "8 * H3D5^(1 / 8)",
  source: forLiquids,
});

export const DK = step({
  fn: "DK",
  result: length("DK", "D_K", ["diepte erosiekrater", "crater depth"]),
  args: [Do, H],
  via: [D],
  formula: "1.2 * (D + H)",
  source: forLiquids,
});

export const Phi = step({
  fn: "PHI.GAS",
  result: number("Phi", "Φ", "", ["criterium voor gasleidingen", "criterion for gas pipes"], nonNegative, threeDigits),
  args: [pd, Di, H, optional(V_gas, 11)],
  formula: "(1.4 * 10 * pd * V_gas * (Di / 1000)^2)^3 / (1.6 * Di / 1000 + H)^2",
  basisWhen: { "V_gas == 11": "provisional" },
  source: [
    "Het gepubliceerde rapport lijkt V = 8 te tonen, maar zijn uitkomsten vragen 11; dat is ook de veiligste.",
    "The published report seems to show V = 8, but its results need 11, which is also the safer.",
  ],
});

export const GB = step({
  fn: "GB",
  result: length("GB", "G_B", ["straal erosiekrater, gas", "crater radius, gas"]),
  args: [Phi],
  formula: "0.7 * Phi^(1 / 6)",
});

export const stability_zone = step({
  fn: "STABILITEITSZONE",
  result: length("stability_zone", "z_stab", ["stabiliteitszone", "stability zone"]),
  args: [H_work],
  formula: "4 * H_work",
});

export const disturbance_zone = step({
  fn: "VERSTORINGSZONE",
  result: length("disturbance_zone", "z_verst", ["verstoringszone", "disturbance zone"]),
  args: [
    length("crater", "R_krater", ["straal erosiekrater, RB of GB", "crater radius, RB or GB"]),
    optional(crater_factor, 1),
  ],
  formula: "crater_factor * crater",
  source: [
    "Een kruising rekent met de lengte van de krater: NEN 3651, bijlage A.",
    "A crossing uses the crater's length: NEN 3651, annex A.",
  ],
});

export const safety_zone = step({
  fn: "VEILIGHEIDSZONE",
  result: length("safety_zone", "z_veilig", ["veiligheidszone, vanaf de teen", "safety zone, from the toe"]),
  args: [stability_zone, disturbance_zone],
  formula: "stability_zone + disturbance_zone",
});
