import { input, type Item, line, section, type Section, unchecked, value } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as trench from "../../method/trench/inputs";
import * as settlement from "../../method/trench/settlement";
import { inInstallation } from "../common/groups";
import { milderThanDefault, suspiciouslyLow, suspiciouslyZero, typedIn } from "../common/plausibility";
import { early, late, type Period } from "./periods";

const defaultLength = 40000;

function indirectLoad(number: number, period: Period, ...first: Item[]): Section {
  const { Qz, Qd } = settlement;
  return section(
    number,
    period.titled(["Indirect overgedragen bovenbelasting", "Indirectly transferred load"]),
    ...first,
    line(Qz, { as: period.of(Qz), with: period.own("drop") }),
    line(Qd, { as: period.of(Qd), with: period.own("Qz") }),
  );
}

function dropStress(number: number, period: Period, ...first: Item[]): Section {
  const { sigma_bx } = settlement;
  return section(
    number,
    period.titled(["Spanning door zakking en zetting", "Stress from subsidence and settlement"]),
    ...first,
    line(sigma_bx, { as: period.of(sigma_bx), with: period.own("drop") }),
  );
}

export const unevenSettlement: Topic = {
  inputs: [
    inInstallation(
      input(trench.L, {
        default: defaultLength,
        help: {
          safe: "lower",
          source: "advice",
          meaning: [
            "De lengte waarover het zettingsverschil optreedt.",
            "The length over which the difference in settlement occurs.",
          ],
          drawing: "settlement",
        },
      }),
      input(trench.fv, {
        help: {
          safe: "higher",
          source: "norm",
          meaning: [
            "Hoeveel de leiding door de aanleg zelf ongelijk zakt; het hangt af van de grond en de verdichting.",
            "How unevenly the laying itself makes the pipe sink; it depends on the soil and the compaction.",
          ],
          drawing: "settlement",
        },
      }),
      input(trench.fz, {
        help: {
          safe: "higher",
          source: "advice",
          meaning: [
            "Hoeveel de ondergrond op de lange duur ongelijk zakt.",
            "How unevenly the subsoil settles in the long run.",
          ],
          drawing: "settlement",
        },
      }),
    ),
  ],
  rules: [
    {
      blames: trench.L,
      violated: "dn < De / 2 && lambdaL < 3",
      message: [
        "{L} mm geeft λL = {lambdaL}; de methode vraagt een λL van 3 of meer",
        "{L} mm gives λL = {lambdaL}; the method needs a λL of 3 or more",
      ],
    },
  ],
  sections: [
    indirectLoad(11, early, line(settlement.i), line(settlement.Bz), value(early.of(settlement.drop), "fv")),
    indirectLoad(12, late, line(settlement.drop, { as: late.of(settlement.drop) })),
    dropStress(16, early, line(settlement.Cz)),
    dropStress(17, late),
  ],
  safeguards: [
    ...[trench.fv, trench.fz].map((drop) => suspiciouslyLow(drop, 1, typedIn("m"))),
    suspiciouslyZero(trench.fv),
    suspiciouslyZero(trench.fz, "soil == 'veen'"),
    milderThanDefault(trench.L, "higher", defaultLength),
    unchecked(
      [
        "een aansluiting op een onderheide constructie (kortere zettingslengte)",
        "a connection to a piled structure (a shorter settlement length)",
      ],
      `L >= ${defaultLength}`,
    ),
  ],
};
