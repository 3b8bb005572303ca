import { remark, unchecked, warning } from "../../../engine/definition";
import { defineReport } from "../../../engine/resolve";
import { joined, type Topic } from "../../../engine/topic";
import { emptyPipeRisk } from "../../common/accepted-risk";
import { coverCheck, requiredCover, uncheckedCover } from "../../common/cover";
import { uncheckedDike } from "../../common/flood-defence";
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
import { description } from "./description";
import { typedLocations } from "./locations";
import { drillingFluid, inBorehole, mudImplosion } from "./mud";
import { bendQuestion, fiveParts, inPath } from "./path";
import { bendingAtLocation, pullIn } from "./pull-in";

/** This report does not ask whether there is a flood defence. */
const importance: Topic = {
  ...standard({ default: 1 }),
  safeguards: [
    warning("assumed", "!given(S_typed)", [
      "De importantiefactor is leeg, en telt als 1. Bij een waterstaatswerk kan een lagere gelden.",
      "The importance factor is blank, and counts as 1. At a flood defence a lower one may hold.",
    ]),
  ],
};

const uncheckedZone = unchecked([
  "bij een waterstaatswerk: de toepasbaarheid van de methode en de veiligheidszone",
  "at a flood defence: the scope of the method, and the safety zone",
]);

const edition2020 = remark("note", "edition == 2020", [
  "Voor een boring is normversie 2020 een uitbreiding: het gepubliceerde voorbeeld volgt 2012.",
  "For a drilling the 2020 edition is an extension: the published example follows 2012.",
]);

const underVacuum = vacuum("u_max");
const imploding = implosion(mudImplosion);
const servicePhase = inService([bendingAtLocation], { knowsPipes: false });

export const hdd = defineReport({
  id: "hdd",
  name: ["Boring in vijf delen", "Drilling in five parts"],
  title: [
    "Sterkteberekening van een gestuurde boring in vijf delen",
    "Strength calculation of a directional drilling in five parts",
  ],
  standing: underNen,
  publication: ["het Sigma-rapport van 2018", "the Sigma report of 2018"],
  ...joined(
    [
      projectData,
      description,
      importance,
      pipeMaterial(),
      pipeSize(2, edition2020),
      designPressure,
      surgeAndTest(12),
      underVacuum,
      temperature(),
      fiveParts,
      typedLocations,
      drillingFluid,
      pipeWeight(inBorehole),
      pullIn,
      { inputs: [inPath(requiredCover)], checks: [coverCheck], safeguards: [uncheckedCover] },
      servicePhase,
      imploding,
      emptyPipeRisk([strictHoopCheck], stretchOf("x", ["x =", "x ="])),
      notCovered,
      { safeguards: [uncheckedZone, uncheckedDike] },
    ],
    [pullIn, designPressure, servicePhase, imploding, underVacuum, drillingFluid],
  ),
  sizing: {
    questions: [
      wallQuestion,
      pressureQuestion,
      bendQuestion("R1", "L2", ["kleinste straal neergaande bocht", "smallest radius of the entry bend"]),
      bendQuestion("R2", "L4", ["kleinste straal opgaande bocht", "smallest radius of the exit bend"]),
      rollerQuestion,
    ],
    clears,
  },
  listed: ["Ttot_5", "Ttot_5_strict"],
  soil: { table: locations },
});
