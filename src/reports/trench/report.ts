import { coverCheck, coverQuestion, secondRelease } from "../common/cover";
import { check, type CheckDefinition } from "../../engine/definition";
import { pipeCalls, pressureCheck, pressureQuestion, ringStiffnessCheck, underNen, wallQuestion } from "../common/pipe";
import { defineReport } from "../../engine/resolve";
import { groups, rules } from "./inputs";
import { safeguards } from "./safeguards";
import { early, late, type Period } from "./periods";
import { canFloat, sections } from "./sections";
import { vacuumCheck } from "../common/implosion";
import { scopeChecks, isGas } from "../common/flood-defence";
import { soilTableCalls } from "../common/soil";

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
  publication: ["de Sigma-rapporten van 2012 en 2020", "the Sigma reports of 2012 and 2020"],
  groups,
  rules,
  calls: [...soilTableCalls, ...pipeCalls],
  sections,
  safeguards,
  sizing: {
    questions: [wallQuestion, coverQuestion, pressureQuestion],
    clears: { dn: ["t_bend", "SDR"], H: ["qv", "H_read"], De: ["qv", "H_read"], coating: ["qv", "H_read"] },
  },
  usualKeys: ["De", "SDR", "pd", "H", "soil_type", "gws", "traffic", "medium", "material", "flood_defence"],
  overrules: {
    traffic: ["qv", "H_read"],
    soil: ["soil_type"],
    soil_type: ["E1", "kv_mean", "kv_min"],
    gws: ["gws_low"],
  },
  listed: ["deflection", "safety_zone"],
  checks: [
    ...scopeChecks(isGas),
    pressureCheck,
    ...stressChecks(early),
    ...stressChecks(late),
    ...[early, late].map(({ suffix, titled }) =>
      check(`Qsum_${suffix}`, titled(["draagvermogen", "bearing capacity"]), "PweDo"),
    ),
    check("deflection", ["deflectie", "deflection"], "deflection_allow"),
    check("deflection_strict", ["deflectie, strikt", "deflection, strict"], "deflection_allow", {
      since: secondRelease,
    }),
    ringStiffnessCheck,
    check("implosion", ["implosie door grondwater", "implosion by groundwater"], "h_implosion", { value: "Hw" }),
    vacuumCheck,
    check("uplift", ["opdrijven", "flotation"], "hold_down", { when: canFloat, since: secondRelease }),
    coverCheck,
  ],
});
