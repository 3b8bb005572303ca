import { between, number, positive } from "../quantity";
import { optional, step } from "../step";
import { coating, De, dn, wallLeavesBore } from "./inputs";

export const Di = step({
  fn: "DI",
  result: number("Di", "D_i", "mm", ["inwendige middellijn", "inside diameter"]),
  args: [De, dn],
  formula: "De - 2 * dn",
  rules: [wallLeavesBore],
});

export const Dg = step({
  fn: "DG",
  result: number("Dg", "D_g", "mm", ["gemiddelde middellijn", "mean diameter"], between(8, 4000)),
  args: [De, Di],
  formula: "(De + Di) / 2",
});

export const Do = step({
  fn: "DO",
  result: number(
    "Do",
    "D_o",
    "mm",
    ["uitwendige middellijn met bekleding", "outside diameter with coating"],
    between(16, 6000),
  ),
  args: [De, optional(coating, 0)],
  formula: "De + 2 * coating",
});

export const D = step({
  fn: "DO.METER",
  result: number("D", "D", "m", ["uitwendige middellijn in meters", "outside diameter in metres"], positive, 3),
  args: [Do],
  formula: "Do / 1000",
});

export const re = step({
  fn: "RE",
  result: number("re", "r_e", "mm", ["uitwendige straal", "outside radius"], between(8, 2000)),
  args: [De],
  formula: "De / 2",
});

export const ri = step({
  fn: "RI",
  result: number("ri", "r_i", "mm", ["inwendige straal", "inside radius"]),
  args: [Di],
  formula: "Di / 2",
});

export const rg = step({
  fn: "RG",
  result: number("rg", "r_g", "mm", ["gemiddelde straal", "mean radius"], between(4, 2000)),
  args: [re, ri],
  formula: "(re + ri) / 2",
});

export const Ib = step({
  fn: "IB",
  result: number("Ib", "I_b", "mm⁴", ["traagheidsmoment buis", "second moment of the pipe"], positive, 0),
  args: [De, Di],
  formula: "pi * (De^4 - Di^4) / 64",
});

export const Wb = step({
  fn: "WB",
  result: number("Wb", "W_b", "mm³", ["weerstandsmoment buis", "section modulus of the pipe"], positive, 0),
  args: [Ib, re],
  formula: "Ib / re",
});

export const A = step({
  fn: "OPPERVLAK",
  result: number("A", "A", "mm²", ["oppervlakte wanddoorsnede", "area of the wall"]),
  args: [De, Di],
  formula: "pi * (De^2 - Di^2) / 4",
});

export const Iw = step({
  fn: "IW",
  result: number("Iw", "I_w", "mm⁴/mm", ["wandtraagheidsmoment", "second moment of the wall"]),
  args: [dn],
  formula: "dn^3 / 12",
});

export const Ww = step({
  fn: "WW",
  result: number("Ww", "W_w", "mm³/mm", ["wandweerstandsmoment", "section modulus of the wall"]),
  args: [dn],
  formula: "dn^2 / 6",
});
