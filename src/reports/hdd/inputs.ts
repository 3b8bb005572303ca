import type { Text } from "../../formula/language";
import { beyondBend } from "../../method/hdd/geometry";
import * as hdd from "../../method/hdd/inputs";
import * as pipe from "../../method/pipe/inputs";
import { soilWeightRules, soilDoesNotFloat } from "../../method/pipe/soil";
import { between, type Quantity, table, variant } from "../../method/quantity";
import type { Rule } from "../../method/step";
import { requiredCover } from "../common";
import { input, type InputDefinition, type InputGroup, locations, withDefault } from "../definition";
import {
  generalGroup,
  materialGroup,
  mediumGroup,
  pipeRules,
  pipeWeight,
  sizeInputs,
  soilWeightInputs,
  trafficInputs,
} from "../pipe";

const bendLength = (length: Quantity, radius: string, angle: string): InputDefinition =>
  input(
    { ...length, range: between(0.1, 2000) },
    { default: `L_bend(${radius}, ${angle})`, hint: ["leeg: straal × hoek", "blank: radius × angle"] },
  );

const columns = [
  input(hdd.name),
  input(hdd.x),
  input(pipe.H),
  input(pipe.gws, { hint: ["onder 0: de diepte van open water", "below 0: the depth of open water"] }),
  input(pipe.soil),
  ...soilWeightInputs("H"),
  input(pipe.phi),
  withDefault(pipe.c, 0),
  input(pipe.cu, { applies: pipe.isCohesive }),
  input(pipe.E100),
  input(pipe.kv_mean, {
    required: false,
    hint: ["nodig in een bocht; elke bocht heeft zo'n rij nodig", "needed in a bend; each bend needs such a row"],
  }),
  withDefault(hdd.arching, "nee"),
  withDefault(pipe.side_support, "nee"),
  ...trafficInputs(),
];

const locationTable = table(
  locations,
  ["locaties", "locations"],
  columns.map(({ quantity }) => quantity),
  between(2, 200),
);

const forBundle = (bundle: string, single: string): Text => [
  `bundel: ${bundle}; één buis: ${single}`,
  `bundle: ${bundle}; one pipe: ${single}`,
];

/** Those of the published reports, for one pipe on rollers. */
export const usualFactors = { f: 1.4, fkb: 1.1, fko: 1.4, f1: 0.1, f2: 0.00005, f3: 0.2, contact: 100 };

export const fillOnRollers = variant(hdd.fill, "roller", "rol", ["op de rollenbaan", "on the rollers"]);

export const fillInHole = variant(hdd.fill, "hole", "gat", ["in de boorgang", "in the borehole"]);

export const groups: InputGroup[] = [
  generalGroup(withDefault(pipe.S, 1)),
  materialGroup(pipeWeight),
  { title: ["Leiding", "Pipe"], inputs: sizeInputs },
  mediumGroup,
  {
    title: [
      "Tracé, van de intrede (boorstelling) naar de uittrede (rollenbaan)",
      "Path, from the entry (rig) to the exit (rollers)",
    ],
    inputs: [
      ...[hdd.alpha1, hdd.L1, hdd.R1].map((quantity) => input(quantity)),
      bendLength(hdd.L2, "R1", "alpha1"),
      ...[hdd.L3, hdd.R2].map((quantity) => input(quantity)),
      bendLength(hdd.L4, "R2", "alpha2"),
      ...[hdd.L5, hdd.alpha2].map((quantity) => input(quantity)),
      input(hdd.exit_height, {
        required: false,
        hint: ["leeg: binnen 3 m van de intrede", "blank: within 3 m of the entry"],
      }),
      input(hdd.Rr),
      requiredCover,
    ],
  },
  {
    title: ["Boorgang en boorvloeistof", "Borehole and drilling fluid"],
    inputs: [
      input(hdd.D_hole),
      input(hdd.D_rod),
      withDefault(hdd.gamma_mud, 11.5),
      withDefault(hdd.tau_y, 15),
      withDefault(hdd.contact, usualFactors.contact),
      withDefault(fillOnRollers, 0),
      withDefault(fillInHole, 0),
    ],
  },
  {
    title: ["Factoren en hoeken", "Factors and angles"],
    inputs: [
      input(hdd.f, { hint: ["bundel: 1,8; één buis: meestal 1,4", "bundle: 1.8; one pipe: usually 1.4"] }),
      ...(["fkb", "fko", "f1", "f2", "f3"] as const).map((key) => withDefault(hdd[key], usualFactors[key])),
      input(pipe.alpha, { hint: forBundle("30°", "180°") }),
      input(pipe.beta, { hint: forBundle("30°", "120°") }),
      withDefault(pipe.gamma_side, 120),
      withDefault(pipe.gamma_f, 1.1),
    ],
  },
  { title: ["Locaties", "Locations"], inputs: [input(locationTable, { columns, blankRows: 8 })] },
];

function bendRules(flag: string, from: string, length: string, name: Text): Rule[] {
  const [start, end] = [`{${from}}`, `{${from} + ${length}}`];
  return [
    {
      blames: pipe.kv_mean,
      violated: `!given(kv_mean) && ${beyondBend(from, length)} < -0.01`,
      message: [`ontbreekt, maar x = {x} m ligt in de ${name[0]}`, `is missing, but x = {x} m lies in the ${name[1]}`],
    },
    {
      blames: locationTable,
      violated: `count(${flag} == 1 ? 1 : none) == 0`,
      message: [
        `de ${name[0]}, van ${start} tot ${end} m, heeft geen rij met kv_mean`,
        `the ${name[1]}, from ${start} to ${end} m, has no row with kv_mean`,
      ],
    },
  ];
}

export const entryBend: Text = ["neergaande bocht", "entry bend"];
export const exitBend: Text = ["opgaande bocht", "exit bend"];

export const rules: Rule[] = [
  ...pipeRules,
  ...soilWeightRules("H"),
  soilDoesNotFloat("qn"),
  {
    blames: hdd.D_hole,
    violated: "D_hole <= Do",
    message: [
      "{D_hole} mm moet groter zijn dan de leiding, Do = {Do} mm",
      "{D_hole} mm must be more than the pipe, Do = {Do} mm",
    ],
  },
  hdd.rodFitsHole,
  ...[hdd.contact, fillOnRollers, fillInHole].map(hdd.notAFraction),
  {
    blames: hdd.x,
    violated: "round(x - L_bore, 6) > 0",
    message: [
      "{x} m ligt voorbij het einde van de boring; toegestaan: 0 t/m {L_bore} m",
      "{x} m lies beyond the end of the bore; allowed: 0 to {L_bore} m",
    ],
  },
  ...bendRules("in_down", "L1", "L2", entryBend),
  ...bendRules("in_up", "rise", "L4", exitBend),
];
