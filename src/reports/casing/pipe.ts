import { input, unchecked } from "../../engine/definition";
import { group, type Topic } from "../../engine/topic";
import * as casing from "../../method/casing/inputs";
import { Di, dn } from "../../method/casing/inputs";
import { wallHelp } from "../common/pipe";
import { suspiciouslyHigh } from "../common/plausibility";

export const isStony = "stony == 'ja'";
export const isFlexible = "stony == 'nee'";

export const inCasing = group(["Buis", "Pipe"]);
export const inLimits = group(["Grenzen; de richtlijn geeft er geen", "Limits; the guideline sets none"]);

export const casingPipe: Topic = {
  inputs: [
    inCasing(
      input(Di, {
        help: {
          safe: "higher",
          source: "design",
          meaning: ["De binnenmaat van de buis.", "The pipe's inside size."],
          drawing: "cover",
        },
      }),
      input(dn, { help: wallHelp }),
      input(casing.dn_corroded, {
        default: "dn",
        hint: ["leeg: gelijk aan de wand", "blank: equal to the wall"],
        help: {
          safe: "lower",
          source: "design",
          meaning: [
            "De wand die aan het einde van de levensduur over is.",
            "The wall that is left at the end of the pipe's life.",
          ],
        },
      }),
      input(casing.E, {
        hint: ["bij kunststof die voor lange duur", "for plastics the long-term one"],
        help: {
          safe: "both",
          source: "supplier",
          meaning: ["De stijfheid van het buismateriaal.", "The stiffness of the pipe's material."],
        },
      }),
      input(casing.stony, {
        help: {
          safe: "fact",
          source: "design",
          meaning: [
            "Ja voor beton en gres, die op een proefbelasting worden getoetst.",
            "Yes for concrete and clay pipe, which are checked on a test load.",
          ],
        },
      }),
    ),
  ],
  rules: [casing.corrosionOnlyThins],
  safeguards: [
    unchecked(["corrosie", "corrosion"], `${isFlexible} && E > 100000 && !given(dn_corroded_typed)`),
    suspiciouslyHigh(dn, "round(Di / 2, 1)", ["Is het de nominale maat, DN?", "Is it the nominal size, DN?"]),
  ],
};
