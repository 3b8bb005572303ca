import type { Text } from "../../formula/language";
import { traffic } from "../pipe/inputs";
import { between, choice, number, type Quantity, word } from "../quantity";
import { level } from "./bore-inputs";

// What a drilling crosses, and the ground's water and traffic where nothing else gives them.

export const floodDefenceKind = "waterkering";

export const kind = choice(
  "kind",
  ["soort", "kind"],
  [
    word(floodDefenceKind, "flood defence", "dijk", "dike", "kade"),
    word("water", "water", "watergang", "sloot", "kanaal", "vaart", "rivier"),
    word("weg", "road", "provinciale weg", "rijksweg", "snelweg", "straat"),
    word("spoor", "rail", "spoorweg", "spoorlijn"),
    word("overig", "other"),
  ],
  "soort",
);

const alongPlan = (key: string, symbol: string, label: Text): Quantity => ({
  ...number(key, symbol, "m", label, between(0, 25_000)),
  isChainage: true,
});
export const from = alongPlan("from", "van", ["begin", "start"]);
export const to = alongPlan("to", "tot", ["einde", "end"]);
export const bed_level = level("bed_level", "bodem", ["bodemhoogte", "bed level"]);

export const groundwater_level = level("groundwater_level", "z_gw", [
  "grondwaterstand, waar het profiel er geen geeft",
  "groundwater level, where the profile gives none",
]);

export const traffic_elsewhere = {
  ...traffic,
  key: "traffic_elsewhere",
  label: ["verkeer, waar profiel en kruisingen niets geven", "traffic, where profile and crossings give none"],
} as const;

/** The cover under a flood defence that the government's Helpdesk Water gives, citing NEN 3651, 9.6.2 a, note 1. */
export const coverUnderFloodDefence = 10;
