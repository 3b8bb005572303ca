import {
  line,
  type Question,
  type RemarkDefinition,
  section,
  type Sizing,
  unchecked,
  value,
  warning,
} from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import * as hdd from "../../../method/hdd/inputs";
import * as weight from "../../../method/hdd/weight";
import { anySign, number } from "../../../method/quantity";
import { fullVacuum, milderThanMaterial, pipeWarnings } from "../../common/implosion";
import { ringStiffness } from "../../common/pipe";
import { milderThanDefault, ownLimit } from "../../common/plausibility";
import { usualFactors } from "./inputs";

export const weightSection = section(
  3,
  ["Gewicht", "Weight"],
  line(weight.g),
  line(weight.water),
  line(weight.filledWeight, { as: weight.g_roller, with: { fill: "fill_roller" } }),
  line(weight.filledWeight, { as: weight.g_hole, with: { fill: "fill_hole" } }),
  ...[weight.g_lift, weight.g_eff, weight.perimeter].map((step) => line(step)),
);

export const ringSection = section(7, ["Ringstijfheid", "Ring stiffness"], ringStiffness);

export const rowGap = value(
  number("row_gap", "Δx", "m", ["afstand tot de volgende locatie", "distance to the next location"], anySign),
  "following(x) - x",
  { basis: "extension" },
);

export const deepestRow = value(
  number("depth_checked", "d_rij", "m", ["diepte van de diepste locatie", "depth of the deepest location"], anySign),
  "largest(locations.depth)",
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

/** `inside` is the key of the diameter that is pulled in. `usual` has the factors that depend on other inputs. */
export const drillingWarnings = (
  inside: string,
  name: Text,
  usual: Record<string, string> = {},
): RemarkDefinition[] => [
  fullVacuum("u_max"),
  warning("suspect", `D_hole < 1.2 * ${inside}`, [
    `Diameter ruimer: {D_hole} mm ligt onder 1,2 maal ${name[0]}, {1.2 * ${inside}} mm, ${ownLimit[0]}.`,
    `Reamer diameter: {D_hole} mm is below 1.2 times ${name[1]}, {1.2 * ${inside}} mm, ${ownLimit[1]}.`,
  ]),
  ...pipeWarnings,
  milderThanMaterial("gamma_pipe", "either"),
  ...Object.entries({ ...usualFactors, ...usual }).map(([key, factor]) =>
    milderThanDefault(hdd[key as keyof typeof usualFactors], "lower", factor),
  ),
];

export const uncheckedGround = [
  unchecked(["zetting van het maaiveld", "settlement of the surface"]),
  unchecked(["spanningswater", "artesian water"]),
];

export const rollerQuestion: Question = {
  key: "Rr",
  label: ["kleinste straal rollenbaan", "smallest radius on the rollers"],
  wanted: "smallest",
  decimals: 1,
};

export const clears: Sizing["clears"] = { dn: ["SDR"], De: ["qv", "H_read"], coating: ["qv", "H_read"] };
