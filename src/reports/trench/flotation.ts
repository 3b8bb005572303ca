import {
  check,
  either,
  input,
  type InputDefinition,
  line,
  printedAs,
  section,
  value,
  warning,
} from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as flotation from "../../method/trench/flotation";
import * as trench from "../../method/trench/inputs";
import { inInstallation } from "../common/groups";
import { milderThanMaterial, pipeWeightInput } from "../common/material";
import { suspiciouslyHigh, typedIn } from "../common/plausibility";
import { isLiquid } from "../common/pressure";

const canFloat = "given(gws) && gws < H + D";

/** Only flotation needs the pipe's weight, so a material without one counts as weightless. */
export const optionalPipeWeight: InputDefinition = {
  ...pipeWeightInput,
  quantity: flotation.pipeWeight,
  default: "given(material) && given(gamma_pipe(material)) ? gamma_pipe(material) : 0",
  hint: ["leeg: uit het materiaal, anders 0", "blank: from the material, else 0"],
};

export const floating: Topic = {
  inputs: [
    inInstallation(
      input(trench.ballast, {
        default: 0,
        applies: "given(gws)",
        help: {
          safe: "lower",
          source: "design",
          meaning: [
            "Het extra gewicht per lengte dat de leiding onder water houdt.",
            "The extra weight per length that holds the pipe under water.",
          ],
        },
      }),
      input(trench.stays_full, {
        default: "'nee'",
        applies: `given(gws) && ${isLiquid}`,
        help: {
          safe: "no",
          source: "operator",
          meaning: [
            "Of de vloeistof als gewicht tegen opdrijven mag tellen.",
            "Whether the liquid may count as weight against flotation.",
          ],
        },
      }),
    ),
  ],
  sections: [
    section(
      25,
      ["Opdrijven", "Flotation"],
      line(flotation.uplift, { when: canFloat }),
      either(
        line(flotation.contents, { when: `${canFloat} && ${isLiquid} && stays_full == 'ja'` }),
        value(flotation.contents, "0", { when: canFloat }),
      ),
      line(flotation.cover_weight, { when: canFloat, with: { Hd: "Hd_high", Hn: "Hn_high" } }),
      line(flotation.hold_down, { when: canFloat }),
      printedAs(
        [
          "wat de opwaartse kracht meer is dan het gewicht zonder ballast, naar boven afgerond",
          "what the uplift exceeds the weight without ballast by, rounded up",
        ],
        line(flotation.ballast_needed, { when: canFloat }),
      ),
    ),
  ],
  checks: [check("added", "uplift", ["opdrijven", "flotation"], "hold_down", { when: canFloat })],
  safeguards: [
    warning("failure", `${canFloat} && uplift > hold_down`, [
      "De leiding drijft op: {round(uplift, 2)} N/mm tegen {round(hold_down, 2)} N/mm. Daartegen is een ballast van {ballast_needed} N/mm nodig, onder water gewogen.",
      "The pipe floats: {round(uplift, 2)} N/mm against {round(hold_down, 2)} N/mm. It takes a ballast of {ballast_needed} N/mm, weighed under water.",
    ]),
    warning("assumed", `${canFloat} && uplift <= hold_down && uplift > hold_down - contents`, [
      "Alleen de vloeistof houdt de leiding beneden: leeg drijft zij op, ook bij de aanleg of bij onderhoud.",
      "Only the liquid holds the pipe down: empty it floats, during laying or maintenance too.",
    ]),
    suspiciouslyHigh(trench.ballast, "round(2 * uplift, 2)", typedIn("kg/m"), { when: canFloat }),
    milderThanMaterial("gamma_pipe", "higher", canFloat),
  ],
};
