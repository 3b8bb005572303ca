import type { Guide } from "../../engine/guide";
import { craterOffer, diameterQuestion, dikeQuestions, fromPublishedMain, pipeQuestions } from "../common/questions";

/** What an engineer knows of a pipe in a trench. */
export const guide: Guide = {
  invitation: [
    "Tien vragen over een leiding in open sleuf geven een oordeel.",
    "Ten questions about a pipe in an open trench give a verdict.",
  ],
  questions: [
    ...pipeQuestions,
    [diameterQuestion, { key: "H" }],
    [{ key: "soil_type", label: ["grond bij de leiding", "soil at the pipe"], isNeeded: true }],
    [{ key: "gws", label: ["grondwaterdiepte", "groundwater depth"] }],
    [{ key: "traffic", label: ["verkeer", "traffic"] }],
    ...dikeQuestions,
  ],
  offers: (answers) => ({
    ...fromPublishedMain("edition", "S", "dT", "alpha", "beta", "fv", "fz", "mu"),
    ...craterOffer(answers),
  }),
};
