import {
  check,
  type CheckDefinition,
  either,
  input,
  type Item,
  line,
  remark,
  section,
  type Section,
  warning,
} from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as stress from "../../method/pipe/stress";
import { strictVariant } from "../../method/quantity";
import * as bend from "../../method/trench/bend";
import * as trench from "../../method/trench/inputs";
import { acceptableWhenEmpty, emptyPipeRisk } from "../common/accepted-risk";
import { inInstallation } from "../common/groups";
import { emptyPipe } from "../common/ring";
import { early, late, type Period } from "./periods";

function totalStress(number: number, period: Period, ...first: Item[]): Section {
  const [hoop, axial] = [period.of(stress.sigma_y2), period.of(stress.sigma_x)];
  const bending = { sigma_b: `sigma_bx_${period.suffix}` };
  return section(
    number,
    period.titled(["Totaal aan spanningen", "Total stresses"]),
    ...first,
    line(bend.hoopStress, { as: hoop, with: period.own("sigma_q", "sigma_bx") }),
    line(bend.hoopStress, {
      as: strictVariant(hoop, emptyPipe),
      with: { ...period.own("sigma_bx"), sigma_q: `sigma_q_${period.suffix}_strict`, iyp: "iy" },
      basis: "extension",
    }),
    either(
      line(stress.axialStress, { as: axial, with: bending, when: "with_sigma_pl == 'ja'" }),
      line(stress.axialStress, { with: { ...bending, sigma_pl: "0" } }),
    ),
    line(stress.axialStress, { as: strictVariant(axial), with: bending }),
  );
}

const stressChecks = ({ suffix, titled }: Period): CheckDefinition[] => [
  check("published", `sigma_y2_${suffix}`, titled(["omtrekspanning", "hoop stress"]), "sigma_allow"),
  acceptableWhenEmpty(
    check(
      "strict",
      `sigma_y2_${suffix}_strict`,
      titled(["omtrekspanning strikt", "strict hoop stress"]),
      "sigma_allow",
    ),
    false,
  ),
  check("published", `sigma_x_${suffix}`, titled(["langsspanning", "axial stress"]), "sigma_allow"),
  check("strict", `sigma_x_${suffix}_strict`, titled(["langsspanning strikt", "strict axial stress"]), "sigma_allow"),
];

const checks = [early, late].flatMap(stressChecks);

export const emptyTrench = emptyPipeRisk(checks.filter(({ acceptance }) => acceptance));

export const totalStresses: Topic = {
  inputs: [
    inInstallation(
      input(trench.with_sigma_pl, {
        default: "'ja'",
        help: {
          safe: "yes",
          source: "norm",
          meaning: [
            "Of de langsspanning door de druk in de gepubliceerde waarde meetelt; de strikte doet dat altijd.",
            "Whether the axial stress from pressure counts in the published value; the strict one always has it.",
          ],
        },
      }),
    ),
  ],
  sections: [
    totalStress(
      23,
      early,
      remark("note", undefined, [
        "Een strikte waarde (index s) rekent de omtrekspanning zonder de steun van de ontwerpdruk, en de langsspanning altijd met σpl; in veen vervalt ook de steundruk. De ongunstigste waarde telt.",
        "A strict value (subscript s) takes the hoop stress without credit for the design pressure, and the axial stress always with σpl; in peat the side support goes too. The worse value counts.",
      ]),
    ),
    totalStress(24, late),
  ],
  checks,
  safeguards: [
    warning(
      "assumed",
      "soil == 'zand' && side_support == 'nee' && sigma_y1 <= sigma_allow && max(sigma_y2_early_strict, sigma_y2_late_strict) > sigma_allow",
      [
        "De omtrekspanning is berekend zonder horizontale steundruk. Wordt het zand naast de buis verdicht, dan kunt u die laten meetellen.",
        "The hoop stress is calculated without side support. If the sand beside the pipe is compacted, you can let that count.",
      ],
    ),
  ],
};
