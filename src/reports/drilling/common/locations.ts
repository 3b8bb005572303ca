import {
  input,
  type InputDefinition,
  printedAs,
  type RemarkDefinition,
  type Sizing,
  unchecked,
  value,
  warning,
} from "../../../engine/definition";
import * as hdd from "../../../method/hdd/inputs";
import { soilDoesNotFloat, soilWeightRules } from "../../../method/pipe/soil";
import { anySign, between, number, table } from "../../../method/quantity";
import type { Rule } from "../../../method/step";
import { ownLimit } from "../../common/plausibility";
import { sideSupport } from "../../common/ring";
import { soilKindInput, soilMatchesType, soilStrengthInputs, soilTypeInput, soilWeightInputs } from "../../common/soil";
import { trafficInputs } from "../../common/traffic";

export const locations = "locations";

export const nameColumn = (): InputDefinition =>
  input(hdd.name, {
    help: {
      safe: "none",
      source: "project",
      meaning: ["Een eigen naam voor deze rij.", "A name of your own for this row."],
    },
  });

export const entryAngle = input(hdd.alpha1, {
  help: {
    safe: "fact",
    source: "design",
    meaning: [
      "De hoek met het horizontale vlak waaronder de boring begint.",
      "The angle with the horizontal at which the bore starts.",
    ],
    drawing: "bore",
  },
});

/** `levels` say where the ground and the water lie. */
export function locationInput(
  levels: readonly InputDefinition[],
  bedding: InputDefinition,
  ...more: InputDefinition[]
): InputDefinition {
  const columns = [
    nameColumn(),
    input(hdd.x, {
      help: {
        safe: "fact",
        source: "design",
        meaning: [
          "De afstand vanaf de intrede, langs de leiding gemeten.",
          "The distance from the entry, measured along the pipe.",
        ],
        drawing: "bore",
      },
    }),
    ...levels,
    soilKindInput,
    soilTypeInput,
    ...soilWeightInputs("H"),
    ...soilStrengthInputs(),
    bedding,
    input(hdd.arching, {
      default: "'nee'",
      help: {
        safe: "no",
        source: "advice",
        meaning: [
          "Of zand boven de boorgang een deel van zijn gewicht zelf mag dragen.",
          "Whether sand above the borehole may carry a part of its own weight.",
        ],
      },
    }),
    sideSupport,
    ...trafficInputs,
    ...more,
  ];
  const quantities = columns.map(({ quantity }) => quantity);
  return input(table(locations, ["locaties", "locations"], quantities, between(2, 200)), {
    columns,
    blankRows: 8,
    rowLabel: ["locatie", "location"],
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "De plekken waar de boring wordt getoetst: de diepste, de ondiepste, de slapste en elke bocht.",
        "The spots at which the bore is checked: the deepest, the shallowest, the weakest and each bend.",
      ],
      drawing: "bore",
    },
  });
}

export const locationRules: Rule[] = [
  ...soilWeightRules("H"),
  soilDoesNotFloat("qn"),
  soilMatchesType,
  {
    blames: hdd.x,
    violated: "x >~ L_bore",
    message: [
      "{x} m ligt voorbij het einde van de boring; toegestaan: 0 t/m {L_bore} m",
      "{x} m lies beyond the end of the bore; allowed: 0 to {L_bore} m",
    ],
  },
];

export const rowGap = value(
  number("row_gap", "Δx", "m", ["afstand tot de volgende locatie", "distance to the next location"], anySign),
  "following(x) - x",
  { basis: "extension" },
);

export const deepestRow = printedAs(
  "never",
  value(
    number("depth_checked", "d_rij", "m", ["diepte van de diepste locatie", "depth of the deepest location"], anySign),
    "largest(locations.depth)",
  ),
);

/** `counts` is a test, ending in &&, for the rows to which this applies. */
export const wideGap = (counts = ""): RemarkDefinition =>
  warning("assumed", `${counts}row_gap >~ 50`, [
    `de volgende locatie ligt {row_gap} m verder, meer dan 50 m, ${ownLimit[0]}. Wat daartussen ligt, is niet getoetst.`,
    `the next location lies {row_gap} m further, more than 50 m, ${ownLimit[1]}. What lies between is not checked.`,
  ]);

/** `lowestEnd` is the level of the bore's lower end. */
export const lowGround = (lowestEnd: string): RemarkDefinition =>
  warning("suspect", `gws >= 0 && z_ground < ${lowestEnd} - 5`, [
    `met een dekking van {H} m ligt het maaiveld {round(${lowestEnd} - z_ground, 2)} m onder beide einden, meer dan 5 m, ${ownLimit[0]}. Is de dekking te klein?`,
    `with a cover of {H} m the ground lies {round(${lowestEnd} - z_ground, 2)} m below both ends, more than 5 m, ${ownLimit[1]}. Is the cover too small?`,
  ]);

/** `highestEnd` is the level of the bore's higher end, and `room` how far the ground may well rise above it. */
export const highGround = (highestEnd: string, room: string, when = ""): RemarkDefinition =>
  warning("suspect", `${when}z_ground > ${highestEnd} + ${room}`, [
    `met een dekking van {H} m ligt het maaiveld {round(z_ground - ${highestEnd}, 2)} m boven beide einden, meer dan {${room}} m, ${ownLimit[0]}. Is de dekking te groot?`,
    `with a cover of {H} m the ground lies {round(z_ground - ${highestEnd}, 2)} m above both ends, more than {${room}} m, ${ownLimit[1]}. Is the cover too large?`,
  ]);

/** Open water above both ends is a canal between embankments, or a cover that was measured from its surface. */
export const highWater = (highestEnd: string, when = ""): RemarkDefinition =>
  warning("suspect", `${when}gws < 0 && z_ground - gws > ${highestEnd} + 0.5`, [
    `het open water staat {round(z_ground - gws - ${highestEnd}, 2)} m boven beide einden. Is de dekking vanaf de bodem gemeten?`,
    `the open water stands {round(z_ground - gws - ${highestEnd}, 2)} m above both ends. Is the cover measured from the bed?`,
  ]);

export const uncheckedSettlement = unchecked(["zetting van het maaiveld", "settlement of the surface"]);

/** A reading holds for one diameter, and another wall has another SDR. */
export const clears: Sizing["clears"] = { dn: ["SDR"], De: ["qv", "H_read"], coating: ["qv", "H_read"] };
