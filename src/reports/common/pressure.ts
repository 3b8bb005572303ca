import { check, input, type Question } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as q from "../../method/pipe/inputs";
import { highestLikelyPressure } from "../../method/relations";
import { inMedium } from "./groups";
import { isThatRight, suspiciouslyHigh, suspiciouslyZero, typedIn } from "./plausibility";

export const isLiquid = "medium == 'vloeistof'";
export const isGas = "medium == 'gas'";

export const inBar = { name: "bar", shift: -1 };

/** The medium and its design pressure. Each report calculates `sigma_y1` in a section of its own. */
export const designPressure: Topic = {
  inputs: [
    inMedium(
      input(q.medium, {
        help: {
          safe: "fact",
          source: "operator",
          meaning: [
            "Wat er door de leiding gaat; een mantelbuis is drukloos.",
            "What flows through the pipe; a duct is pressureless.",
          ],
        },
      }),
      input(q.pd, {
        saidIn: inBar,
        isExpected: true,
        default: "medium == 'drukloos' ? 0 : none",
        hint: ["0 als drukloos", "0 when pressureless"],
        help: {
          safe: "higher",
          source: "operator",
          meaning: [
            "De hoogste inwendige overdruk, op het diepste punt en met de vloeistofkolom erbij. 1 bar is 0,1 N/mm².",
            "The highest inside pressure above the air's, at the deepest point and with the liquid's own head. 1 bar is 0.1 N/mm².",
          ],
        },
      }),
      input(q.rho, {
        default: 1000,
        applies: isLiquid,
        help: {
          safe: "lower",
          source: "operator",
          meaning: [
            "De dichtheid van de vloeistof, voor de drukhoogte.",
            "The liquid's density, for the pressure head.",
          ],
        },
      }),
    ),
  ],
  rules: [
    {
      blames: q.pd,
      violated: "medium == 'drukloos' && pd > 0",
      message: ["{pd} N/mm² moet 0 zijn voor een drukloze leiding", "{pd} N/mm² must be 0 for a pressureless pipe"],
    },
  ],
  checks: [
    check("published", "sigma_y1", ["omtrekspanning door druk", "hoop stress from pressure"], "sigma_allow", {
      plainly: ["De buis kan de ontwerpdruk niet dragen.", "The pipe cannot hold its design pressure."],
    }),
  ],
  safeguards: [
    suspiciouslyHigh(q.pd, highestLikelyPressure, typedIn("bar")),
    suspiciouslyHigh(q.pd, 1, ["Dat is veel voor gas in kunststof.", "That is much for gas in plastic."], {
      when: `medium == 'gas' && pd <= ${highestLikelyPressure}`,
    }),
    suspiciouslyZero(q.pd, "medium != 'drukloos'"),
    suspiciouslyHigh(q.rho, 1500, isThatRight, { when: isLiquid }),
  ],
};

export const pressureQuestion: Question = {
  key: "pd",
  label: ["hoogste ontwerpdruk", "highest design pressure"],
  wanted: "highest",
  decimals: 3,
  when: "medium != 'drukloos'",
};
