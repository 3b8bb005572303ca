import { advance, bundleFactor, descent } from "../../../method/hdd/path";
import { H } from "../../../method/pipe/inputs";
import { variant } from "../../../method/quantity";
import * as zone from "../../../method/trench/safety-zone";
import { line, linesWhen, section, value } from "../../../engine/definition";
import { clears, ringSection, rollerQuestion, weightSection } from "../common/common";
import { implosionSection } from "../common/mud";
import { deflectionSection, serviceChecks, serviceSection, totalStressSection } from "../common/service";
import { isAtDike, isLiquid, provisionalGasFactor, safetyZoneSection, scopeChecks } from "../../common/flood-defence";
import { pipeCalls, pressureQuestion, sectionLines, underNen, wallQuestion } from "../../common/pipe";
import { defineReport } from "../../../engine/resolve";
import { soilTableCalls } from "../../common/soil";
import { gasAtDike, groups } from "./inputs";
import { mudChecks, mudImplosion, mudSection } from "./mud";
import { pathSection, rodCheck, rowCover } from "./path";
import { bendingLines, pullInChecks, pullInSections } from "./pull-in";
import { rules } from "./rules";
import { safeguards } from "./safeguards";

const scopeSection = section(
  12,
  ["Toepasbaarheid vereenvoudigde methode", "Scope of the simplified method"],
  value(variant(H, "least", "kl", ["kleinste", "least"]), "smallest(H)", { when: isAtDike, basis: "extension" }),
  ...linesWhen(`${isAtDike} && ${isLiquid}`, zone.head, zone.H3D5),
  line(zone.Phi, { when: gasAtDike, with: { H: "H_least" } }),
  provisionalGasFactor(gasAtDike),
);

export const bore = defineReport({
  id: "bore",
  name: ["Gestuurde boring", "Directional drilling"],
  title: [
    "Sterkteberekening van een horizontaal gestuurde boring",
    "Strength calculation of a horizontal directional drilling",
  ],
  standing: underNen,
  publication: ["het Sigma-rapport van 2024", "the Sigma report of 2024"],
  groups,
  rules,
  calls: [advance, descent, bundleFactor, ...pipeCalls, ...soilTableCalls],
  safeguards,
  keepsSite: true,
  sections: [
    pathSection,
    section(2, ["Eigenschappen van de leiding", "Properties of the pipe"], ...sectionLines),
    weightSection,
    ...pullInSections,
    serviceSection,
    ringSection,
    implosionSection([mudImplosion]),
    totalStressSection(...bendingLines()),
    deflectionSection,
    mudSection,
    scopeSection,
    safetyZoneSection(13, "H_least"),
  ],
  sizing: {
    questions: [
      wallQuestion,
      pressureQuestion,
      rollerQuestion,
      {
        key: "fill_hole",
        label: ["minste ballast bij het intrekken", "least ballast for the pull-in"],
        wanted: "smallest",
        checks: ["sigma_a", "sigma_a_strict", "rig_force"],
        note: ["De ballast is alleen op het intrekken getoetst.", "The ballast is judged on the pull-in alone."],
      },
    ],
    clears,
  },
  listed: ["Ttot_max", "rig_needed"],
  checks: [...scopeChecks(gasAtDike), ...pullInChecks, rodCheck, ...serviceChecks, ...mudChecks, rowCover],
});
