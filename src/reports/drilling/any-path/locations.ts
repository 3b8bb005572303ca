import { type CheckDefinition, input, line, printedAs, remark, type RowTable, value } from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import * as bore from "../../../method/hdd/bore-inputs";
import { Rv } from "../../../method/hdd/bore-inputs";
import { R } from "../../../method/hdd/inputs";
import * as path from "../../../method/hdd/path";
import { axis_scanned, origin } from "../../../method/hdd/scan-record";
import * as q from "../../../method/pipe/inputs";
import type { Rule } from "../../../method/step";
import { beddingInput } from "../../common/bedding";
import { coverCheck, coverInput } from "../../common/cover";
import { isAtDike } from "../../common/flood-defence";
import { groundwaterInput, heavyPeat, soilTableCalls } from "../../common/soil";
import { inLocations } from "../common/groups";
import {
  deepestRow,
  highGround,
  highWater,
  locationInput,
  locationRules,
  locations,
  lowGround,
  rowGap,
  uncheckedSettlement,
  wideGap,
} from "../common/locations";
import {
  along,
  atStart,
  axis_level,
  chainage,
  depth,
  flag,
  metres,
  pathSection,
  segmentAt,
  touchedSegments,
} from "./geometry";
import { filledByScan, isScanned } from "./scan";
import { inZoneLine } from "./zones";

const published = { basis: "published" } as const;

const coverFromLevels = "ground_level - axis_level - D / 2";
const groundwaterFromLevels = "(given(ground_level) ? ground_level : axis_level + D / 2 + H) - water_level";

const locationTable = locationInput(
  [
    input(bore.ground_level, {
      isExpected: true,
      required: false,
      hint: ["dit, of de dekking", "this, or the cover"],
      help: {
        safe: "both",
        source: "survey",
        meaning: [
          "De hoogte van het maaiveld of de waterbodem boven deze plek.",
          "The level of the ground or the bed above this spot.",
        ],
        drawing: "bore",
      },
    }),
    input(bore.water_level, {
      isExpected: true,
      required: false,
      hint: [
        "grondwater of open water; dit, of de grondwaterstand",
        "groundwater or open water; this, or the groundwater depth",
      ],
      help: {
        safe: "both",
        source: "survey",
        meaning: [
          "De hoogte van het grondwater of het open water op deze plek.",
          "The level of the groundwater or the open water at this spot.",
        ],
        drawing: "cover",
      },
    }),
    {
      ...coverInput,
      quantity: q.H,
      default: `given(ground_level) ? ${coverFromLevels} : none`,
      hint: ["leeg: volgt uit het maaiveld", "blank: follows from the ground level"],
    },
    {
      ...groundwaterInput,
      default: `given(water_level) ? ${groundwaterFromLevels} : none`,
      hint: [
        "leeg: volgt uit het waterpeil; onder 0: open water",
        "blank: follows from the water level; below 0: open water",
      ],
    },
  ],
  {
    ...beddingInput,
    overridesResult: true,
    required: false,
    hint: ["leeg: wordt in een bocht berekend", "blank: is calculated in a bend"],
  },
  input(axis_scanned, {
    required: false,
    hint: filledByScan,
    help: {
      safe: "none",
      source: "product",
      meaning: ["De hoogte van de boring toen deze rij werd gekozen.", "The bore's level when this row was chosen."],
    },
  }),
  input(origin, {
    required: false,
    hint: ["waar de grond vandaan komt", "where the soil comes from"],
    help: {
      safe: "none",
      source: "product",
      meaning: [
        "Uit welke sondering de grond komt, en wat is aangenomen.",
        "Which test the soil comes from, and what is assumed.",
      ],
    },
  }),
);

const lacksRow = "(given(segments.Rv) || given(segments.Rh)) && segments.has_row == 0";
const [bendFrom, bendTo] = ["x_start", "x_end"].map((end) => `{smallest(${lacksRow} ? segments.${end} : none)}`);

const levelRules: Rule[] = [
  {
    blames: q.H,
    violated: `given(ground_level) && abs(${coverFromLevels} - H) >~ 0.05`,
    message: [
      `{H} m wijkt meer dan 0,05 m af van de {round(${coverFromLevels}, 2)} m die uit het maaiveld volgt; wis een van beide`,
      `{H} m is more than 0.05 m off the {round(${coverFromLevels}, 2)} m that the ground level gives; clear one of the two`,
    ],
  },
  {
    blames: q.H,
    violated: "H < 0.05 || H > 100",
    message: [
      "het maaiveld op {ground_level} m NAP geeft {round(H, 2)} m, met de as op {round(axis_level, 2)} m NAP; toegestaan: 0,05 t/m 100 m",
      "the ground at {ground_level} m NAP gives {round(H, 2)} m, with the axis at {round(axis_level, 2)} m NAP; allowed: 0.05 to 100 m",
    ],
  },
  {
    blames: q.gws,
    violated: `given(water_level) && abs(${groundwaterFromLevels} - gws) >~ 0.05`,
    message: [
      `{gws} m wijkt meer dan 0,05 m af van de {round(${groundwaterFromLevels}, 2)} m die uit het waterpeil volgt; wis een van beide`,
      `{gws} m is more than 0.05 m off the {round(${groundwaterFromLevels}, 2)} m that the water level gives; clear one of the two`,
    ],
  },
  {
    blames: q.gws,
    violated: "gws < -50 || gws > 100",
    message: [
      "het waterpeil op {water_level} m NAP geeft {round(gws, 2)} m; toegestaan: -50 t/m 100 m",
      "the water level at {water_level} m NAP gives {round(gws, 2)} m; allowed: -50 to 100 m",
    ],
  },
];

