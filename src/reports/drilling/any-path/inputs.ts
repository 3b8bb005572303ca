import type { Text } from "../../../formula/language";
import * as bore from "../../../method/hdd/bore-inputs";
import * as hdd from "../../../method/hdd/inputs";
import * as pipe from "../../../method/pipe/inputs";
import { between, type Quantity, table } from "../../../method/quantity";
import { flood_defence } from "../../../method/trench/inputs";
import { requiredCover, notChecked } from "../../common/cover";
import { input, type InputDefinition, type InputGroup, withDefault } from "../../../engine/definition";
import { fillInputs, fluidInputs, forBundle, locationInput, supportInputs, withUsual } from "../common/inputs";
import { floodDefenceGroup, isAtDike, isGas } from "../../common/flood-defence";
import { generalGroup, materialGroup, mediumGroup, pipeWeight, sizeInputs } from "../../common/pipe";
import { profileChart } from "./charts";
import { segments } from "./path";

export const gasAtDike = `${isGas} && ${isAtDike}`;

const segmentColumns = [
  input(hdd.name),
  input(bore.length),
  input(bore.Rv, {
    required: false,
    hint: [
      "positief: buigt omhoog; negatief: omlaag; leeg: recht",
      "positive: curves up; negative: down; blank: straight",
    ],
  }),
  input(bore.Rh, { required: false, hint: ["leeg: recht in het platte vlak", "blank: straight in plan"] }),
];

const segmentTable = input(
  table(
    segments,
    ["segmenten", "segments"],
    segmentColumns.map(({ quantity }) => quantity),
    between(1, 50),
  ),
  { columns: segmentColumns, blankRows: 7, rowLabel: ["segment", "segment"] },
);

export const coverFromLevels = "ground_level - axis_level - D / 2";
export const groundwaterFromLevels = "(given(ground_level) ? ground_level : axis_level + D / 2 + H) - water_level";

const filledByScan: Text = ["wordt ingevuld door Tracé in het taakvenster", "is filled in by Route in the task pane"];

export const locationTable = locationInput(
  [
    input(bore.ground_level, { isExpected: true, required: false, hint: ["dit, of de dekking", "this, or the cover"] }),
    input(bore.water_level, {
      isExpected: true,
      required: false,
      hint: [
        "grondwater of open water; dit, of de grondwaterstand",
        "groundwater or open water; this, or the groundwater depth",
      ],
    }),
    input(pipe.H, {
      default: `given(ground_level) ? ${coverFromLevels} : none`,
      hint: ["leeg: volgt uit het maaiveld", "blank: follows from the ground level"],
    }),
    input(pipe.gws, {
      default: `given(water_level) ? ${groundwaterFromLevels} : none`,
      hint: [
        "leeg: volgt uit het waterpeil; onder 0: open water",
        "blank: follows from the water level; below 0: open water",
      ],
    }),
  ],
  input(pipe.kv_mean, {
    overridesResult: true,
    required: false,
    hint: ["leeg: wordt in een bocht berekend", "blank: is calculated in a bend"],
  }),
  input(bore.axis_scanned, { required: false, hint: filledByScan }),
  input(bore.origin, { required: false, hint: ["waar de grond vandaan komt", "where the soil comes from"] }),
);

export const usual = { f: "(pipes > 1 ? 1.8 : 1.4)", f1: "(rollers == 'ja' ? 0.1 : 0.3)" };

const asInPullBack: Text = ["leeg: als bij het intrekken", "blank: as in the pull-back"];

const fluidIn = ({ of }: bore.Phase): InputDefinition[] => [
  input(of(bore.flow)),
  ...[hdd.gamma_mud, hdd.tau_y, bore.eta].map((quantity) =>
    input(of(quantity), { default: quantity.key, hint: asInPullBack }),
  ),
];

const zoneInput = (zone: Quantity): InputDefinition =>
  input(zone, {
    default: "0",
    hint: ["waar uitstroming wordt opgevangen; leeg: 0", "where a breakout is contained; blank: 0"],
  });

const dT = input(pipe.dT, {
  isExpected: true,
  default: "medium == 'drukloos' ? 0 : none",
  hint: ["0 als drukloos", "0 when pressureless"],
});

export const groups: InputGroup[] = [
  generalGroup(
    input(pipe.S, {
      isExpected: true,
      default: "flood_defence == 'nee' ? 1 : none",
      hint: ["1 zonder waterstaatswerk", "1 without a flood defence"],
    }),
  ),
  floodDefenceGroup(input(flood_defence), gasAtDike),
  materialGroup(pipeWeight),
  {
    title: ["Leiding", "Pipe"],
    inputs: [
      ...sizeInputs,
      withDefault(bore.pipes, 1),
      input(bore.D_bundle, {
        default: "given(bundle_factor(pipes)) ? bundle_factor(pipes) * Do : none",
        hint: ["leeg: volgt uit het aantal, t/m 7 buizen", "blank: follows from the number, up to 7 pipes"],
      }),
    ],
  },
  { ...mediumGroup, inputs: mediumGroup.inputs.map((each) => (each.quantity === pipe.dT ? dT : each)) },
  {
    title: ["Tracé, van de intrede (boorstelling) naar de uittrede", "Path, from the entry (rig) to the exit"],
    inputs: [
      input(bore.level_in),
      input(bore.level_out),
      input(hdd.alpha1),
      zoneInput(bore.zone_in),
      zoneInput(bore.zone_out),
      requiredCover,
      segmentTable,
    ],
    preview: {
      chart: profileChart,
      results: ["L_bore", "L_horizontal", "depth_max", "level_min", "level_end", "alpha2"],
    },
  },
  {
    title: ["Locaties", "Locations"],
    inputs: [
      locationTable,
      ...[bore.scan_from, bore.scan_to].map((end) => input(end, { required: false, hint: filledByScan })),
    ],
  },
  {
    title: ["Boorgang en materieel", "Borehole and equipment"],
    inputs: [
      ...[hdd.D_rod, bore.D_pilot, hdd.D_hole, hdd.Rr].map((quantity) => input(quantity)),
      withDefault(bore.rollers, "nee"),
      ...fillInputs,
      ...[bore.rig_force, bore.R_rod].map((quantity) => input(quantity, { required: false, hint: notChecked })),
    ],
  },
  {
    title: ["Boorvloeistof", "Drilling fluid"],
    inputs: [
      ...fluidInputs,
      input(bore.eta),
      input(bore.pull.of(bore.flow)),
      ...[bore.pilot, bore.ream].flatMap(fluidIn),
    ],
  },
  {
    title: ["Factoren en hoeken", "Factors and angles"],
    inputs: [
      input(hdd.f, { default: usual.f, hint: ["bundel: 1,8; één buis: 1,4", "bundle: 1.8; one pipe: 1.4"] }),
      ...(["fkb", "fko"] as const).map(withUsual),
      input(hdd.f1, { default: usual.f1, hint: ["met rollenbaan 0,1; zonder 0,3", "with rollers 0.1; without 0.3"] }),
      ...(["f2", "f3"] as const).map(withUsual),
      input(pipe.alpha, { default: "pipes > 1 ? 30 : 180", hint: forBundle("30°", "180°") }),
      input(pipe.beta, { default: "pipes > 1 ? 30 : 120", hint: forBundle("30°", "120°") }),
      ...supportInputs,
    ],
  },
];
