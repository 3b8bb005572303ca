import { check, input, line, type LineDefinition, printedAs, unchecked, value, warning } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as q from "../../method/pipe/inputs";
import { h_implosion, p_inward, po_long, po_short } from "../../method/pipe/stiffness";
import type { Step } from "../../method/step";
import { inMedium } from "./groups";
import { suspiciouslyLow, typedIn } from "./plausibility";

export const inKilopascal = ({ result }: Step): LineDefinition =>
  printedAs("never", value({ ...result, key: `${result.key}_kPa`, unit: "kPa", precision: 1 }, `1000 * ${result.key}`));

export const implosionLines = [...[po_short, po_long, h_implosion].map((step) => line(step)), inKilopascal(po_short)];

export const vacuumLine = line(p_inward, { when: "given(p_vacuum)" });

export const vacuumCheck = check(
  "added",
  "implosion_vacuum",
  ["implosie door onderdruk", "implosion by vacuum"],
  "po_short_kPa",
  { value: "p_inward", when: "given(p_vacuum)" },
);

/** What a typed vacuum takes the place of: that of the surge, or for a typed 0 a full one. */
const overruled = "(given(surge_vacuum) ? surge_vacuum : p_vacuum == 0 ? 100 : 0)";

/** `waterPressure` is the key of the highest pressure of the groundwater. */
export const vacuum = (waterPressure: string): Topic => ({
  inputs: [
    inMedium(
      input(q.p_vacuum, {
        required: false,
        default: "surge_vacuum",
        hint: ["leeg: volgt uit de drukstoot, anders niet getoetst", "blank: follows from the surge, else not checked"],
        help: {
          safe: "higher",
          source: "operator",
          meaning: [
            "De diepste onderdruk, bijvoorbeeld na een pompstop. Volledig vacuüm is 100 kPa.",
            "The deepest vacuum, for instance after a pump stops. Full vacuum is 100 kPa.",
          ],
        },
      }),
    ),
  ],
  checks: [vacuumCheck],
  safeguards: [
    warning("failure", `!given(p_vacuum) && medium == 'vloeistof' && ${waterPressure} + 100 > po_short_kPa`, [
      `Bij volledig vacuüm implodeert de leiding: {round(${waterPressure} + 100, 1)} kPa tegen {round(po_short_kPa, 1)} kPa. Vul de grootste onderdruk in.`,
      `Full vacuum would implode the pipe: {round(${waterPressure} + 100, 1)} kPa against {round(po_short_kPa, 1)} kPa. Type the greatest vacuum.`,
    ]),
    warning("failure", `given(p_vacuum) && !given(p_vacuum_typed) && ${waterPressure} + p_vacuum > po_short_kPa`, [
      "De onderdruk van {round(p_vacuum, 1)} kPa volgt uit de drukstoot, en laat de leiding imploderen. Een beluchter of een waterslagberekening kan een lagere waarde geven; vul die in als grootste onderdruk.",
      "The vacuum of {round(p_vacuum, 1)} kPa follows from the surge, and implodes the pipe. A vacuum breaker or a surge calculation may give a lower value; type that as the greatest vacuum.",
    ]),
    warning(
      "assumed",
      `medium == 'vloeistof' && given(p_vacuum_typed) && ${waterPressure} + p_vacuum <= po_short_kPa && ${waterPressure} + ${overruled} > po_short_kPa`,
      [
        `Het oordeel steunt op de ingevulde onderdruk van {p_vacuum} kPa: bij {round(${overruled}, 1)} kPa implodeert de leiding.`,
        `The verdict rests on the typed vacuum of {p_vacuum} kPa: at {round(${overruled}, 1)} kPa the pipe implodes.`,
      ],
    ),
    suspiciouslyLow(q.p_vacuum, 1.1, typedIn("bar"), { when: "given(p_vacuum_typed)" }),

    unchecked(["onderdruk", "vacuum"], "medium != 'drukloos' && !given(p_vacuum)", "implosion_vacuum"),
  ],
});
