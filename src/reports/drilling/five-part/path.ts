import {
  input,
  type InputDefinition,
  type InputOptions,
  type Item,
  line,
  type LineDefinition,
  type Question,
  remark,
  type RemarkDefinition,
  section,
  type Section,
  warning,
} from "../../../engine/definition";
import { group, type Topic } from "../../../engine/topic";
import type { Text } from "../../../formula/language";
import * as geometry from "../../../method/hdd/geometry";
import * as hdd from "../../../method/hdd/inputs";
import { alpha1, alpha2 } from "../../../method/hdd/inputs";
import { anySign, between, number, type Quantity } from "../../../method/quantity";
import { ownLimit } from "../../common/plausibility";
import { entryAngle } from "../common/locations";

export const inPath = group([
  "Tracé, van de intrede (boorstelling) naar de uittrede (rollenbaan)",
  "Path, from the entry (rig) to the exit (rollers)",
]);

export const entryBend: Text = ["neergaande bocht", "entry bend"];
export const exitBend: Text = ["opgaande bocht", "exit bend"];

const lengthOfBend = (
  length: Quantity,
  radius: string,
  angle: string,
  { help }: Pick<InputOptions, "help">,
): InputDefinition =>
  input(
    { ...length, range: between(0.1, 2000) },
    { default: `L_bend(${radius}, ${angle})`, hint: ["leeg: straal × hoek", "blank: radius × angle"], help },
  );

const pathInputs = [
  entryAngle,
  input(hdd.L1, {
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "Het rechte stuk van de intrede tot de eerste bocht.",
        "The straight part from the entry to the first bend.",
      ],
      drawing: "bore",
    },
  }),
  input(hdd.R1, {
    help: {
      safe: "lower",
      source: "design",
      meaning: ["De straal van de bocht naar de vloer.", "The radius of the bend to the floor."],
      drawing: "bore",
    },
  }),
  lengthOfBend(hdd.L2, "R1", "alpha1", {
    help: {
      safe: "fact",
      source: "design",
      meaning: ["De lengte langs de bocht naar de vloer.", "The length along the bend to the floor."],
      drawing: "bore",
    },
  }),
  input(hdd.L3, {
    help: {
      safe: "fact",
      source: "design",
      meaning: ["Het horizontale stuk tussen de bochten.", "The level part between the bends."],
      drawing: "bore",
    },
  }),
  input(hdd.R2, {
    help: {
      safe: "lower",
      source: "design",
      meaning: ["De straal van de bocht omhoog.", "The radius of the bend upward."],
      drawing: "bore",
    },
  }),
  lengthOfBend(hdd.L4, "R2", "alpha2", {
    help: {
      safe: "fact",
      source: "design",
      meaning: ["De lengte langs de bocht omhoog.", "The length along the bend upward."],
      drawing: "bore",
    },
  }),
  input(hdd.L5, {
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "Het rechte stuk van de laatste bocht tot de uittrede.",
        "The straight part from the last bend to the exit.",
      ],
      drawing: "bore",
    },
  }),
  input(alpha2, {
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "De hoek met het horizontale vlak waaronder de boring boven komt.",
        "The angle with the horizontal at which the bore surfaces.",
      ],
      drawing: "bore",
    },
  }),
  input(hdd.exit_height, {
    required: false,
    hint: ["leeg: binnen 3 m van de intrede", "blank: within 3 m of the entry"],
    help: {
      safe: "fact",
      source: "survey",
      meaning: [
        "Hoeveel hoger de boring boven komt dan zij begint.",
        "How much higher the bore surfaces than it starts.",
      ],
      drawing: "bore",
    },
  }),
];

const asGradient = (angle: Quantity): LineDefinition =>
  line(geometry.gradient, {
    as: { ...angle, key: `${angle.key}_pct`, unit: "%", range: anySign },
    with: { angle: angle.key },
  });

const lengthMismatch = (length: string, expected: string): RemarkDefinition =>
  warning("suspect", `abs(${length} - ${expected}) > 0.02 * ${expected}`, [
    `${length} = {${length}} m wijkt meer dan 2% af van straal × hoek = {${expected}} m.`,
    `${length} = {${length}} m is more than 2% off radius × angle = {${expected}} m.`,
  ]);

const depthAt = (key: string, symbol: string, label: Text, x: string): LineDefinition =>
  line(geometry.depth, { as: number(key, symbol, "m", label, anySign), with: { x } });

function endsAt(side: Text, height: string): Text {
  return [
    `Het tracé eindigt {round(${height}, 2)} m ${side[0]} de intrede`,
    `The path ends {round(${height}, 2)} m ${side[1]} the entry`,
  ];
}

const looseEnd = (side: Text, height: string): RemarkDefinition =>
  remark("incomplete", `!given(exit_height) && ${height} > 3`, [
    `${endsAt(side, height)[0]}, meer dan 3 m, ${ownLimit[0]}. Verbeter het tracé, of vul de hoogte van de uittrede in.`,
    `${endsAt(side, height)[1]}, more than 3 m, ${ownLimit[1]}. Mend the path, or type the height of the exit.`,
  ]);

export const pathSection = (...items: Item[]): Section => ({
  ...section(1, ["Tracé", "Path"], ...items),
  printed: "value",
});

export const fiveParts: Topic = {
  inputs: [inPath(...pathInputs)],
  calls: [geometry.bendLength, geometry.depth],
  sections: [
    pathSection(
      line(geometry.L_bore),
      line(geometry.rise),
      asGradient(alpha1),
      asGradient(alpha2),
      lengthMismatch("L2", "L_bend(R1, alpha1)"),
      lengthMismatch("L4", "L_bend(R2, alpha2)"),
      line(geometry.x_deepest),
      depthAt(
        "depth_max",
        "d_max",
        ["grootste diepte onder de intrede", "greatest depth below the entry"],
        "min(x_deepest, L_bore)",
      ),
      depthAt(
        "depth_end",
        "d_eind",
        ["diepte van het einde onder de intrede", "depth of the end below the entry"],
        "L_bore",
      ),
    ),
  ],
  safeguards: [
    looseEnd(["onder", "below"], "depth_end"),
    looseEnd(["boven", "above"], "-depth_end"),
    remark("incomplete", "given(exit_height) && abs(exit_height + depth_end) >~ 0.5", [
      "Het tracé eindigt op {round(-depth_end, 2)} m boven de intrede, maar de uittrede ligt op {exit_height} m; toegestaan: 0,5 m verschil.",
      "The path ends at {round(-depth_end, 2)} m above the entry, but the exit lies at {exit_height} m; allowed: 0.5 m apart.",
    ]),
  ],
};

export const bendQuestion = (key: string, length: string, label: Text): Question => ({
  key,
  label,
  wanted: "smallest",
  decimals: 1,
  holds: [length],
  pins: ["locations.depth", "depth_max", "depth_end"],
  note: [
    "Alleen de sterkte van de bocht, bij de diepte en de boorspoeldruk van het huidige tracé. Een andere straal vraagt een nieuw tracé, met nieuwe dekkingen.",
    "The strength of the bend alone, at the depth and the mud pressure of the present path. Another radius needs a new path, with new covers.",
  ],
});
