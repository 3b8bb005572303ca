import type { Text } from "../../formula/language";
import { D } from "../pipe/section";
import { H_water, Hn } from "../pipe/soil";
import { anySign, nonNegative, type Quantity } from "../quantity";
import { optional, step } from "../step";
import { level } from "./bore-inputs";
import { gamma_mud } from "./inputs";
import { pressure, u } from "./mud";

// Water under pressure in an aquifer that the bore reaches.

const basis = "extension";

export const head_level = level("head_level", "z_stijg", [
  "stijghoogte in het watervoerend pakket",
  "head in the aquifer",
]);

export const aquifer_top = level("aquifer_top", "z_wvp", [
  "bovenkant van het watervoerend pakket",
  "top of the aquifer",
]);

const anyLevel = (key: string, symbol: string, label: Text): Quantity => ({
  ...level(key, symbol, label),
  range: anySign,
});

const axis_level = anyLevel("axis_level", "z_as", ["hoogte van de as", "level of the axis"]);

export const level_drain = anyLevel("level_drain", "z_laag", ["laagste einde van de boring", "lower end of the bore"]);

export const p_column = step({
  fn: "HDD.PKOLOM",
  result: pressure(
    "p_column",
    "p_kolom",
    ["druk van de boorvloeistof in rust", "pressure of the mud at rest"],
    nonNegative,
  ),
  args: [gamma_mud, level_drain, axis_level],
  formula: "gamma_mud * max(level_drain - axis_level, 0)",
  basis,
  source: ["In rust loopt de boorvloeistof weg naar het laagste einde.", "At rest the mud drains to the lower end."],
});

export const u_head = step({
  fn: "HDD.SPANNINGSWATER",
  result: pressure(
    "u_head",
    "u_wvp",
    ["waterdruk in het watervoerend pakket", "water pressure in the aquifer"],
    nonNegative,
  ),
  args: [head_level, axis_level, D],
  formula: "10 * max(head_level - axis_level - D / 2, 0)",
  basis,
});

const openWater = optional(H_water, 0);

export const u_excess = step({
  fn: "HDD.WATEROVERDRUK",
  result: pressure("u_excess", "u_over", ["wateroverdruk", "excess pore pressure"], nonNegative),
  args: [u_head, Hn, openWater],
  formula: "max(u_head - 10 * (Hn + H_water), 0)",
  basis,
});

export const underHead = step({
  fn: "HDD.WATERDRUK.WVP",
  result: u.result,
  args: [u_excess, Hn, openWater],
  formula: "10 * (Hn + H_water) + u_excess",
  basis,
});

export const p_column_needed = step({
  fn: "HDD.PKOLOM.NODIG",
  result: pressure(
    "p_column_needed",
    "p_kolom,nodig",
    ["druk die het spanningswater keert", "pressure that holds the artesian water back"],
    nonNegative,
  ),
  args: [u_head],
  formula: "1.1 * u_head",
  basis,
  source: [
    "De factor 1,1 is die welke D-Geo Pipeline naar verluidt gebruikt.",
    "The factor 1.1 is the one that D-Geo Pipeline is reported to use.",
  ],
});
