import {
  check,
  either,
  input,
  line,
  type LineDefinition,
  linesWhen,
  onlyWhen,
  section,
  typedOr,
  unchecked,
  warning,
} from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import type { Text } from "../../formula/language";
import * as operation from "../../method/pipe/operation";
import { between, variant } from "../../method/quantity";
import type { Step } from "../../method/step";
import { sigma_p_in } from "../../method/trench/bend";
import { inMedium } from "./groups";
import { notChecked } from "./hints";
import { suspiciouslyLow } from "./plausibility";
import { inBar, isLiquid } from "./pressure";

const hasSurgeInput = "(given(velocity) || given(p_surge_typed))";
const hasSurge = "given(p_surge)";
const isTested = `${isLiquid} && given(p_test)`;

const fromVelocity: Text = [
  "De stroomsnelheid geeft tienmaal die grens.",
  "The flow velocity gives ten times that limit.",
];

const inputs = inMedium(
  input(operation.velocity, {
    applies: isLiquid,
    required: false,
    hint: [
      "dit, of de drukstoot; beide leeg: waterslag niet getoetst",
      "this, or the surge; both blank: surge not checked",
    ],
    help: {
      safe: "higher",
      source: "operator",
      meaning: [
        "De hoogste snelheid van de vloeistof; daaruit volgt de drukstoot als zij ineens stopt.",
        "The liquid's highest velocity, which gives the surge when it stops at once.",
      ],
    },
  }),
  input(
    {
      ...operation.p_surge.result,
      label: ["drukstoot, uit een waterslagberekening", "surge, from a surge calculation"],
      range: between(0, 5),
    },
    {
      saidIn: inBar,
      overridesResult: true,
      applies: isLiquid,
      required: false,
      hint: ["leeg: volgt uit de stroomsnelheid", "blank: follows from the flow velocity"],
      help: {
        safe: "higher",
        source: "operator",
        meaning: [
          "Wat waterslag bij de ontwerpdruk optelt. 1 bar is 0,1 N/mm².",
          "What water hammer adds to the design pressure. 1 bar is 0.1 N/mm².",
        ],
      },
    },
  ),
  input(operation.p_test, {
    saidIn: inBar,
    applies: isLiquid,
    required: false,
    hint: notChecked,
    offer: [
      "voorstel naar EN 805: {round(p_test_offered(), 3)} N/mm²",
      "offered after EN 805: {round(p_test_offered(), 3)} N/mm²",
    ],
    help: {
      safe: "higher",
      source: "operator",
      meaning: [
        "De druk waarop de leiding wordt afgeperst. 1 bar is 0,1 N/mm².",
        "The pressure at which the pipe is tested. 1 bar is 0.1 N/mm².",
      ],
    },
  }),
);

/** As for the design pressure, the stress on the inside of a moulded bend counts where there is one. */
function hoopStress(step: Step, when: string, hasBend?: string): LineDefinition[] {
  if (!hasBend) return [line(step, { when })];
  const straight = variant(step.result, "straight", "r", ["rechte buis", "straight pipe"]);
  const inBend = line(sigma_p_in, {
    as: step.result,
    when: hasBend,
    with: { sigma_p: straight.key },
    basis: step.basis,
  });
  return [line(step, { as: straight, when: `${when} && ${hasBend}` }), onlyWhen(when, either(inBend, line(step)))];
}

/** Surge and the pressure test, as the section with this number. `hasBend` is the report's test for a moulded bend. */
export const surgeAndTest = (number: number, hasBend?: string): Topic => ({
  inputs: [inputs],
  calls: [operation.p_test_offered, operation.p_surge],
  rules: [
    {
      blames: operation.p_test,
      violated: `${isTested} && p_test < pd`,
      message: [
        `{p_test} N/mm² ligt onder de ontwerpdruk; toegestaan: {pd} t/m ${operation.p_test.range.max} N/mm²`,
        `{p_test} N/mm² is below the design pressure; allowed: {pd} to ${operation.p_test.range.max} N/mm²`,
      ],
    },
  ],
  sections: [
    section(
      number,
      ["Drukstoot en beproeving", "Surge and pressure test"],
      line(operation.wave_speed, { when: `${isLiquid} && given(velocity)` }),
      onlyWhen(`${isLiquid} && ${hasSurgeInput}`, typedOr(line(operation.p_surge))),
      ...hoopStress(operation.sigma_surge, hasSurge, hasBend),
      ...linesWhen(hasSurge, operation.sigma_surge_allow, operation.surge_vacuum),
      unchecked(["waterslag", "surge"], `${isLiquid} && !${hasSurgeInput}`, "surge"),
      ...hoopStress(operation.sigma_test, isTested, hasBend),
      line(operation.sigma_test_allow, { when: isTested }),
      unchecked(["de beproevingsdruk", "the test pressure"], `medium != 'drukloos' && !(${isTested})`, "test_pressure"),
    ),
  ],
  checks: [
    check("added", "surge", ["drukstoot", "surge"], "sigma_surge_allow", { value: "sigma_surge", when: hasSurge }),
    check("added", "test_pressure", ["beproevingsdruk", "test pressure"], "sigma_test_allow", {
      value: "sigma_test",
      when: isTested,
    }),
  ],
  safeguards: [
    warning("suspect", `${isLiquid} && given(p_surge_typed) && p_surge == 0`, [
      "Een drukstoot van 0 gaat voor op de stroomsnelheid, en toetst niets. Laat hem leeg als hij niet bekend is.",
      "A surge of 0 goes before the flow velocity, and checks nothing. Leave it blank if it is not known.",
    ]),
    suspiciouslyLow(operation.p_surge.result, "round(p_surge() / 10, 3)", fromVelocity, {
      when: `${isLiquid} && given(p_surge_typed) && given(velocity)`,
    }),
    warning("assumed", `medium != 'vloeistof' && (${hasSurgeInput} || given(p_test))`, [
      "Stroomsnelheid, drukstoot en beproevingsdruk worden alleen bij een vloeistof getoetst; wat daarvoor is ingevuld, is niet gebruikt.",
      "Flow velocity, surge and test pressure are checked only for a liquid; what is typed for them is not used.",
    ]),
  ],
  overrules: { velocity: ["p_surge"] },
});
