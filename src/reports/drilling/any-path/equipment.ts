import { check, input, unchecked } from "../../../engine/definition";
import { group, type Topic } from "../../../engine/topic";
import * as bore from "../../../method/hdd/bore-inputs";
import * as hdd from "../../../method/hdd/inputs";
import { notChecked } from "../../common/hints";
import { narrowHole, reamerInput, rodInput } from "../common/borehole";

export const inEquipment = group(["Boorgang en materieel", "Borehole and equipment"]);

export const borehole: Topic = {
  inputs: [
    inEquipment(
      rodInput,
      input(bore.D_pilot, {
        help: {
          safe: "lower",
          source: "contractor",
          meaning: [
            "De middellijn van het gat dat de pilotboring maakt.",
            "The diameter of the hole that the pilot bore makes.",
          ],
        },
      }),
      reamerInput,
    ),
  ],
  rules: [
    hdd.rodFitsHole,
    {
      blames: hdd.D_hole,
      violated: "D_hole <= D_bundle",
      message: [
        "{D_hole} mm moet groter zijn dan de buis of de bundel, {D_bundle} mm",
        "{D_hole} mm must be more than the pipe or the bundle, {D_bundle} mm",
      ],
    },
    {
      blames: bore.D_pilot,
      violated: "D_pilot <= D_rod || D_pilot > D_hole",
      message: [
        "{D_pilot} mm is niet toegestaan; toegestaan: meer dan de boorstang, {D_rod} mm, t/m de ruimer, {D_hole} mm",
        "{D_pilot} mm is not allowed; allowed: more than the rod, {D_rod} mm, up to the reamer, {D_hole} mm",
      ],
    },
  ],
  safeguards: [narrowHole("D_bundle", ["de buis of de bundel", "the pipe or the bundle"])],
};

export const rigAndRods: Topic = {
  inputs: [
    inEquipment(
      input(bore.rig_force, {
        required: false,
        hint: notChecked,
        help: {
          safe: "lower",
          source: "contractor",
          meaning: [
            "De grootste kracht waarmee de machine kan trekken.",
            "The greatest force that the rig can pull with.",
          ],
        },
      }),
      input(bore.R_rod, {
        required: false,
        hint: notChecked,
        help: {
          safe: "higher",
          source: "contractor",
          meaning: ["De krapste bocht die de boorstangen aankunnen.", "The tightest bend that the rods can take."],
        },
      }),
    ),
  ],
  checks: [
    check("published", "rig_force", ["trekkracht van de boormachine", "pull force of the rig"], "rig_force", {
      value: "rig_needed",
      when: "given(rig_force)",
    }),
    check("added", "R_rod", ["boogstraal van de boorstangen", "radius of the rods"], "R_rod", {
      value: "R_min",
      when: "given(R_rod) && given(R_min)",
      atLeast: true,
    }),
  ],
  safeguards: [
    unchecked(["de boormachine", "the rig"], "!given(rig_force)", "rig_force"),
    unchecked(["de boorstangen", "the rods"], "!given(R_rod)", "R_rod"),
  ],
};
