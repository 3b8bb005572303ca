import { anySign, between, nonNegative, number, strictVariant, threeDigits, variant } from "../quantity";
import { optional, type Rule, step } from "../step";
import { eta, flow } from "./bore-inputs";
import { L_bore } from "./geometry";
import { gamma_mud, tau_y, x } from "./inputs";
import { p_min } from "./mud";

const hole = number("hole", "D_gat", "mm", ["middellijn van het gat", "diameter of the hole"], between(16, 5000), 0);
const inner = number(
  "inner",
  "D_binnen",
  "mm",
  ["middellijn van wat erin ligt", "diameter of what lies in it"],
  between(1, 5000),
  0,
);

const leavesRoom: Rule = {
  blames: inner,
  violated: "inner >= hole",
  message: ["{inner} mm moet kleiner zijn dan het gat, {hole} mm", "{inner} mm must be less than the hole, {hole} mm"],
};

const annulus = { args: [hole, inner, flow, eta, tau_y], rules: [leavesRoom] };
const letters = { w: "hole - inner", v: "flow / (0.015 * pi * (hole^2 - inner^2))" };

export const flowGradient = step({
  ...annulus,
  fn: "HDD.DRUKVERVAL",
  result: number("drop", "i", "kPa/m", ["drukverval", "pressure gradient"], nonNegative, threeDigits),
  where: letters,
  formula: "14580 * eta * v / w^2 + tau_y / w",
});

export const binghamGradient = step({
  ...annulus,
  fn: "HDD.DRUKVERVAL.STRIKT",
  result: strictVariant(flowGradient.result),
  where: { ...letters, a: "12000 * eta * v / w + 1.5 * tau_y" },
  // Written so that acos gets exactly -1 without flow, where it would blow up the least noise.
  formula: "4 * a * (1 + 2 * cos(acos(1 - 2 * (1.5 * tau_y / a)^3) / 3)) / (3 * w)",
  basis: "extension",
  source: [
    "Exacte Bingham-stroming door een spleet. De gepubliceerde zwichtterm is een kwart van wat nodig is om de vloeistof in beweging te krijgen.",
    "Exact Bingham flow through a slot. The published yield term is a quarter of what it takes to move the fluid at all.",
  ],
});

export const dh_in = number("dh_in", "Δh_in", "m", ["hoogte tot de intrede", "rise to the entry"], nonNegative);
export const dh_out = number("dh_out", "Δh_uit", "m", ["hoogte tot de uittrede", "rise to the exit"], nonNegative);

export const toEntry = variant(flowGradient.result, "in", "in", ["naar de intrede", "to the entry"]);
export const toExit = variant(flowGradient.result, "out", "uit", ["naar de uittrede", "to the exit"]);

const back = "drop_in * x + gamma_mud * dh_in";

export const pressureNeeded = step({
  fn: "HDD.PMIN.FASE",
  result: { ...p_min.result, range: anySign },
  args: [gamma_mud, x, toEntry, dh_in, optional(toExit), optional(dh_out), optional(L_bore)],
  formula: `given(drop_out) ? min(${back}, drop_out * (L_bore - x) + gamma_mud * dh_out) : ${back}`,
  rules: [dh_out, L_bore.result].map((blames) => ({
    blames,
    violated: `given(drop_out) && !given(${blames.key})`,
    message: ["ontbreekt, en is nodig voor de weg naar de uittrede", "is missing, and the way to the exit needs it"],
  })),
});
