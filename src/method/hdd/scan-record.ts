import type { Text } from "../../formula/language";
import { between, freeText, number, type Quantity } from "../quantity";
import { level } from "./bore-inputs";

// What a scan of the profile writes in a bore's case, besides its rows.

const distance = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "m", label, between(0, 25_000));

export const scan_from = distance("scan_from", "x_van", ["profiel afgezocht vanaf", "profile scanned from"]);
export const scan_to = distance("scan_to", "x_tot", ["profiel afgezocht tot", "profile scanned up to"]);
export const scan_cover = distance("scan_cover", "x_dek", [
  "plaats van de maatgevende dekking",
  "place of the governing cover",
]);
export const scan_digest = number(
  "scan_digest",
  "nr",
  "",
  ["controlegetal van het afzoeken", "digest of the scan"],
  between(0, 999_999),
  0,
);

export const scan_site = {
  ...scan_digest,
  key: "scan_site",
  symbol: "nr_grond",
  label: ["controlegetal van de grond", "checksum of the ground"],
} as const;

export const scan_gaps = freeText("scan_gaps", ["wat het oordeel ophoudt", "what holds the verdict up"]);
export const scan_doubts = freeText("scan_doubts", ["twijfel aan de grondgegevens", "doubts about the ground's data"]);
export const scan_assumed = freeText("scan_assumed", ["aannamen bij het afzoeken", "what the scan assumed"]);
export const scan_zones = freeText("scan_zones", ["over de opvangzones", "about the containment zones"]);

export const axis_scanned = {
  ...level("axis_scanned", "z_zoek", ["hoogte van de as bij het afzoeken", "level of the axis in the scan"]),
  range: between(-5000, 5000),
};

export const origin = freeText("origin", ["herkomst", "origin"]);
