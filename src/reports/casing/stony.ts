import {
  check,
  either,
  explanation,
  input,
  line,
  type LineDefinition,
  onlyWhen,
  remark,
  section,
  typedOr,
  unchecked,
  value,
  warning,
} from "../../engine/definition";
import { group, type Topic } from "../../engine/topic";
import * as wall from "../../method/casing/cross-section";
import * as casing from "../../method/casing/inputs";
import { safety_required } from "../../method/casing/inputs";
import { far, near } from "../../method/pipe/ring";
import { notChecked } from "../common/hints";
import { wideBedding } from "../common/ring";
import { inLimits, isStony } from "./pipe";

const hasSetup = `${isStony} && !given(k_test_typed)`;

const breaks = "given(safety) && safety < 1";

const safetyLimit = {
  ...safety_required,
  key: "safety_limit",
  symbol: "γ_grens",
  label: ["grens; onder 1 breekt de buis altijd", "limit; below 1 the pipe always breaks"],
} as const;

const forStonyPipe = (definition: LineDefinition): LineDefinition => onlyWhen(isStony, typedOr(definition));

export const stonyPipe: Topic = {
  inputs: [
    group(["Steenachtige buis", "Stony pipe"])(
      input(casing.P_test, {
        applies: isStony,
        help: {
          safe: "lower",
          source: "supplier",
          meaning: [
            "De kruindruk die de buis in de fabrieksproef ten minste draagt.",
            "The crushing load that the pipe bears at least in the factory test.",
          ],
        },
      }),
      input(wall.test_setup, {
        applies: hasSetup,
        help: {
          safe: "fact",
          source: "supplier",
          meaning: [
            "Het nummer van de opstelling waarin de buis is beproefd.",
            "The number of the set-up in which the pipe was tested.",
          ],
        },
      }),
      input(wall.k_test, {
        overridesResult: true,
        required: false,
        applies: isStony,
        hint: ["leeg: volgt uit de proefopstelling", "blank: follows from the test set-up"],
        help: {
          safe: "both",
          source: "guideline",
          meaning: [
            "De coëfficiënt van de proefopstelling, als u die zelf afleest.",
            "The coefficient of the test set-up, if you read it yourself.",
          ],
        },
      }),
      input(casing.beta, {
        applies: `${isStony} && !given(c_bedding_typed)`,
        help: {
          safe: "lower",
          source: "contractor",
          meaning: ["De boog onder de buis waarop die rust.", "The arc under the pipe on which it rests."],
          drawing: "angles",
        },
      }),
      input(wall.c_bedding, {
        overridesResult: true,
        required: false,
        applies: isStony,
        hint: ["leeg: volgt uit de beddingshoek", "blank: follows from the bedding angle"],
        help: {
          safe: "lower",
          source: "guideline",
          meaning: [
            "Hoeveel meer de buis in zijn bed draagt dan in de proef.",
            "How much more the pipe bears in its bed than in the test.",
          ],
          drawing: "angles",
        },
      }),
    ),
    inLimits(
      input(safety_required, {
        required: false,
        applies: isStony,
        hint: notChecked,
        help: {
          safe: "higher",
          source: "authority",
          meaning: [
            "De kleinste verhouding tussen draagkracht en last die wordt aanvaard.",
            "The least ratio of capacity to load that is accepted.",
          ],
        },
      }),
    ),
  ],
  sections: [
    section(
      4,
      ["Veiligheid van een steenachtige buis", "Safety of a stony pipe"],
      remark("note", undefined, [
        "Proefopstellingen: 1 lijnbelasting, lijnondersteuning; 2 idem, met elastische tussenlaag; 3 NEN 7025, NEN 3261; 4 DIN 4032; 5 NEN 7025, opleghoek 120°; 6 N 370.",
        "Test set-ups: 1 line load, line support; 2 the same, with an elastic layer; 3 NEN 7025, NEN 3261; 4 DIN 4032; 5 NEN 7025, bearing angle 120°; 6 N 370.",
      ]),
      forStonyPipe(line(wall.k_test)),
      line(wall.m_test, { when: hasSetup }),
      line(wall.M_test, { when: hasSetup }),
      forStonyPipe(line(wall.c_bedding)),
      explanation(near),
      explanation(far),
      line(wall.safety, { when: isStony }),
      either(
        value(safetyLimit, "safety_required", { when: `${isStony} && given(safety_required)` }),
        value(safetyLimit, "1", { when: breaks, basis: "extension" }),
      ),
    ),
  ],
  // Either this limit or that of the stress is enough, and both count when both are typed.
  checks: [
    check("published", "safety", ["veiligheid tegen breuk", "safety against failure"], "safety_limit", {
      atLeast: true,
      when: `${isStony} && (given(safety_required) || !given(sigma_limit) || ${breaks})`,
    }),
  ],
  safeguards: [
    warning("method", `${isStony} && given(c_bedding_typed) && c_bedding > 2.5`, [
      "De ingevulde beddingsfactor van {c_bedding} gaat voor op de beddingshoek, en hoort bij een bed van beton.",
      "The typed bedding factor of {c_bedding} goes before the bedding angle, and is that of a concrete cradle.",
    ]),
    warning(
      "suspect",
      `${isStony} && given(sigma_limit) && !given(safety_required) && sigma_limit > 2 * safety * sigma`,
      [
        "De grens van {sigma_limit} N/mm² is meer dan tweemaal de spanning waarbij de buis breekt: de veiligheid tegen breuk is {round(safety, 2)}. Is het een druksterkte? De buigtrekspanning telt.",
        "The limit of {sigma_limit} N/mm² is over twice the stress at which the pipe breaks: its safety against failure is {round(safety, 2)}. Is it a compressive strength? The bending tensile stress counts.",
      ],
    ),
    wideBedding(`${isStony} && !given(c_bedding_typed)`),
    unchecked(
      ["de vereiste veiligheid van een steenachtige buis", "the required safety of a stony pipe"],
      `${isStony} && !given(safety_required)`,
      "safety",
    ),
    unchecked(
      ["de spanning in een steenachtige buis", "the stress in a stony pipe"],
      `${isStony} && !given(sigma_limit)`,
      "sigma",
    ),
  ],
  overrules: { beta: ["c_bedding"], test_setup: ["k_test"] },
};