const bendHasRow: Rule = {
  blames: locationTable.quantity,
  violated: `any(${lacksRow})`,
  message: [
    `de bocht van ${bendFrom} tot ${bendTo} m heeft geen rij`,
    `the bend from ${bendFrom} to ${bendTo} m has no row`,
  ],
};

const own = segmentAt("x");
const withinSegment = { slope: "slope_start", run: "max(x - x_start, 0)" };
const curvature = `largest(given(segments.R) ? 1 / segments.R : 0, ${touchedSegments})`;

const rowCover: CheckDefinition = { ...coverCheck, exempt: "cover_free" };

/** The ends of any bore are shallow, so a scan names the row at which the required cover governs. */
const coverExemption = printedAs(
  "never",
  value(
    flag("cover_free", "vrij", [
      "1 waar de vereiste dekking niet is getoetst",
      "1 where the required cover is not checked",
    ]),
    "given(scan_cover) ? (x ==~ scan_cover ? 0 : 1) : in_zone",
    { when: "given(H_min)" },
  ),
);

const isTyped = `!${isScanned} && !given(axis_scanned)`;

const locationTables: RowTable[] = [
  {
    kind: "rowTable",
    table: locations,
    id: "placing",
    printed: "never",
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
      printedAs("never", rowGap),
      value(chainage, "chainage_start + advance", published),
      value(depth, "depth_start + descent", published),
      value(axis_level, "level_in - depth", published),
      "H",
      value(
        metres("z_ground", "z_mv", ["maaiveld of bodem", "ground or bed"], "m NAP"),
        "axis_level + D / 2 + H",
        published,
      ),
      printedAs(
        "never",
        value(
          metres(
            "z_water",
            "z_gw",
            ["grondwater, ten hoogste het maaiveld", "groundwater, at most the ground"],
            "m NAP",
          ),
          "z_ground - max(gws, 0)",
        ),
      ),
      printedAs(
        "never",
        value(
          metres("z_open", "z_ow", ["open water, ten minste de bodem", "open water, at least the bed"], "m NAP"),
          "z_ground - min(gws, 0)",
        ),
      ),
      inZoneLine,
      coverExemption,
      rowCover,
    ],
    remarks: [
      wideGap(`!${isScanned} && `),
      lowGround("min(level_in, level_end)"),
      highGround("max(level_in, level_end)", `(${isAtDike} ? H_work + 1 : 5)`, `${isTyped} && `),
      highWater("max(level_in, level_end)", `${isTyped} && `),
      heavyPeat(`${isTyped} && gws < H`),
      remark("incomplete", `!${isScanned} && given(axis_scanned) && abs(axis_scanned - axis_level) >~ 0.05`, [
        "de grond is gekozen voor een as op {axis_scanned} m NAP, maar die ligt nu op {round(axis_level, 2)} m NAP. Kies de locaties opnieuw, of controleer de grond en wis de hoogte bij het afzoeken.",
        "the soil was chosen for an axis at {axis_scanned} m NAP, but that now lies at {round(axis_level, 2)} m NAP. Choose the locations again, or check the soil and clear the level at the scan.",
      ]),
    ],
  },
];

// From its lowest point a bend rises 0.25 m over sqrt(R/2).
const level = "(given(R_min) ? sqrt(R_min / 2) : 0.25)";
const [from, to] = [
  `{round(max(x_deepest - ${level}, 0) + 0.05, 1)}`,
  `{round(min(x_deepest + ${level}, L_bore) - 0.05, 1)}`,
];

export const locationsOnPath: Topic = {
  inputs: [inLocations(locationTable)],
  calls: soilTableCalls,
  rules: [...locationRules, ...levelRules, bendHasRow],
  sections: [pathSection(...locationTables, deepestRow)],
  checks: [rowCover],
  safeguards: [
    remark("incomplete", "depth_max - depth_checked >~ 0.25", [
      `Geen locatie ligt binnen 0,25 m van de grootste diepte, {round(depth_max, 2)} m. Voeg er een toe tussen x = ${from} en ${to} m.`,
      `No location lies within 0.25 m of the greatest depth, {round(depth_max, 2)} m. Add one between x = ${from} and ${to} m.`,
    ]),
    uncheckedSettlement,
  ],
};
