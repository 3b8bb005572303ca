import { line, linesWhen, section, value } from "../../../engine/definition";
import { H } from "../../../method/pipe/inputs";
import { variant } from "../../../method/quantity";
import * as zone from "../../../method/trench/safety-zone";
import { floodDefence, isAtDike, provisionalGasFactor } from "../../common/flood-defence";
import { isGas, isLiquid } from "../../common/pressure";
import { crossesDike } from "./crossings";

const gasAtDike = `${isGas} && ${isAtDike}`;

export const boreAtDike = floodDefence({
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
