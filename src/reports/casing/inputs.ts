import type { Text } from "../../formula/language";
import { c_bedding, k_test, test_setup } from "../../method/casing/cross-section";
import * as q from "../../method/casing/inputs";
import { g_soil, q_surface } from "../../method/casing/loads";
import { graphs, vehicle } from "../../method/casing/vehicles";
import { cover, deflection_limit } from "../../method/pipe/inputs";
import { between, type Quantity } from "../../method/quantity";
import type { Rule } from "../../method/step";
import { calculatedWhenBlank, coverOfReading, groundwater, notChecked, projectGroup, requiredCover } from "../common/cover";
import { input, type InputDefinition, type InputGroup, withDefault } from "../../engine/definition";

export const isStony = "stony == 'ja'";
export const isRail = "surface == 'spoor'";
export const isRoad = "surface == 'weg'";
export const isContinuous = "jointed == 'nee'";

export const guidelineSoil = { Eg: 10, gamma_soil: 17 };

const takesVehicle = `(${isRail} && !given(axles) || ${isRoad} && !given(wheels))`;
const isForRoad = `(vehicle == 'LM1' || vehicle == '${graphs.I}' || vehicle == '${graphs.II}')`;
const onRail = `${isRail} && !given(axles) && given(vehicle)`;
export const onRoad = (choice: string): string => `${isRoad} && !given(wheels) && vehicle == '${choice}'`;
export const usesLM71 = `${onRail} && vehicle == 'LM71'`;
export const usesCatalogue = `${onRail} && vehicle != 'LM71' && !${isForRoad}`;

const isUnread = "!given(q_surface_typed)";

const typed = (quantity: Quantity, hint: Text, applies?: string): InputDefinition =>
  input(quantity, { overridesResult: true, required: false, hint, applies });

const limit = (quantity: Quantity, applies?: string): InputDefinition =>
  input(quantity, { required: false, applies, hint: notChecked });

const rowsOf = (table: Quantity, options: Omit<InputDefinition, "quantity">): InputDefinition =>
  input(table, { ...options, columns: table.columns?.map((column) => input(column)), blankRows: 4 });

export const groups: InputGroup[] = [
  projectGroup(),
  {
    title: ["Buis", "Pipe"],
    inputs: [
      input(q.Di),
      input(q.dn),
      input(q.dn_corroded, { default: "dn", hint: ["leeg: gelijk aan de wand", "blank: equal to the wall"] }),
      input(q.E, { hint: ["bij kunststof die voor lange duur", "for plastics the long-term one"] }),
      input(q.stony),
      input(q.jointed, { default: "stony", hint: ["leeg: ja als steenachtig", "blank: yes when stony"] }),
      withDefault(q.rigid_support, "nee", isContinuous),
    ],
  },
  {
    title: ["Steenachtige buis", "Stony pipe"],
    inputs: [
      input(q.P_test, { applies: isStony }),
      input(test_setup, { applies: `${isStony} && !given(k_test_typed)` }),
      typed(k_test.result, ["leeg: volgt uit de proefopstelling", "blank: follows from the test set-up"], isStony),
      input(q.beta, { applies: `${isStony} && !given(c_bedding_typed)` }),
      typed(c_bedding.result, ["leeg: volgt uit de beddingshoek", "blank: follows from the bedding angle"], isStony),
    ],
  },
  {
    title: ["Grenzen; de richtlijn geeft er geen", "Limits; the guideline sets none"],
    inputs: [limit(q.safety_required, isStony), limit(q.sigma_limit), limit(deflection_limit, "stony == 'nee'")],
  },
  {
    title: ["Grond", "Soil"],
    inputs: [
      input(cover),
      requiredCover,
      groundwater(),
      input(q.Eg, {
        default: String(guidelineSoil.Eg),
        hint: [
          "leeg: 10, de waarde van de richtlijn voor haar eigen terrein",
          "blank: 10, the guideline's value for its own site",
        ],
      }),
      withDefault(q.gamma_soil, guidelineSoil.gamma_soil),
      typed(
        {
          ...g_soil,
          label: ["gronddruk op een starre buis, afgelezen", "pressure on a rigid pipe, as read"],
          range: between(1, 5000),
        },
        calculatedWhenBlank,
      ),
    ],
  },
  {
    title: ["Terreinbelasting", "Surface load"],
    inputs: [
      input(q.surface),
      typed(
        { ...q_surface, label: ["gronddruk, afgelezen", "ground pressure, as read"], range: between(0.01, 2000) },
        calculatedWhenBlank,
      ),
      coverOfReading("q_surface", "g_soil"),
      input(vehicle, {
        applies: takesVehicle,
        required: isUnread,
        hint: ["weg: LM1 of een grafiek; spoor: LM71 of a t/m n", "road: LM1 or a graph; rail: LM71 or a to n"],
        fileMeanings: [{ value: "i", where: ["surface", "weg"], means: graphs.I }],
      }),
      input(q.rail_class, { applies: usesLM71, hint: ["volgens de spoorbeheerder", "as the railway's owner sets it"] }),
      withDefault(q.double_track, "nee", isRail),
      withDefault(q.sleeper_length, 2.6, isRail),
      withDefault(q.sleeper_width, 0.25, isRail),
    ],
  },
  {
    title: ["Spoor: eigen assen, in plaats van een voertuig", "Rail: own axles, instead of a vehicle"],
    inputs: [rowsOf(q.axles, { required: false })],
  },
  {
    title: ["Weg: eigen wielen, in plaats van een voertuig", "Road: own wheels, instead of a vehicle"],
    inputs: [rowsOf(q.wheels, { applies: isRoad, required: false })],
  },
];

export const rules: Rule[] = [
  q.corrosionOnlyThins,
  {
    blames: vehicle,
    violated: `given(vehicle) && ${isUnread} && ${takesVehicle} && ${isRoad} && !${isForRoad}`,
    message: [
      "{vehicle} rijdt niet op de weg; toegestaan: LM1, grafiek I, grafiek II, of eigen wielen",
      "{vehicle} does not run on a road; allowed: LM1, graph I, graph II, or own wheels",
    ],
  },
  {
    blames: vehicle,
    violated: `${onRail} && ${isUnread} && ${isForRoad}`,
    message: [
      "{vehicle} rijdt niet op het spoor; toegestaan: LM71, a t/m n, of eigen assen",
      "{vehicle} does not run on rails; allowed: LM71, a to n, or own axles",
    ],
  },
];
