import { line, linesWhen, section, value, warning } from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import { H } from "../../../method/pipe/inputs";
import { variant } from "../../../method/quantity";
import * as zone from "../../../method/trench/safety-zone";
import { floodDefence, isAtDike, provisionalGasFactor } from "../../common/flood-defence";
import { isGas, isLiquid } from "../../common/pressure";
import { crossesDike } from "./crossings";
import { isScanned } from "./scan";

const gasAtDike = `${isGas} && ${isAtDike}`;

const atDike = floodDefence({
  isCrossed: crossesDike,
  forGas: gasAtDike,
  cover: "H_least",
  scope: {
    ...section(
      12,
      ["Toepasbaarheid vereenvoudigde methode", "Scope of the simplified method"],
      value(variant(H, "least", "kl", ["kleinste", "least"]), "smallest(H)", { when: isAtDike, basis: "extension" }),
      ...linesWhen(`${isAtDike} && ${isLiquid}`, zone.head, zone.H3D5),
      line(zone.Phi, { when: gasAtDike, with: { H: "H_least" } }),
      provisionalGasFactor(gasAtDike),
    ),
    printedWhen: `${isAtDike} && medium != 'drukloos'`,
  },
});

/** A scan has a row at about 1 m of cover. */
const deepRows = warning("suspect", `!${isScanned} && ${gasAtDike} && H_least > 1.1`, [
  "Het gascriterium en de veiligheidszone rekenen met de kleinste dekking van de locaties, {round(H_least, 2)} m, en zijn ongunstiger waar de boring ondieper ligt. Voeg een locatie toe met 1 m dekking, of kies de locaties bij Invoer.",
  "The gas criterion and the safety zone take the least cover of the locations, {round(H_least, 2)} m, and are worse where the bore is shallower. Add a location with 1 m of cover, or choose the locations under Input.",
]);

export const boreAtDike: Topic = { ...atDike, safeguards: [...(atDike.safeguards ?? []), deepRows] };
