import { input, line, section } from "../../../engine/definition";
import type { Group, Topic } from "../../../engine/topic";
import * as hdd from "../../../method/hdd/inputs";
import * as weight from "../../../method/hdd/weight";
import { variant } from "../../../method/quantity";
import { milderThanMaterial } from "../../common/material";
import { milderThanDefault } from "../../common/plausibility";

const usualContact = 100;

const fillOnRollers = variant(hdd.fill, "roller", "rol", ["op de rollenbaan", "on the rollers"]);
const fillInHole = variant(hdd.fill, "hole", "gat", ["in de boorgang", "in the borehole"]);

export const pipeWeight = (inGroup: Group): Topic => ({
  inputs: [
    inGroup(
      input(hdd.contact, {
        default: usualContact,
        help: {
          safe: "higher",
          source: "contractor",
          meaning: [
            "Het deel van de omtrek dat de boorvloeistof raakt, van 0 tot 100.",
            "The share of the perimeter that touches the drilling fluid, from 0 to 100.",
          ],
        },
      }),
      input(fillOnRollers, {
        default: 0,
        help: {
          safe: "higher",
          source: "contractor",
          meaning: [
            "Hoe vol de leiding bovengronds met water staat, van 0 tot 100.",
            "How full of water the pipe is above ground, from 0 to 100.",
          ],
        },
      }),
      input(fillInHole, {
        default: 0,
        help: {
          safe: "both",
          source: "contractor",
          meaning: [
            "Hoe vol de leiding in het gat met ballastwater staat, van 0 tot 100.",
            "How full of ballast water the pipe is in the hole, from 0 to 100.",
          ],
        },
      }),
    ),
  ],
  rules: [hdd.contact, fillOnRollers, fillInHole].map(hdd.notAFraction),
  sections: [
    section(
      3,
      ["Gewicht", "Weight"],
      line(weight.g),
      line(weight.water),
      line(weight.filledWeight, { as: weight.g_roller, with: { fill: "fill_roller" } }),
      line(weight.filledWeight, { as: weight.g_hole, with: { fill: "fill_hole" } }),
      ...[weight.g_lift, weight.g_eff, weight.perimeter].map((step) => line(step)),
    ),
  ],
  safeguards: [milderThanMaterial("gamma_pipe", "either"), milderThanDefault(hdd.contact, "lower", usualContact)],
});
