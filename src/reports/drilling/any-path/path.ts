import {
  either,
  input,
  line,
  type LineDefinition,
  printedAs,
  remark,
  type RowTable,
  value,
  warning,
} from "../../../engine/definition";
import { group, type Topic } from "../../../engine/topic";
import * as bore from "../../../method/hdd/bore-inputs";
import * as geometry from "../../../method/hdd/geometry";
import { R } from "../../../method/hdd/inputs";
import * as path from "../../../method/hdd/path";
import { radiusHasSize } from "../../../method/hdd/path";
import { anySign, between, number, type Quantity, table, variant } from "../../../method/quantity";
import type { Rule } from "../../../method/step";
import { requiredCover } from "../../common/cover";
import { entryAngle, nameColumn } from "../common/locations";
import {
  along,
  atStart,
  axis_level,
  chainage,
  depth,
  flag,
  metres,
  pathSection,
  segments,
  touchedByRows,
} from "./geometry";
import { profileChart } from "./profile";
import { zoneInputs } from "./zones";

const published = { basis: "published" } as const;
const extension = { basis: "extension" } as const;

const segmentColumns = [
  nameColumn(),
  input(bore.length, {
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "De lengte van dit segment, langs de leiding gemeten.",
        "The length of this segment, measured along the pipe.",
      ],
      drawing: "bore",
    },
  }),
  input(bore.Rv, {
    required: false,
    hint: [
      "positief: buigt omhoog; negatief: omlaag; leeg: recht",
      "positive: curves up; negative: down; blank: straight",
    ],
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "De straal in het zijaanzicht: positief als de leiding omhoog buigt.",
        "The radius in the side view: positive where the pipe curves upward.",
      ],
      drawing: "bore",
    },
  }),
  input(bore.Rh, {
    required: false,
    hint: ["leeg: recht in het platte vlak", "blank: straight in plan"],
    help: { safe: "fact", source: "design", meaning: ["De straal in het bovenaanzicht.", "The radius in plan."] },
  }),
];

const segmentTable = input(
  table(
    segments,
    ["segmenten", "segments"],
    segmentColumns.map(({ quantity }) => quantity),
    between(1, 50),
  ),
  {
    columns: segmentColumns,
    blankRows: 7,
    rowLabel: ["segment", "segment"],
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "De rechte en gebogen delen van de boring, vanaf de intrede.",
        "The straight and curved parts of the bore, from the entry.",
      ],
      drawing: "bore",
    },
  },
);

const pathInputs = group([
  "Tracé, van de intrede (boorstelling) naar de uittrede",
  "Path, from the entry (rig) to the exit",
])(
  input(bore.level_in, {
    help: {
      safe: "fact",
      source: "survey",
      meaning: ["De hoogte waarop de boorkop de grond in gaat.", "The level at which the drill enters the ground."],
      drawing: "bore",
    },
  }),
  input(bore.level_out, {
    help: {
      safe: "fact",
      source: "survey",
      meaning: ["De hoogte waarop de boring boven moet komen.", "The level at which the bore is to surface."],
      drawing: "bore",
    },
  }),
  { ...entryAngle, quantity: bore.steep(entryAngle.quantity) },
  ...zoneInputs,
  requiredCover,
  segmentTable,
);

const pathRules: Rule[] = [
  radiusHasSize(bore.Rv),
  radiusHasSize(bore.Rh),
  {
    blames: bore.Rv,
    violated: "given(Rv) && Rv != 0 && round(abs(slope_end), 2) >~ 60",
    message: [
      "met {Rv} m eindigt het segment onder {round(slope_end, 1)}°; toegestaan: een helling van ten hoogste 60°",
      "with {Rv} m the segment ends at {round(slope_end, 1)}°; allowed: a slope of at most 60°",
    ],
  },
  {
    blames: bore.length,
    violated: "(given(Rv) || given(Rh)) && angle >~ 90",
    message: [
      "{length} m geeft een bocht van {round(angle, 1)}°; toegestaan: ten hoogste 90° per segment",
      "{length} m gives a bend of {round(angle, 1)}°; allowed: at most 90° in a segment",
    ],
  },
];

const atEnd = (quantity: Quantity): Quantity =>
  variant(quantity, "end", "1", ["einde van het segment", "end of the segment"]);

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
      printedAs("never", line(path.turn)),
      value(atStart(path.slope), "slope_end + turn", published),
      value(atEnd(path.slope), "alpha1 - upto(turn)", published),
      either(
        line(path.combinedRadius, { when: "given(Rv)" }),
        value(R, "abs(Rh)", { when: "given(Rh)", ...extension }),
      ),
      line(path.bendAngle, { when: "given(R)" }),
      printedAs(
        "never",
        value(
          flag("has_row", "rij", ["1 als er een locatie in ligt", "1 where a location lies in it"]),
          `largest(1, ${touchedByRows})`,
        ),
      ),
    ],
  },
  {
    kind: "rowTable",
    table: segments,
    id: "levels",
    title: ["Ligging aan het einde van elk segment", "Position at the end of each segment"],
    columns: [
      printedAs("never", line(path.descent, { with: wholeSegment })),
      printedAs("never", line(path.advance, { with: wholeSegment })),
      value(depth, "upto(descent)", published),
      value(chainage, "upto(advance)", published),
      value(axis_level, "level_in - depth", published),
      printedAs("never", line(path.lowestAt, { with: { slope: "slope_start" } })),
      printedAs(
        "never",
        line(path.descent, {
          as: variant(path.descent.result, "low", "laag", ["tot het laagste punt", "to the lowest point"]),
          with: { slope: "slope_start", run: "run_low" },
          ...extension,
        }),
      ),
      printedAs(
        "never",
        value(
          variant(depth, "low", "laag", ["laagste punt", "lowest point"]),
          "depth - descent + descent_low",
          extension,
        ),
      ),
    ],
  },
];

const atLast = (column: string): string => `pick(segments.${column}, segments.x_end == L_bore)`;

const total = (quantity: Quantity, formula: string): LineDefinition => value(quantity, formula, published);

const steepest = "max(alpha1, largest(segments.slope_end), -smallest(segments.slope_end))";

export const anyPath: Topic = {
  inputs: [
    {
      ...pathInputs,
      preview: {
        chart: profileChart,
        results: ["L_bore", "L_horizontal", "depth_max", "level_min", "level_end", "alpha2"],
      },
    },
  ],
  calls: [path.advance, path.descent],
  rules: pathRules.map((rule) => ({ ...rule, table: segments })),
  sections: [
    pathSection(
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
      value(variant(R, "min", "min", ["kleinste", "smallest"]), "smallest(segments.R)", {
        when: "any(given(segments.R))",
      }),
    ),
  ],
  safeguards: [
    warning("method", `${steepest} >~ 45`, [
      `Het tracé helt tot {round(${steepest}, 1)}°. Geen gepubliceerd rapport gaat boven 45°.`,
      `The path slopes up to {round(${steepest}, 1)}°. No published report goes above 45°.`,
    ]),
    remark("incomplete", "abs(level_end - level_out) >~ 0.5", [
      "Het tracé eindigt op {round(level_end, 2)} m NAP, maar het maaiveld bij de uittrede ligt op {level_out} m NAP; toegestaan: 0,5 m verschil.",
      "The path ends at {round(level_end, 2)} m NAP, but the ground at the exit lies at {level_out} m NAP; allowed: 0.5 m apart.",
    ]),
  ],
};
