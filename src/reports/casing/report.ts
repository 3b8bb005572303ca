import { unchecked } from "../../engine/definition";
import { defineReport } from "../../engine/resolve";
import { joined, type Topic } from "../../engine/topic";
import { coverQuestion, oneCover } from "../common/cover";
import { inSoil } from "../common/groups";
import { projectData } from "../common/project";
import { alongThePipe } from "./beam";
import { wallBuckling } from "./buckling";
import { description } from "./description";
import { guide } from "./guide";
import { ownVehicle } from "./own-vehicle";
import { casingPipe } from "./pipe";
import { soilLoad } from "./soil-load";
import { stonyPipe } from "./stony";
import { surfaceLoad } from "./surface-load";
import { wallStress } from "./wall";

const notCovered: Topic = {
  safeguards: [
    unchecked(["vermoeiing", "fatigue"]),
    unchecked(["perskrachten", "jacking forces"]),
    unchecked(["verbindingen", "joints"]),
  ],
};

export const casing = defineReport({
  id: "casing",
  name: ["Mantelbuis of riool", "Casing or sewer"],
  title: ["Drukloze mantelbuis of rioolbuis onder spoor of weg", "Pressureless casing or sewer under rail or road"],
  standing: [
    "Naar een technische richtlijn van Corus; geen deel van NEN 3650 en niet gecertificeerd door NEN. Een eerste schatting, zonder eigen gewicht, voor een brede sleuf of ophoging die in lagen is verdicht tot een conusweerstand van 5 N/mm². Voor een volledig ontwerp: CUR-rapport 122 en de ATV-regels.",
    "After a Corus technical guideline; not part of NEN 3650, and not certified by NEN. A first estimate, without the pipe's own weight, for a wide trench or an embankment compacted in layers to a cone resistance of 5 N/mm². For a full design: CUR report 122 and the ATV rules.",
  ],
  publication: ["de richtlijn van Corus", "the Corus guideline"],
  ...joined(
    [
      projectData,
      description,
      casingPipe,
      stonyPipe,
      wallStress,
      oneCover(inSoil),
      soilLoad,
      surfaceLoad,
      ownVehicle,
      alongThePipe,
      wallBuckling,
      notCovered,
    ],
    [stonyPipe, wallStress, alongThePipe, wallBuckling],
  ),
  // The catalogue is of PE pressure pipe by outside diameter, so it has no walls for a casing.
  sizing: {
    questions: [coverQuestion],
    clears: { H: ["q_surface", "g_soil", "H_read"], Di: ["g_soil"], dn: ["g_soil"] },
  },
  usualKeys: ["Di", "dn", "H", "gws", "surface", "vehicle"],
  listed: ["sigma", "deflection"],
  guide,
});
