import type { Text } from "../../formula/language";
import * as pipe from "../pipe/inputs";
import { A, D, Di, Do } from "../pipe/section";
import { Hd, Hn } from "../pipe/soil";
import { between, nonNegative, number, type Quantity } from "../quantity";
import { optional, step } from "../step";
import { ballast } from "./inputs";

const load = (key: string, symbol: string, label: Text): Quantity => number(key, symbol, "N/mm", label, nonNegative, 3);

/** A pipe of unknown weight counts as weightless. */
export const pipeWeight = { ...pipe.gamma_pipe, range: between(0, 30) };

export const uplift = step({
  fn: "OPDRIJVEN.KRACHT",
  result: load("uplift", "F_op", ["opdrijvende kracht", "uplift"]),
  args: [Do],
  formula: "pi * Do^2 / (4 * 10^5)",
  basis: "extension",
});

export const contents = step({
  fn: "OPDRIJVEN.INHOUD",
  result: load("contents", "G_inh", ["gewicht van de inhoud", "weight of the contents"]),
  args: [Di, optional(pipe.rho, 1000)],
  formula: "rho * pi * Di^2 / (4 * 10^8)",
  basis: "extension",
});

export const cover_weight = step({
  fn: "OPDRIJVEN.GROND",
  result: load("cover_weight", "G_gr", ["gewicht van de dekking, onder water", "submerged weight of the cover"]),
  args: [Hd, Hn, pipe.gamma_f, Do, optional(pipe.gamma_d, 0), optional(pipe.gamma_n, 0)],
  via: [D],
  formula: "max((gamma_d * Hd + gamma_n * Hn) / gamma_f - 10 * Hn, 0) * D",
  basis: "extension",
  source: ["Zonder schuifweerstand in de aanvulling.", "With no shear in the backfill."],
});

export const hold_down = step({
  fn: "OPDRIJVEN.WEERSTAND",
  result: load("hold_down", "F_neer", ["weerstand tegen opdrijven", "resistance to flotation"]),
  args: [pipeWeight, A, cover_weight, optional(ballast, 0), optional(contents, 0)],
  formula: "gamma_pipe * A / 10^6 + ballast + contents + cover_weight",
  basis: "extension",
});

export const ballast_needed = step({
  fn: "OPDRIJVEN.BALLAST",
  result: {
    ...load("ballast_needed", "G_b,nodig", ["benodigde ballast, onder water", "ballast needed, submerged"]),
    precision: 2,
  },
  args: [uplift, hold_down, optional(ballast, 0)],
  formula: "uplift > hold_down - ballast ? round(uplift - hold_down + ballast + 0.005, 2) : 0",
  basis: "extension",
  source: ["Naar boven afgerond.", "Rounded up."],
});
