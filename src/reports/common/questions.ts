import published from "../../../examples/trench-2020-liquid.json";
import { type Answers, type GuidedQuestion, type Offer, offersFrom } from "../../engine/guide";

// What the guides of a trench and of a drilling both ask and offer.

export const pipeQuestions: GuidedQuestion[][] = [
  [{ key: "medium" }, { key: "pd", when: ({ medium }) => medium !== "drukloos" }],
  [
    { key: "material", isNeeded: true },
    { key: "SDR", isNeeded: true },
  ],
];

export const diameterQuestion: GuidedQuestion = { key: "De", label: ["diameter", "diameter"] };

const isAtDike = ({ flood_defence }: Answers): boolean => flood_defence === "ja";

export const dikeQuestions: GuidedQuestion[][] = [
  [{ key: "flood_defence", label: ["in of bij een dijk", "in or near a dike"], isNeeded: true }],
  [
    { key: "H_work", label: ["hoogte van de dijk", "height of the dike"], when: isAtDike },
    { key: "position", label: ["ligging bij de dijk", "position at the dike"], isNeeded: true, when: isAtDike },
  ],
  [
    {
      key: "distance",
      label: ["afstand tot de teen", "distance to the toe"],
      isNeeded: true,
      when: (answers) => isAtDike(answers) && answers.position === "evenwijdig",
    },
  ],
];

/** Of the two published trenches, this one has the heavier values. */
export const fromPublishedMain = (...keys: (keyof typeof published.input)[]): Record<string, Offer> =>
  offersFrom(
    ["Van een persleiding in klei uit 2020; geen normwaarde.", "Of a pressure main in clay from 2020; no norm value."],
    Object.fromEntries(keys.map((key) => [key, published.input[key]])),
  );

export const craterOffer = (answers: Answers): Record<string, Offer> =>
  offersFrom(
    [
      "Zoals bij een evenwijdige ligging. Voor een kruising geeft NEN 3651, bijlage A, de factor.",
      "As for a parallel position. For a crossing, NEN 3651, annex A, gives the factor.",
    ],
    answers.flood_defence === "nee" || answers.position === "evenwijdig" ? {} : { crater_factor: 1 },
  );
