import { remark, type RemarkDefinition, unchecked, warning } from "../../../engine/definition";
import * as trench from "../../../method/trench/inputs";
import { isAtDike, outOfScope } from "../../common/flood-defence";
import { uncheckedForPipes } from "../../common/implosion";
import { milderThanDefault } from "../../common/plausibility";
import { drillingWarnings, uncheckedGround } from "../common/common";
import { gasAtDike, usual } from "./inputs";

const inZone = (test: string): string => `any(in_zone == 1 && ${test})`;

// From its lowest point a bend rises 0.25 m over sqrt(R/2).
const level = "(given(R_min) ? sqrt(R_min / 2) : 0.25)";
const [from, to] = [
  `{round(max(x_deepest - ${level}, 0) + 0.05, 1)}`,
  `{round(min(x_deepest + ${level}, L_bore) - 0.05, 1)}`,
];

const hasMoved = "any(given(axis_scanned) && abs(axis_scanned - locations.axis_level) > 0.01)";
const hasGrown =
  "(given(scan_from) && scan_from > zone_in + 0.01) || (given(scan_to) && scan_to < L_bore - zone_out - 0.01)";

const pathFaults: RemarkDefinition[] = [
  remark("incomplete", `${hasGrown} || ${hasMoved}`, [
    "Het tracé, een zone of de plaats van een rij is gewijzigd sinds de locaties zijn gekozen. Kies ze opnieuw, bij Tracé of met nen3650 locate.",
    "The path, a zone or the place of a row has changed since the locations were chosen. Choose them again, under Route or with nen3650 locate.",
  ]),
  remark("incomplete", "abs(level_end - level_out) >~ 0.5", [
    "Het tracé eindigt op {round(level_end, 2)} m NAP, maar het maaiveld bij de uittrede ligt op {level_out} m NAP; toegestaan: 0,5 m verschil.",
    "The path ends at {round(level_end, 2)} m NAP, but the ground at the exit lies at {level_out} m NAP; allowed: 0.5 m apart.",
  ]),
  remark("incomplete", "depth_max - depth_checked >~ 0.25", [
    `Geen locatie ligt binnen 0,25 m van de grootste diepte, {round(depth_max, 2)} m. Voeg er een toe tussen x = ${from} en ${to} m.`,
    `No location lies within 0.25 m of the greatest depth, {round(depth_max, 2)} m. Add one between x = ${from} and ${to} m.`,
  ]),
  remark("incomplete", inZone("locations.depth ==~ depth_checked"), [
    "De diepste locatie ligt in een opvangzone, en is dus niet op boorspoeldruk getoetst. Maak de zone korter.",
    "The deepest location lies in a containment zone, so its mud pressure is not checked. Shorten the zone.",
  ]),
  remark("incomplete", inZone("gws < 0"), [
    "Een locatie onder open water ligt in een opvangzone, maar daar is uitstroming niet op te vangen. Maak de zone korter.",
    "A location under open water lies in a containment zone, but a breakout cannot be contained there. Shorten the zone.",
  ]),
];

const checked = "in_zone == 0 ? locations.x : none";
const [first, last] = [`{round(smallest(${checked}), 1)}`, `{round(L_bore - largest(${checked}), 1)}`];

export const safeguards: RemarkDefinition[] = [
  ...pathFaults,
  ...outOfScope(gasAtDike),
  warning("assumed", "zone_in + zone_out > 0", [
    "Binnen {zone_in} m van de intrede en {zone_out} m van de uittrede zijn boorspoeldruk en dekking niet getoetst: daar moet uitstroming worden opgevangen.",
    "Within {zone_in} m of the entry and {zone_out} m of the exit, mud pressure and cover are not checked: a breakout must be contained there.",
  ]),
  ...drillingWarnings("D_bundle", ["de buis of de bundel", "the pipe or the bundle"], usual),
  milderThanDefault(trench.crater_factor, "lower", 1, isAtDike),
  milderThanDefault(trench.V_gas, "lower", 11, gasAtDike),
  warning("assumed", "!given(scan_to) && any(in_zone == 0)", [
    `Alleen de locaties zijn getoetst: de boorspoeldruk niet over de eerste ${first} m en de laatste ${last} m.`,
    `Only the locations are checked: the mud pressure not over the first ${first} m and the last ${last} m.`,
  ]),
  ...uncheckedForPipes(isAtDike),
  ...uncheckedGround,
  unchecked(["de boormachine", "the rig"], "!given(rig_force)"),
  unchecked(["de boorstangen", "the rods"], "!given(R_rod)"),
];
