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
import { inService, strictHoopCheck } from "../common/service";
import { pipeWeight } from "../common/weight";
import { artesianWater, porePressureLine } from "./aquifer";
import { alongChainage, breakoutRisk } from "./breakout";
import { bundle } from "./bundle";
import { crossed, crossings } from "./crossings";
import { description } from "./description";
import { borehole, inEquipment, rigAndRods } from "./equipment";
import { boreAtDike } from "./flood-defence";
import { segments } from "./geometry";
import { guide } from "./guide";
import { locationsOnPath } from "./locations";
import { drillingFluid, mudImplosion, strictMudChecks } from "./mud";
import { anyPath } from "./path";
import { ballastQuestion, bendingLines, pullIn } from "./pull-in";
import { scanned, staleScan } from "./scan";
import { containmentZones } from "./zones";

const underVacuum = vacuum("u_max");
const imploding = implosion([mudImplosion], porePressureLine);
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
      description,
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
      staleScan,
      anyPath,
      crossed(15),
      artesianWater(16),
      locationsOnPath,
      containmentZones,
      scanned,
      borehole,
      drillingFluid,
      pullIn,
      pipeWeight(inEquipment),
      rigAndRods,
      servicePhase,
      imploding,
      breakoutRisk(strictMudChecks),
      emptyPipeRisk([strictHoopCheck], alongChainage),
      notCovered,
    ],
    [
      boreAtDike,
      pullIn,
      rigAndRods,
      designPressure,
      servicePhase,
      imploding,
      underVacuum,
      drillingFluid,
      locationsOnPath,
    ],
  ),
  sizing: { questions: [wallQuestion, pressureQuestion, rollerQuestion, ballastQuestion], clears },
  listed: ["Ttot_max", "rig_needed"],
  soil: { table: locations, groundLevel: "z_ground" },
  route: { segments, locations, crossings },
  seal: "scan_digest",
  guide,
});
