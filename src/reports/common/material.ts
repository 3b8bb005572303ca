import { input, type InputDefinition, type InputOptions, type RemarkDefinition } from "../../engine/definition";
import type { Help } from "../../engine/help";
import { group, type Topic } from "../../engine/topic";
import type { Text } from "../../formula/language";
import { material, materialValues } from "../../method/pipe/catalogue";
import * as q from "../../method/pipe/inputs";
import type { Step } from "../../method/step";
import { isThatRight, type Milder, milderThan, suspiciouslyHigh, suspiciouslyLow } from "./plausibility";

const fromMaterial = (step: Step, { help }: Pick<InputOptions, "help">): InputDefinition =>
  input(step, {
    default: step,
    origin: { key: material.key, name: ["het materiaal", "the material"] },
    hint: ["leeg: volgt uit het materiaal", "blank: follows from the material"],
    help,
  });

export const deflectionLimitHelp: Help = {
  safe: "lower",
  source: "authority",
  meaning: [
    "Hoeveel de ring ten hoogste mag indrukken, in procenten van de middellijn.",
    "How far the ring may flatten at most, in percent of the diameter.",
  ],
};

export const pipeWeightInput = fromMaterial(materialValues.gamma_pipe, {
  help: {
    safe: "both",
    source: "supplier",
    meaning: [
      "Het gewicht van het buismateriaal per kubieke meter.",
      "The weight of a cubic metre of the pipe's material.",
    ],
  },
});

/** A higher modulus or Poisson's ratio helps against implosion, and a lower one lowers a stress. */
const milderMaterial: Partial<Record<keyof typeof materialValues, Milder>> = {
  MRS: "higher",
  gamma_M: "lower",
  E_short: "either",
  E_long: "higher",
  alpha_g: "lower",
  alpha_sigma: "lower",
  nu: "either",
  deflection_limit: "higher",
};

export function milderThanMaterial(key: keyof typeof materialValues, way: Milder, when?: string): RemarkDefinition {
  const usual = `${key}(material)`;
  const tests = [`given(material) && given(${usual})`, when].filter(Boolean).join(" && ");
  return milderThan(materialValues[key].result, way, usual, ["van het materiaal", "of the material"], tests);
}

/** A plastic that is much stronger than PE, such as PVC, does not have PE's material factor. */
const leastOfOtherMaterial = { gamma_M: "(MRS > 12.5 ? 1.3 : 1.2)", alpha_g: 0.00002, alpha_sigma: 0.6, nu: 0.3 };

const askSupplier: Text = [
  "Neem de waarde van dit materiaal, van de leverancier.",
  "Take the value of this material, from its supplier.",
];

const lacksCatalogue = (key: string): string => `!(given(material) && given(${key}(material)))`;

export const pipeMaterial = (weight = pipeWeightInput): Topic => ({
  inputs: [
    group(["Materiaal", "Material"])(
      input(material, {
        required: false,
        help: {
          safe: "fact",
          source: "design",
          meaning: [
            "De kunststof van de buis; die vult de materiaalwaarden in.",
            "The pipe's plastic, which fills in the material's values.",
          ],
        },
      }),
      fromMaterial(materialValues.MRS, {
        help: {
          safe: "lower",
          source: "supplier",
          meaning: [
            "De trekspanning die het materiaal 50 jaar verdraagt (MRS).",
            "The tensile stress that the material bears for 50 years (MRS).",
          ],
        },
      }),
      fromMaterial(materialValues.gamma_M, {
        help: {
          safe: "higher",
          source: "norm",
          meaning: [
            "De factor waardoor de langeduursterkte wordt gedeeld.",
            "The factor that the long-term strength is divided by.",
          ],
        },
      }),
      fromMaterial(materialValues.E_short, {
        help: {
          safe: "both",
          source: "supplier",
          meaning: [
            "De stijfheid van het materiaal onder een korte belasting.",
            "The material's stiffness under a brief load.",
          ],
        },
      }),
      fromMaterial(materialValues.E_long, {
        help: {
          safe: "lower",
          source: "supplier",
          meaning: ["De stijfheid van het materiaal na kruip.", "The material's stiffness after creep."],
        },
      }),
      fromMaterial(materialValues.alpha_g, {
        help: {
          safe: "higher",
          source: "supplier",
          meaning: ["De rek van het materiaal per graad opwarming.", "The material's strain per degree of warming."],
        },
      }),
      fromMaterial(materialValues.alpha_sigma, {
        help: {
          safe: "higher",
          source: "norm",
          meaning: [
            "Het deel van een buigspanning dat in de totale spanning meetelt.",
            "The share of a bending stress that counts in the total stress.",
          ],
        },
      }),
      fromMaterial(materialValues.nu, {
        help: {
          safe: "both",
          source: "supplier",
          meaning: [
            "Hoeveel het materiaal dwars krimpt als het wordt gerekt.",
            "How much the material narrows when it is stretched.",
          ],
        },
      }),
      fromMaterial(materialValues.deflection_limit, { help: deflectionLimitHelp }),
      weight,
    ),
  ],
  calls: Object.values(materialValues),
  rules: [
    {
      blames: q.E_long,
      violated: "E_long > E_short",
      message: [
        "{E_long} N/mm² mag niet groter zijn dan de modulus voor korte duur, {E_short} N/mm²",
        "{E_long} N/mm² may not exceed the short-term modulus, {E_short} N/mm²",
      ],
    },
  ],
  safeguards: [
    ...Object.entries(milderMaterial).map(([key, way]) => milderThanMaterial(key as keyof typeof materialValues, way)),
    suspiciouslyHigh(q.MRS, "round(E_short / 40, 1)", ["PE100 heeft 10 N/mm².", "PE100 has 10 N/mm²."], {
      when: lacksCatalogue("MRS"),
    }),
    ...Object.entries(leastOfOtherMaterial).map(([key, limit]) =>
      suspiciouslyLow(q[key as keyof typeof leastOfOtherMaterial], limit, askSupplier, { when: lacksCatalogue(key) }),
    ),
    suspiciouslyHigh(q.E_long, "0.8 * E_short", askSupplier, { when: lacksCatalogue("E_long") }),
    suspiciouslyHigh(q.deflection_limit, 10, isThatRight, { when: lacksCatalogue("deflection_limit") }),
  ],
});
