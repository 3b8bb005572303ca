import { line, section } from "../../engine/definition";
import { defineReport } from "../../engine/resolve";
import { joined } from "../../engine/topic";
import * as stress from "../../method/pipe/stress";
import { coverQuestion, oneCover } from "../common/cover";
import { inInstallation } from "../common/groups";
import { pipeMaterial } from "../common/material";
import { notCovered } from "../common/not-covered";
import { surgeAndTest } from "../common/operation";
import { pipeSize, wallQuestion } from "../common/pipe";
import { pressureQuestion } from "../common/pressure";
import { projectData, standard, underNen } from "../common/project";
import { temperature } from "../common/temperature";
import { oneTrafficLoad } from "../common/traffic";
import { vacuum } from "../common/vacuum";
import { bearingCapacity } from "./bearing";
import { bedding } from "./bedding";
import { hasBend, mouldedBend } from "./bend";
import { description } from "./description";
import { trenchAtDike } from "./flood-defence";
import { floating, optionalPipeWeight } from "./flotation";
import { guide } from "./guide";
import { internalPressure } from "./pressure";
import { ringStresses } from "./ring";
import { unevenSettlement } from "./settlement";
import { soilAndWater } from "./soil";
import { soilLoad } from "./soil-load";
import { stiffness } from "./stiffness";
import { emptyTrench, totalStresses } from "./total-stress";

const underVacuum = vacuum("u");

export const trench = defineReport({
  id: "trench",
  name: ["Leiding in open sleuf", "Pipe in an open trench"],
  title: ["Sterkteberekening van een leiding in open sleuf", "Strength calculation of a pipe in an open trench"],
  standing: underNen,
  publication: ["de Sigma-rapporten van 2012 en 2020", "the Sigma reports of 2012 and 2020"],
  ...joined(
    [
      projectData,
      description,
      standard(),
      pipeMaterial(optionalPipeWeight),
      pipeSize(1),
      mouldedBend,
      internalPressure,
      surgeAndTest(26, hasBend),
      underVacuum,
      { ...temperature(), sections: [section(18, ["Temperatuur", "Temperature"], line(stress.sigma_ax))] },
      oneCover(inInstallation),
      ringStresses,
      unevenSettlement,
      soilAndWater,
      soilLoad,
      totalStresses,
      floating,
      bedding,
      oneTrafficLoad(9),
      trenchAtDike,
      bearingCapacity,
      stiffness,
      emptyTrench,
      notCovered,
    ],
    [trenchAtDike, internalPressure, totalStresses, bearingCapacity, stiffness, underVacuum, floating],
  ),
  sizing: {
    questions: [wallQuestion, coverQuestion, pressureQuestion],
    clears: { dn: ["t_bend", "SDR"], H: ["qv", "H_read"], De: ["qv", "H_read"], coating: ["qv", "H_read"] },
  },
  usualKeys: ["De", "SDR", "pd", "H", "soil_type", "gws", "traffic", "medium", "material", "flood_defence"],
  listed: ["deflection", "safety_zone"],
  soil: {},
  guide,
});
