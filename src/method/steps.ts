import type { Text } from "../formula/language";
import * as beam from "./casing/beam";
import * as buckling from "./casing/buckling";
import * as crossSection from "./casing/cross-section";
import * as loads from "./casing/loads";
import * as vehicles from "./casing/vehicles";
import * as editions from "./editions";
import { soilValues } from "./ground/soil-table";
import * as aquifer from "./hdd/aquifer";
import * as geometry from "./hdd/geometry";
import * as mud from "./hdd/mud";
import * as mudFlow from "./hdd/mud-flow";
import * as path from "./hdd/path";
import * as pull from "./hdd/pull";
import * as segmentPull from "./hdd/segment-pull";
import * as service from "./hdd/service";
import * as weight from "./hdd/weight";
import * as bedding from "./pipe/bedding";
import { catalogueWall, materialValues, wallByRatio } from "./pipe/catalogue";
import * as operation from "./pipe/operation";
import * as ring from "./pipe/ring";
import * as section from "./pipe/section";
import * as soil from "./pipe/soil";
import * as stiffness from "./pipe/stiffness";
import * as stress from "./pipe/stress";
import * as traffic from "./pipe/traffic";
import { isStep, type Step } from "./step";
import * as bearing from "./trench/bearing";
import * as bend from "./trench/bend";
import * as flotation from "./trench/flotation";
import * as safetyZone from "./trench/safety-zone";
import * as settlement from "./trench/settlement";
import * as soilLoad from "./trench/soil-load";

export interface Topic {
  readonly title: Text;
  readonly steps: readonly Step[];
}

/** Every step that the modules export, so that a new one needs no entry here. */
function topic(title: Text, ...modules: object[]): Topic {
  const found = modules.flatMap((module) => Object.values(module).filter(isStep));
  return { title, steps: found.sort((a, b) => (a.fn < b.fn ? -1 : 1)) };
}

export const topics: readonly Topic[] = [
  topic(
    ["Normversies en catalogi", "Editions and catalogues"],
    editions,
    materialValues,
    { catalogueWall, wallByRatio },
    soilValues,
  ),
  topic(["Doorsnede en ring", "Section and ring"], section, ring),
  topic(["Grond en verkeer", "Soil and traffic"], soil, bedding, traffic),
  topic(["Spanning, stijfheid en deflectie", "Stress, stiffness and deflection"], stress, stiffness),
  topic(["Drukstoot en beproeving", "Surge and pressure test"], operation),
  topic(["Open sleuf", "Open trench"], safetyZone, soilLoad, settlement, bearing, bend, flotation),
  topic(
    ["Gestuurde boring", "Directional drilling"],
    geometry,
    path,
    weight,
    pull,
    segmentPull,
    service,
    mud,
    mudFlow,
    aquifer,
  ),
  topic(["Mantelbuis of riool (Corus)", "Casing or sewer (Corus)"], loads, vehicles, crossSection, buckling, beam),
];

export const steps: readonly Step[] = topics.flatMap((group) => group.steps);

const byName = new Map(steps.map((step) => [step.fn, step]));

/** The step behind a function name such as `HDD.TTOT`. */
export const stepNamed = (fn: string): Step | undefined => byName.get(fn.toUpperCase());
