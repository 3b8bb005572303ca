import { line, linesWhen, section, warning } from "../../engine/definition";
import * as zone from "../../method/trench/safety-zone";
import { floodDefence, provisionalGasFactor } from "../common/flood-defence";
import { isGas, isLiquid } from "../common/pressure";

export const trenchAtDike = floodDefence({
  fallback: "'ja'",
  forGas: isGas,
  cover: "H",
  scope: section(
    2,
    ["Toepasbaarheid vereenvoudigde methode", "Scope of the simplified method"],
    ...linesWhen(isLiquid, zone.head, zone.H3D5),
    line(zone.Phi, { when: isGas }),
    provisionalGasFactor(isGas),
    warning("assumed", `${isLiquid} && flood_defence == 'nee' && H3D5 >= 40`, [
      "H³D⁵ = {round(H3D5, 1)} m⁸ is 40 of meer: bij een waterstaatswerk zou deze vereenvoudigde methode niet gelden.",
      "H³D⁵ = {round(H3D5, 1)} m⁸ is 40 or more: at a flood defence this simplified method would not apply.",
    ]),
  ),
});
