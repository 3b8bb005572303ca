import { input, type InputDefinition, withDefault } from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import * as hdd from "../../../method/hdd/inputs";
import * as pipe from "../../../method/pipe/inputs";
import { soilDoesNotFloat, soilWeightRules } from "../../../method/pipe/soil";
import { between, table, variant } from "../../../method/quantity";
import type { Rule } from "../../../method/step";
import { pipeRules, soilWeightInputs, trafficInputs } from "../../common/pipe";
import { cohesionInput, fromSoilTable, soilMatchesType, soilTypeInput } from "../../common/soil";

// The inputs that the two drilling reports share.

export const locations = "locations";

export const openWaterHint: Text = ["onder 0: de diepte van open water", "below 0: the depth of open water"];

/** `levels` say where the ground and the water lie. */
export function locationInput(
  levels: readonly InputDefinition[],
  bedding: InputDefinition,
  ...more: InputDefinition[]
): InputDefinition {
  const columns = [
    input(hdd.name),
    input(hdd.x),
    ...levels,
    fromSoilTable(input(pipe.soil)),
    soilTypeInput,
    ...[...soilWeightInputs("H"), input(pipe.phi)].map(fromSoilTable),
    cohesionInput(),
    ...[input(pipe.cu, { applies: pipe.isCohesive }), input(pipe.E100)].map(fromSoilTable),
    bedding,
    withDefault(hdd.arching, "nee"),
    withDefault(pipe.side_support, "nee"),
    ...trafficInputs(),
    ...more,
  ];
  const quantities = columns.map(({ quantity }) => quantity);
  const quantity = table(locations, ["locaties", "locations"], quantities, between(2, 200));
  return input(quantity, { columns, blankRows: 8, rowLabel: ["locatie", "location"] });
}

export const forBundle = (bundle: string, single: string): Text => [
  `bundel: ${bundle}; één buis: ${single}`,
  `bundle: ${bundle}; one pipe: ${single}`,
];

/** Those of the published reports, for one pipe on rollers. */
export const usualFactors = { f: 1.4, fkb: 1.1, fko: 1.4, f1: 0.1, f2: 0.00005, f3: 0.2, contact: 100 };

export const withUsual = (key: keyof typeof usualFactors): InputDefinition => withDefault(hdd[key], usualFactors[key]);

const fillOnRollers = variant(hdd.fill, "roller", "rol", ["op de rollenbaan", "on the rollers"]);
export const fillInHole = variant(hdd.fill, "hole", "gat", ["in de boorgang", "in the borehole"]);

export const fluidInputs = [withDefault(hdd.gamma_mud, 11.5), withDefault(hdd.tau_y, 15)];

export const fillInputs = [withUsual("contact"), withDefault(fillOnRollers, 0), withDefault(fillInHole, 0)];

export const supportInputs = [withDefault(pipe.gamma_side, 120), withDefault(pipe.gamma_f, 1.1)];

export const drillingRules: Rule[] = [
  ...pipeRules,
  ...soilWeightRules("H"),
  soilDoesNotFloat("qn"),
  soilMatchesType,
  hdd.rodFitsHole,
  ...[hdd.contact, fillOnRollers, fillInHole].map(hdd.notAFraction),
  {
    blames: hdd.x,
    violated: "x >~ L_bore",
    message: [
      "{x} m ligt voorbij het einde van de boring; toegestaan: 0 t/m {L_bore} m",
      "{x} m lies beyond the end of the bore; allowed: 0 to {L_bore} m",
    ],
  },
];
