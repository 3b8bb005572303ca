import { input, type InputDefinition, type InputGroup, withDefault } from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import { beyondBend } from "../../../method/hdd/geometry";
import * as hdd from "../../../method/hdd/inputs";
import * as pipe from "../../../method/pipe/inputs";
import { between, type Quantity } from "../../../method/quantity";
import type { Rule } from "../../../method/step";
import { requiredCover } from "../../common/cover";
import { generalGroup, materialGroup, mediumGroup, pipeWeight, sizeInputs } from "../../common/pipe";
import {
  drillingRules,
  fillInputs,
  fluidInputs,
  forBundle,
  locationInput,
  openWaterHint,
  supportInputs,
  withUsual,
} from "../common/inputs";
import { profileChart } from "./charts";

const bendLength = (length: Quantity, radius: string, angle: string): InputDefinition =>
  input(
    { ...length, range: between(0.1, 2000) },
    { default: `L_bend(${radius}, ${angle})`, hint: ["leeg: straal × hoek", "blank: radius × angle"] },
  );

const locationTable = locationInput(
  [input(pipe.cover), input(pipe.gws, { hint: openWaterHint })],
  input(pipe.kv_mean, {
    required: false,
    hint: ["nodig in een bocht; elke bocht heeft zo'n rij nodig", "needed in a bend; each bend needs such a row"],
  }),
);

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
  { title: ["Locaties", "Locations"], inputs: [locationTable], preview: { chart: profileChart } },
  {
    title: ["Boorgang en boorvloeistof", "Borehole and drilling fluid"],
    inputs: [input(hdd.D_hole), input(hdd.D_rod), ...fluidInputs, ...fillInputs],
  },
  {
    title: ["Factoren en hoeken", "Factors and angles"],
    inputs: [
      input(hdd.f, { hint: ["bundel: 1,8; één buis: meestal 1,4", "bundle: 1.8; one pipe: usually 1.4"] }),
      ...(["fkb", "fko", "f1", "f2", "f3"] as const).map(withUsual),
      input(pipe.alpha, { hint: forBundle("30°", "180°") }),
      input(pipe.beta, { hint: forBundle("30°", "120°") }),
      ...supportInputs,
    ],
  },
];

function bendRules(flag: string, from: string, length: string, name: Text): Rule[] {
  const [start, end] = [`{${from}}`, `{${from} + ${length}}`];
  return [
    {
      blames: pipe.kv_mean,
      violated: `!given(kv_mean) && ${beyondBend(from, length)} <~ -0.01`,
      message: [`ontbreekt, maar x = {x} m ligt in de ${name[0]}`, `is missing, but x = {x} m lies in the ${name[1]}`],
    },
    {
      blames: locationTable.quantity,
      violated: `!any(${flag} == 1)`,
      message: [
        `de ${name[0]}, van ${start} tot ${end} m, heeft geen rij met een beddingconstante`,
        `the ${name[1]}, from ${start} to ${end} m, has no row with a bedding constant`,
      ],
    },
  ];
}

export const entryBend: Text = ["neergaande bocht", "entry bend"];
export const exitBend: Text = ["opgaande bocht", "exit bend"];

export const rules: Rule[] = [
  ...drillingRules,
  {
    blames: hdd.D_hole,
    violated: "D_hole <= Do",
    message: [
      "{D_hole} mm moet groter zijn dan de leiding, Do = {Do} mm",
      "{D_hole} mm must be more than the pipe, Do = {Do} mm",
    ],
  },
  ...bendRules("in_down", "L1", "L2", entryBend),
  ...bendRules("in_up", "rise", "L4", exitBend),
];
