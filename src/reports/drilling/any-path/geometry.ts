import { type Item, section, type Section } from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import * as geometry from "../../../method/hdd/geometry";
import { reach } from "../../../method/hdd/path";
import { anySign, number, type Quantity, variant } from "../../../method/quantity";

// The quantities and the formulas that place a point on the path, for segments, locations and the profile alike.

export const segments = "segments";

export const metres = (key: string, symbol: string, label: Text, unit = "m"): Quantity =>
  number(key, symbol, unit, label, anySign);
export const flag = (key: string, symbol: string, label: Text): Quantity => number(key, symbol, "", label, anySign, 0);

export const atStart = (quantity: Quantity): Quantity =>
  variant(quantity, "start", "0", ["begin van het segment", "start of the segment"]);

export const along = metres("x", "x", ["afstand langs de boring", "distance along the bore"]);
export const depth = geometry.depth.result;
export const chainage = metres("chainage", "a", ["metrering", "chainage"]);
export const axis_level = metres("axis_level", "z_as", ["hoogte van de as", "level of the axis"], "m NAP");

export const touchedByRows = `locations.x >= x_start - ${reach}, locations.x <= x_end + ${reach}`;
export const touchedSegments = `segments.x_start <= x + ${reach}, segments.x_end >= x - ${reach}`;

/** What the segment in which `x` lies starts with, in the order in which it is worked out. On a boundary that is the later one. */
export const segmentAt = (
  x: string,
): Record<"x_start" | "slope_start" | "depth_start" | "chainage_start" | "radius", string> => {
  const picked = (body: string): string => `pick(${body}, segments.x_start == x_start)`;
  return {
    x_start: `largest(segments.x_start, segments.x_start <= ${x} + 0.000001)`,
    slope_start: picked("segments.slope_start"),
    depth_start: picked("segments.depth - segments.descent"),
    chainage_start: picked("segments.chainage - segments.advance"),
    radius: picked("given(segments.Rv) ? segments.Rv : 0"),
  };
};

export const pathSection = (...items: Item[]): Section => ({
  ...section(1, ["Tracé", "Path"], ...items),
  printed: "value",
});
