import { input, type InputOptions, unchecked } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as q from "../../method/pipe/inputs";
import { inMedium } from "./groups";

export const temperature = (options: Partial<InputOptions> = {}): Topic => ({
  inputs: [
    inMedium(
      input(q.dT, {
        ...options,
        help: {
          safe: "higher",
          source: "operator",
          meaning: [
            "Het grootste verschil tussen de temperatuur bij aanleg en in gebruik.",
            "The greatest difference between the temperature at laying and in use.",
          ],
        },
      }),
    ),
  ],
  safeguards: [unchecked(["sterkte boven 20 °C", "strength above 20 °C"])],
});
