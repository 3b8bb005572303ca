import type { Text } from "../formula/language";

/** Which way an uncertain value is on the safe side. */
export const safeSides = {
  higher: ["Bij twijfel is hoger veilig.", "In doubt, higher is safe."],
  lower: ["Bij twijfel is lager veilig.", "In doubt, lower is safe."],
  both: ["Hoog en laag kunnen beide maatgevend zijn: probeer ze allebei.", "High and low can each govern: try both."],
  yes: ["Bij twijfel is ja veilig.", "In doubt, yes is safe."],
  no: ["Bij twijfel is nee veilig.", "In doubt, no is safe."],
  heavier: ["Bij twijfel is de zwaardere veilig.", "In doubt, the heavier one is safe."],
  weaker: ["Bij twijfel is de slappere veilig.", "In doubt, the weaker one is safe."],
  blank: ["Bij twijfel is leeg veilig.", "In doubt, blank is safe."],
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
