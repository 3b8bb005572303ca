import { input, type RemarkDefinition, warning } from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import * as hdd from "../../../method/hdd/inputs";
import { ownLimit } from "../../common/plausibility";

export const rodInput = input(hdd.D_rod, {
  help: {
    safe: "higher",
    source: "contractor",
    meaning: ["De buitenmaat van de boorstangen.", "The outside size of the drill rods."],
  },
});

export const reamerInput = input(hdd.D_hole, {
  help: {
    safe: "both",
    source: "contractor",
    meaning: ["De middellijn van het gat na het ruimen.", "The diameter of the hole after reaming."],
  },
});

/** `inside` is the key of the diameter that is pulled in. */
export const narrowHole = (inside: string, name: Text): RemarkDefinition =>
  warning("suspect", `D_hole < 1.2 * ${inside}`, [
    `Diameter ruimer: {D_hole} mm ligt onder 1,2 maal ${name[0]}, {1.2 * ${inside}} mm, ${ownLimit[0]}.`,
    `Reamer diameter: {D_hole} mm is below 1.2 times ${name[1]}, {1.2 * ${inside}} mm, ${ownLimit[1]}.`,
  ]);
