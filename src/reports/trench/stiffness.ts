import { check, either, line, section, value } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import { Hw, u } from "../../method/pipe/soil";
import { deflection, deflection_allow, deflection_pct } from "../../method/pipe/stiffness";
import { strictVariant } from "../../method/quantity";
import { isPeat, ringStiffnessCheck, ringStiffnessSection } from "../common/ring";
import { implosionLines, vacuumLine } from "../common/vacuum";

export const stiffness: Topic = {
  sections: [
    ringStiffnessSection(20),
    section(21, ["Implosie", "Implosion"], line(Hw), line(u), vacuumLine, ...implosionLines),
    section(
      22,
      ["Deflectie", "Deflection"],
      line(deflection, { with: { K: "K0", Qs: "Qn", Qi: "Qd_late" } }),
      line(deflection_pct),
      either(
        line(deflection, {
          as: strictVariant(deflection.result, ["in veen zonder steundruk", "in peat without side support"]),
          when: isPeat,
          with: { K: "0", Qs: "Qn", Qi: "Qd_late" },
          basis: "extension",
        }),
        value(deflection, "deflection"),
      ),
      line(deflection_allow),
    ),
  ],
  checks: [
    check("published", "deflection", ["deflectie", "deflection"], "deflection_allow"),
    check("strict", "deflection_strict", ["deflectie, strikt", "deflection, strict"], "deflection_allow"),
    ringStiffnessCheck,
    check("published", "implosion", ["implosie door grondwater", "implosion by groundwater"], "h_implosion", {
      value: "Hw",
    }),
  ],
};
