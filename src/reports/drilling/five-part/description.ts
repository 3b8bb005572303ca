import { conclusion, subject } from "../../../engine/statement";
import type { Topic } from "../../../engine/topic";
import { sigmaReport, soilTableSource, standards, thePipe } from "../../common/description";
import { greatestPull } from "./pull-in";

export const description: Topic = {
  statements: [
    ...thePipe,
    subject(undefined, [
      "De gestuurde boring is {round(L_bore, 1)} m lang, en gaat tot {round(depth_max, 1)} m onder de intrede. Wat zij kruist, legt dit rapport niet vast.",
      "The directional drilling is {round(L_bore, 1)} m long, and goes down to {round(depth_max, 1)} m below the entry. This report does not record what it crosses.",
    ]),
    conclusion(undefined, [
      `De grootste trekkracht is {round(${greatestPull} / 1000, 1)} kN per buis, met de totaalfactor van {f}. Een boormachine voor tweemaal de kracht zonder die factor trekt {round(2 * ${greatestPull} / f / 1000, 1)} kN per buis.`,
      `The greatest pull force is {round(${greatestPull} / 1000, 1)} kN per pipe, with the overall factor of {f}. A rig for twice the force without that factor pulls {round(2 * ${greatestPull} / f / 1000, 1)} kN per pipe.`,
    ]),
    ...standards,
    sigmaReport("1.0", 2018, ["een bundel, geboord door zand", "a bundle, drilled through sand"]),
    soilTableSource("any(given(soil_type))"),
  ],
};
