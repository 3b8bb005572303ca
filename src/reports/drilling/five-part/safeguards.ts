import { remark, type RemarkDefinition, unchecked, warning } from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import { uncheckedForPipes } from "../../common/implosion";
import { ownLimit } from "../../common/plausibility";
import { drillingWarnings, lowGround, uncheckedGround, wideGap } from "../common/common";

export const rowWarnings = [wideGap(), lowGround("min(0, -depth_end)")];

// A bend rises 0.25 m over sqrt(R/2).
const [from, to] = [
  "round(max(min(L1 + R1 * rad(alpha1), x_deepest) - sqrt(R1 / 2), 0) + 0.05, 1)",
  "round(min(max(rise, x_deepest - sqrt(R2 / 2)) + sqrt(R2 / 2), L_bore) - 0.05, 1)",
];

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

const pathFaults: RemarkDefinition[] = [
  looseEnd(["onder", "below"], "depth_end"),
  looseEnd(["boven", "above"], "-depth_end"),
  remark("incomplete", "given(exit_height) && abs(exit_height + depth_end) >~ 0.5", [
    "Het tracé eindigt op {round(-depth_end, 2)} m boven de intrede, maar de uittrede ligt op {exit_height} m; toegestaan: 0,5 m verschil.",
    "The path ends at {round(-depth_end, 2)} m above the entry, but the exit lies at {exit_height} m; allowed: 0.5 m apart.",
  ]),
  remark("incomplete", "depth_max - depth_checked >~ 0.25", [
    `Geen locatie ligt binnen 0,25 m van de grootste diepte, {round(depth_max, 2)} m. Voeg er een toe tussen x = {${from}} en {${to}} m.`,
    `No location lies within 0.25 m of the greatest depth, {round(depth_max, 2)} m. Add one between x = {${from}} and {${to}} m.`,
  ]),
];

export const safeguards: RemarkDefinition[] = [
  ...pathFaults,
  ...drillingWarnings("Do", ["de leiding", "the pipe"]),
  warning("assumed", "!given(S_typed)", [
    "De importantiefactor is leeg, en telt als 1. Bij een waterstaatswerk kan een lagere gelden.",
    "The importance factor is blank, and counts as 1. At a flood defence a lower one may hold.",
  ]),
  warning("method", undefined, [
    "Alleen de ingevulde locaties zijn getoetst, en de boorspoeldruk alleen voor de trekfase. De nauwere pilotboring is niet beschouwd.",
    "Only the locations given are checked, and the mud pressure only for the pull-in. The narrower pilot bore is not covered.",
  ]),
  ...uncheckedForPipes(),
  ...uncheckedGround,
  unchecked(["de boormachine en de stangen", "the rig and the rods"]),
  unchecked(["de pilotboring", "the pilot bore"]),
];
