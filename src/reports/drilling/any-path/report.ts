import { defineReport } from "../../../engine/resolve";
import { joined } from "../../../engine/topic";
import { emptyPipeRisk } from "../../common/accepted-risk";
import { pipeMaterial } from "../../common/material";
import { notCovered } from "../../common/not-covered";
import { surgeAndTest } from "../../common/operation";
import { pipeSize, wallQuestion } from "../../common/pipe";
import { designPressure, pressureQuestion } from "../../common/pressure";
import { projectData, standard, underNen } from "../../common/project";
import { temperature } from "../../common/temperature";
import { vacuum } from "../../common/vacuum";
import { implosion } from "../common/implosion";
import { clears, locations } from "../common/locations";
import { rollerQuestion } from "../common/pull-in";
import { inService, stretchOf, strictHoopCheck } from "../common/service";
import { pipeWeight } from "../common/weight";
import { bundle } from "./bundle";
import { borehole, inEquipment, rigAndRods } from "./equipment";
import { boreAtDike } from "./flood-defence";
import { segments } from "./geometry";
import { locationsOnPath } from "./locations";
import { drillingFluid, mudImplosion } from "./mud";
import { anyPath } from "./path";
import { ballastQuestion, bendingLines, pullIn } from "./pull-in";

const underVacuum = vacuum("u_max");
const imploding = implosion([mudImplosion]);
const servicePhase = inService(bendingLines(), { knowsPipes: true });

export const bore = defineReport({
  id: "bore",
  name: ["Gestuurde boring", "Directional drilling"],
  title: [
    "Sterkteberekening van een horizontaal gestuurde boring",
    "Strength calculation of a horizontal directional drilling",
  ],
  standing: underNen,
  publication: ["het Sigma-rapport van 2024", "the Sigma report of 2024"],
  ...joined(
    [
      projectData,
      standard({
        isExpected: true,
        default: "flood_defence == 'nee' ? 1 : none",
        hint: ["1 zonder waterstaatswerk", "1 without a flood defence"],
      }),
      boreAtDike,
      pipeMaterial(),
      pipeSize(2),
      bundle,
      designPressure,
      surgeAndTest(14),
      underVacuum,
      temperature({
        isExpected: true,
        default: "medium == 'drukloos' ? 0 : none",
        hint: ["0 als drukloos", "0 when pressureless"],
      }),
      anyPath,
      locationsOnPath,
      borehole,
      drillingFluid,
      pullIn,
      pipeWeight(inEquipment),
      rigAndRods,
      servicePhase,
      imploding,
      emptyPipeRisk([strictHoopCheck], stretchOf("chainage", ["metrering", "chainage"])),
      notCovered,
    ],
    [boreAtDike, pullIn, rigAndRods, designPressure, servicePhase, imploding, underVacuum, drillingFluid],
  ),
  sizing: { questions: [wallQuestion, pressureQuestion, rollerQuestion, ballastQuestion], clears },
  listed: ["Ttot_max", "rig_needed"],
  soil: { table: locations, groundLevel: "z_ground" },
  route: { segments, locations },
});
