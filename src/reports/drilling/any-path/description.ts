import { conclusion, source, subject } from "../../../engine/statement";
import type { Topic } from "../../../engine/topic";
import { sigmaReport, soilTableSource, standards, thePipe } from "../../common/description";
import { theDike } from "../../common/flood-defence";
import { crossesDike, crossings } from "./crossings";

export const description: Topic = {
  statements: [
    ...thePipe,
    subject("pipes > 1", [
      "Er worden {pipes} van deze buizen samen ingetrokken.",
      "{pipes} of these pipes are pulled in together.",
    ]),
    subject(undefined, [
      "De gestuurde boring is {round(L_bore, 1)} m lang, overspant {round(L_horizontal, 1)} m, en gaat tot {round(depth_max, 1)} m onder de intrede: de as komt op {round(level_min, 2)} m NAP.",
      "The directional drilling is {round(L_bore, 1)} m long, spans {round(L_horizontal, 1)} m, and goes down to {round(depth_max, 1)} m below the entry: its axis reaches {round(level_min, 2)} m NAP.",
    ]),
    {
      ...subject(`given(${crossings})`, ["Zij kruist", "It crosses"]),
      listing: { table: crossings, item: ["{name} ({kind})", "{name} ({kind})"] },
    },
    subject(`!given(${crossings})`, ["Wat zij kruist, is niet opgegeven.", "What it crosses is not given."]),
    ...theDike,
    conclusion(undefined, [
      "De grootste trekkracht is {round(Ttot_max / 1000, 1)} kN per buis, met de totaalfactor van {f}. Dat vraagt een boormachine van ten minste {round(rig_needed, 1)} kN: tweemaal de kracht van alle buizen, zonder die factor. Ruim gekozen is {round(rig_advised, 1)} kN.",
      "The greatest pull force is {round(Ttot_max / 1000, 1)} kN per pipe, with the overall factor of {f}. That takes a rig of at least {round(rig_needed, 1)} kN: twice the force of all pipes, without that factor. An ample one has {round(rig_advised, 1)} kN.",
    ]),
    conclusion("given(rig_force)", [
      "De opgegeven machine trekt {rig_force} kN.",
      "The rig that is given pulls {rig_force} kN.",
    ]),
    ...standards,
    sigmaReport("1.5", 2024, [
      "een mantelbuis, geboord onder een weg. Het haalt voor de boormachine de vereniging DCA aan",
      "a duct, drilled under a road. For the rig it cites the association DCA",
    ]),
    soilTableSource("any(given(soil_type))"),
    source(crossesDike, [
      "Helpdesk Water, over de dekking van een boring onder een waterkering (jaar niet bekend).",
      "Helpdesk Water, on the cover of a drilling under a flood defence (year not known).",
    ]),
  ],
};
