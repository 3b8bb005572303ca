import type { Text } from "../formula/language";

/** Which way an uncertain value is on the safe side. */
export const safeSides = {
  higher: [
    "Twijfelt u, reken dan met de hoogste waarde die kan voorkomen.",
    "In doubt, calculate with the highest value that can occur.",
  ],
  lower: [
    "Twijfelt u, reken dan met de laagste waarde die kan voorkomen.",
    "In doubt, calculate with the lowest value that can occur.",
  ],
  both: ["Hoog en laag kunnen beide maatgevend zijn: probeer ze allebei.", "High and low can each govern: try both."],
  yes: ["Twijfelt u, reken dan met ja.", "In doubt, calculate with yes."],
  no: ["Twijfelt u, reken dan met nee.", "In doubt, calculate with no."],
  heavier: ["Twijfelt u, reken dan met de zwaardere.", "In doubt, calculate with the heavier one."],
  weaker: ["Twijfelt u, reken dan met de slappere.", "In doubt, calculate with the weaker one."],
  blank: ["Twijfelt u, laat het dan leeg.", "In doubt, leave it blank."],
  fact: ["Vul in zoals het is.", "Type it as it is."],
  none: ["Het telt niet mee in de berekening.", "It does not enter the calculation."],
} as const satisfies Record<string, Text>;

/** Where an engineer gets a value. */
export const sources = {
  project: ["Uit uw projectgegevens.", "From your project data."],
  design: ["Uit uw ontwerp of de tekening.", "From your design or the drawing."],
  operator: ["Van de leidingbeheerder.", "From the pipeline's operator."],
  authority: ["Van het waterschap of de wegbeheerder.", "From the water board or the road authority."],
  supplier: ["Van de leverancier van de buis.", "From the pipe's supplier."],
  soil: ["Uit het grondonderzoek, of de grondtabel.", "From the soil investigation, or the soil table."],
  advice: ["Van uw geotechnisch adviseur.", "From your geotechnical adviser."],
  survey: ["Uit een inmeting, een hoogtebestand of een peilbuis.", "From a survey, a height model or a standpipe."],
  contractor: ["Uit het werkplan van de aannemer.", "From the contractor's work plan."],
  norm: ["Uit NEN 3650/3651.", "From NEN 3650/3651."],
  guideline: ["Uit de richtlijn van Corus.", "From the Corus guideline."],
  product: ["Het taakvenster vult dit in.", "The task pane fills this in."],
} as const satisfies Record<string, Text>;

export type Drawing = "cover" | "angles" | "settlement" | "zone" | "bore";

export interface Help {
  readonly safe: keyof typeof safeSides;
  readonly source: keyof typeof sources;
  readonly meaning: Text;
  readonly drawing?: Drawing;
}
