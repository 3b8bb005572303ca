import {
  check,
  type CheckDefinition,
  either,
  line,
  type LineDefinition,
  type RowTable,
  section,
  value,
} from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import { Rv } from "../../../method/hdd/bore-inputs";
import * as geometry from "../../../method/hdd/geometry";
import { R } from "../../../method/hdd/inputs";
import * as path from "../../../method/hdd/path";
import { anySign, number, type Quantity, variant } from "../../../method/quantity";
import { coverCheck } from "../../common/cover";
import { deepestRow, lowGround, rowGap, wideGap } from "../common/common";
import { locations } from "../common/inputs";

export const segments = "segments";

const metres = (key: string, symbol: string, label: Text, unit = "m"): Quantity =>
  number(key, symbol, unit, label, anySign);
const flag = (key: string, symbol: string, label: Text): Quantity => number(key, symbol, "", label, anySign, 0);
const published = { basis: "published" } as const;
const extension = { basis: "extension" } as const;

const atStart = (quantity: Quantity): Quantity =>
  variant(quantity, "start", "0", ["begin van het segment", "start of the segment"]);
const atEnd = (quantity: Quantity): Quantity =>
  variant(quantity, "end", "1", ["einde van het segment", "end of the segment"]);

const along = metres("x", "x", ["afstand langs de boring", "distance along the bore"]);
const depth = geometry.depth.result;
const chainage = metres("chainage", "a", ["metrering", "chainage"]);
const axis_level = metres("axis_level", "z_as", ["hoogte van de as", "level of the axis"], "m NAP");

/** A row belongs to each segment that it touches, to 0.01 m. The last digit absorbs binary noise. */
const reach = 0.010001;
export const touchedByRows = `locations.x >= x_start - ${reach}, locations.x <= x_end + ${reach}`;
const touchedSegments = `segments.x_start <= x + ${reach}, segments.x_end >= x - ${reach}`;

const wholeSegment = { slope: "slope_start", run: "length" };

const segmentTables: RowTable[] = [
  {
    kind: "rowTable",
    table: segments,
    id: "segments",
    title: ["Lengte en richting van de segmenten", "Length and direction of the segments"],
    columns: [
      "length",
      value(atStart(along), "x_end - length", published),
      value(atEnd(along), "upto(length)", published),
      line(path.turn),
      value(atStart(path.slope), "slope_end + turn", published),
      value(atEnd(path.slope), "alpha1 - upto(turn)", published),
      either(
        line(path.combinedRadius, { when: "given(Rv)" }),
        value(R, "abs(Rh)", { when: "given(Rh)", ...extension }),
      ),
      line(path.bendAngle, { when: "given(R)" }),
      value(
        flag("has_row", "rij", ["1 als er een locatie in ligt", "1 where a location lies in it"]),
        `largest(1, ${touchedByRows})`,
      ),
    ],
  },
  {
    kind: "rowTable",
    table: segments,
    id: "levels",
    title: ["Ligging aan het einde van elk segment", "Position at the end of each segment"],
    columns: [
      line(path.descent, { with: wholeSegment }),
      line(path.advance, { with: wholeSegment }),
      value(depth, "upto(descent)", published),
      value(chainage, "upto(advance)", published),
      value(axis_level, "level_in - depth", published),
      line(path.lowestAt, { with: { slope: "slope_start" } }),
      line(path.descent, {
        as: variant(path.descent.result, "low", "laag", ["tot het laagste punt", "to the lowest point"]),
        with: { slope: "slope_start", run: "run_low" },
        ...extension,
      }),
      value(
        variant(depth, "low", "laag", ["laagste punt", "lowest point"]),
        "depth - descent + descent_low",
        extension,
      ),
    ],
  },
];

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

const own = segmentAt("x");
const withinSegment = { slope: "slope_start", run: "max(x - x_start, 0)" };
const curvature = `largest(given(segments.R) ? 1 / segments.R : 0, ${touchedSegments})`;

export const outsideZones = "in_zone == 0 && ";

export const rowCover: CheckDefinition = { ...coverCheck, since: undefined, isExtension: true, exempt: "in_zone" };

const locationTables: RowTable[] = [
  {
    kind: "rowTable",
    table: locations,
    id: "placing",
    title: ["De locaties in hun segment", "The locations in their segments"],
    columns: [
      "x",
      value(atStart(along), own.x_start),
      value(atStart(path.slope), own.slope_start),
      value(atStart(depth), own.depth_start),
      value(atStart(chainage), own.chainage_start),
      value(Rv, own.radius, { when: `${own.radius} != 0` }),
      line(path.descent, { with: withinSegment }),
      line(path.advance, { with: withinSegment }),
      value(R, `1 / ${curvature}`, { when: `${curvature} > 0`, ...published }),
    ],
  },
  {
    kind: "rowTable",
    table: locations,
    id: "path",
    title: ["Ligging van de locaties", "Position of the locations"],
    columns: [
      rowGap,
      value(chainage, "chainage_start + advance", published),
      value(depth, "depth_start + descent", published),
      value(axis_level, "level_in - depth", published),
      "H",
      value(
        metres("z_ground", "z_mv", ["maaiveld of bodem", "ground or bed"], "m NAP"),
        "axis_level + D / 2 + H",
        published,
      ),
      value(
        metres("z_water", "z_gw", ["grondwater, ten hoogste het maaiveld", "groundwater, at most the ground"], "m NAP"),
        "z_ground - max(gws, 0)",
      ),
      value(
        metres("z_open", "z_ow", ["open water, ten minste de bodem", "open water, at least the bed"], "m NAP"),
        "z_ground - min(gws, 0)",
      ),
      value(
        flag("in_zone", "zone", ["1 in een opvangzone", "1 in a containment zone"]),
        "x <~ zone_in || L_bore - x <~ zone_out ? 1 : 0",
        extension,
      ),
      rowCover,
    ],
    remarks: [wideGap("!given(scan_to) && "), lowGround("min(level_in, level_end)")],
  },
];

const atLast = (column: string): string => `pick(segments.${column}, segments.x_end == L_bore)`;

const total = (quantity: Quantity, formula: string): LineDefinition => value(quantity, formula, published);

export const rodCheck = check("R_rod", ["boogstraal van de boorstangen", "radius of the rods"], "R_rod", {
  value: "R_min",
  isExtension: true,
  when: "given(R_rod) && given(R_min)",
  atLeast: true,
});

export const pathSection = section(
  1,
  ["Tracé", "Path"],
  ...segmentTables,
  total(geometry.L_bore.result, "largest(segments.x_end)"),
  total(metres("L_horizontal", "L_hor", ["horizontale lengte", "horizontal length"]), "largest(segments.chainage)"),
  total(number("alpha2", "α_2", "°", ["uittredehoek", "exit angle"], anySign), `-${atLast("slope_end")}`),
  total(metres("level_end", "z_eind", ["hoogte van het einde", "level of the end"], "m NAP"), atLast("axis_level")),
  value(
    metres("depth_max", "d_max", ["grootste diepte onder de intrede", "greatest depth below the entry"]),
    "largest(depth_low)",
    extension,
  ),
  value(
    metres("level_min", "z_min", ["laagste punt van de as", "lowest level of the axis"], "m NAP"),
    "level_in - depth_max",
    extension,
  ),
  value(geometry.x_deepest, "smallest(depth_low ==~ depth_max ? segments.x_start + run_low : none)", extension),
  value(variant(R, "min", "min", ["kleinste", "smallest"]), "smallest(segments.R)", { when: "any(given(segments.R))" }),
  ...locationTables,
  deepestRow,
);
