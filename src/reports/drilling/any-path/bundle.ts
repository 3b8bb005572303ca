import { input } from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import * as bore from "../../../method/hdd/bore-inputs";
import { bundleFactor } from "../../../method/hdd/path";
import { inPipe } from "../../common/groups";
import { milderThan } from "../../common/plausibility";

export const bundle: Topic = {
  inputs: [
    inPipe(
      input(bore.pipes, {
        default: 1,
        help: {
          safe: "higher",
          source: "design",
          meaning: ["Hoeveel buizen samen worden ingetrokken.", "How many pipes are pulled in together."],
        },
      }),
      input(bore.D_bundle, {
        default: "given(bundle_factor(pipes)) ? bundle_factor(pipes) * Do : none",
        hint: ["leeg: volgt uit het aantal, t/m 7 buizen", "blank: follows from the number, up to 7 pipes"],
        help: {
          safe: "higher",
          source: "design",
          meaning: [
            "De middellijn van de kleinste cirkel om alle buizen.",
            "The diameter of the smallest circle around all the pipes.",
          ],
        },
      }),
    ),
  ],
  calls: [bundleFactor],
  safeguards: [
    milderThan(bore.D_bundle, "lower", "(Do * (given(bundle_factor(pipes)) ? bundle_factor(pipes) : sqrt(pipes)))", [
      "die zoveel van deze buizen ten minste innemen",
      "that this many of these pipes take up at least",
    ]),
  ],
  rules: [
    {
      blames: bore.pipes,
      violated: "pipes != round(pipes, 0)",
      message: [
        "{pipes} is geen geheel getal; toegestaan: 1 t/m 50",
        "{pipes} is not a whole number; allowed: 1 to 50",
      ],
    },
    {
      blames: bore.D_bundle,
      violated: "D_bundle <~ Do",
      message: [
        "{D_bundle} mm mag niet kleiner zijn dan één buis, Do = {Do} mm",
        "{D_bundle} mm may not be less than one pipe, Do = {Do} mm",
      ],
    },
  ],
};
