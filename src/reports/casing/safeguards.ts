import { axles, Eg, gamma_soil, wheels } from "../../method/casing/inputs";
import type { Quantity } from "../../method/quantity";
import { type RemarkDefinition, unchecked, warning } from "../../engine/definition";
import {
  milderThanDefault,
  noGroundwater,
  shallow,
  suspiciouslyHigh,
  suspiciouslyLow,
  typedIn,
  uncheckedCover,
} from "../common/plausibility";
import { guidelineSoil, isRail, isRoad, isStony } from "./inputs";

const columnOf = ({ columns }: Quantity, key: string): Quantity =>
  columns?.find((column) => column.key === key) as Quantity;

const tonnes = typedIn("ton", "tonnes");
const hasWheels = `${isRoad} && given(wheels)`;

export const safeguards: RemarkDefinition[] = [
  suspiciouslyLow({ ...columnOf(axles, "load"), label: ["lichtste aslast", "lightest axle load"] }, 30, tonnes, {
    when: `${isRail} && given(axles)`,
    value: "smallest(axles.load)",
  }),
  suspiciouslyLow({ ...columnOf(wheels, "load"), label: ["lichtste wiellast", "lightest wheel load"] }, 5, tonnes, {
    when: hasWheels,
    value: "smallest(wheels.load)",
  }),
  suspiciouslyHigh(columnOf(wheels, "print_width"), 3, typedIn("cm"), {
    when: hasWheels,
    value: "largest(wheels.print_width)",
  }),
  shallow,
  milderThanDefault(Eg, "higher", guidelineSoil.Eg, "stony == 'nee'"),
  milderThanDefault(gamma_soil, "lower", guidelineSoil.gamma_soil),
  noGroundwater(["opdrijven en waterdruk zijn niet getoetst", "flotation and water pressure are not checked"]),
  warning("method", "stony == 'nee' && n > 21", [
    "Stijfheidsverhouding: boven 21, hier {round(n, 0)}, verlaagt een dunnere wand de spanning. De uitkomst steunt op de stijfheid van de grond en op verdichte aanvulling.",
    "Stiffness ratio: above 21, here {round(n, 0)}, a thinner wall lowers the stress. The result rests on the stiffness of the soil, and on compacted backfill.",
  ]),
  warning("method", "stony == 'nee' && E < 10000", [
    "Elasticiteitsmodulus: {E} N/mm², onder 10000, wijst op kunststof. Daarvoor is het NEN-rapport voor een open sleuf veel strenger.",
    "Modulus of elasticity: {E} N/mm², below 10000, suggests a plastic. For that the NEN report for an open trench is far stricter.",
  ]),
  unchecked(["opdrijven", "flotation"]),
  uncheckedCover,
  unchecked(["vermoeiing", "fatigue"]),
  unchecked(["perskrachten", "jacking forces"]),
  unchecked(["verbindingen", "joints"]),
  unchecked(
    ["de vereiste veiligheid van een steenachtige buis", "the required safety of a stony pipe"],
    `${isStony} && !given(safety_required)`,
  ),
  unchecked(
    ["de spanning in een steenachtige buis", "the stress in a stony pipe"],
    `${isStony} && !given(sigma_limit)`,
  ),
];
