import { soilValues } from "../../method/ground/soil-table";
import { coverQuestion } from "../common";
import { check, type CheckDefinition } from "../definition";
import { pressureCheck, pressureQuestion, ringStiffnessCheck, underNen, wallQuestion } from "../pipe";
import { defineReport } from "../resolve";
import { groups, rules } from "./inputs";
import { early, late, type Period } from "./periods";
import { isGas, isLiquid, sections } from "./sections";

const stressChecks = ({ suffix, titled }: Period): CheckDefinition[] => [
  check(`sigma_y2_${suffix}`, titled(["omtrekspanning", "hoop stress"]), "sigma_allow"),
  check(`sigma_y2_${suffix}_strict`, titled(["omtrekspanning strikt", "strict hoop stress"]), "sigma_allow"),
  check(`sigma_x_${suffix}`, titled(["langsspanning", "axial stress"]), "sigma_allow"),
  check(`sigma_x_${suffix}_strict`, titled(["langsspanning strikt", "strict axial stress"]), "sigma_allow"),
];

export const trench = defineReport({
  id: "trench",
  name: ["Leiding in open sleuf", "Pipe in an open trench"],
  title: ["Sterkteberekening van een leiding in open sleuf", "Strength calculation of a pipe in an open trench"],
  standing: underNen,
  groups,
  rules,
  calls: [soilValues.c],
  sections,
  sizing: {
    questions: [wallQuestion, coverQuestion, pressureQuestion],
    clears: { dn: ["t_bend"], H: ["qv", "H_read"], De: ["qv", "H_read"], coating: ["qv", "H_read"] },
  },
  listed: ["deflection", "safety_zone"],
  checks: [
    check("H3D5", ["toepasbaarheid, vloeistof", "scope, liquid"], "40", { when: isLiquid, scope: true }),
    check("Phi", ["toepasbaarheid, gas", "scope, gas"], "600", { when: isGas, scope: true }),
    pressureCheck,
    ...stressChecks(early),
    ...stressChecks(late),
    ...[early, late].map(({ suffix, titled }) =>
      check(`Qsum_${suffix}`, titled(["draagvermogen", "bearing capacity"]), "PweDo"),
    ),
    check("deflection", ["deflectie", "deflection"], "deflection_allow"),
    ringStiffnessCheck,
    check("implosion", ["implosie door grondwater", "implosion by groundwater"], "h_implosion", { value: "Hn" }),
  ],
});
