import {
  type ChartDefinition,
  either,
  line,
  type LineDefinition,
  remark,
  type RowTable,
  seriesColours,
  unchecked,
  value,
} from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import type { Text } from "../../../formula/language";
import * as geometry from "../../../method/hdd/geometry";
import { beyondBend } from "../../../method/hdd/geometry";
import * as q from "../../../method/pipe/inputs";
import { anySign, number } from "../../../method/quantity";
import type { Rule } from "../../../method/step";
import { beddingInput } from "../../common/bedding";
import { coverCheck, coverInput } from "../../common/cover";
import { groundwaterInput, heavyPeat, soilTableCalls } from "../../common/soil";
import { inLocations } from "../common/groups";
import {
  deepestRow,
  highGround,
  highWater,
  locationInput,
  locationRules,
  locations,
  lowGround,
  rowGap,
  uncheckedSettlement,
  wideGap,
} from "../common/locations";
import { entryBend, exitBend, pathSection } from "./path";

const locationTable = locationInput(
  [
    coverInput,
    { ...groundwaterInput, hint: ["onder 0: de diepte van open water", "below 0: the depth of open water"] },
  ],
  {
    ...beddingInput,
    required: false,
    hint: ["nodig in een bocht; elke bocht heeft zo'n rij nodig", "needed in a bend; each bend needs such a row"],
  },
);

function bendRules(flag: string, from: string, length: string, name: Text): Rule[] {
  const [start, end] = [`{${from}}`, `{${from} + ${length}}`];
  return [
    {
      blames: q.kv_mean,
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

const level = (key: string, symbol: string, label: Text, formula: string): LineDefinition =>
  value(number(key, symbol, "m", label, anySign), formula, { basis: "extension" });

function belongsToBend(key: string, symbol: string, label: Text, start: string, length: string): LineDefinition {
  const flag = { ...geometry.withinBend.result, key, symbol, label };
  return either(
    line(geometry.withinBend, { as: flag, when: "given(kv_mean)", with: { start, L_bend: length } }),
    value(flag, "0"),
  );
}

const positions: RowTable = {
  kind: "rowTable",
  table: locations,
  id: "path",
  title: ["Ligging van de locaties", "Position of the locations"],
  columns: [
    "x",
    rowGap,
    "H",
    line(geometry.depth),
    level("z_bore", "z_b", ["hoogte van de boring t.o.v. de intrede", "level of the bore above the entry"], "-depth"),
    level("z_ground", "z_mv", ["hoogte van het maaiveld", "ground level"], "z_bore + D / 2 + H"),
    level("z_water", "z_gw", ["hoogte van het grondwater", "groundwater level"], "z_ground - gws"),
    belongsToBend("in_down", "b_neer", ["hoort bij de neergaande bocht", "belongs to the entry bend"], "L1", "L2"),
    belongsToBend("in_up", "b_op", ["hoort bij de opgaande bocht", "belongs to the exit bend"], "rise", "L4"),
    coverCheck,
  ],
  remarks: [
    wideGap(),
    lowGround("min(0, -depth_end)"),
    highGround("max(0, -depth_end)", "5"),
    highWater("max(0, -depth_end)"),
    heavyPeat("gws < H"),
  ],
};

export const alongBore: Text = ["afstand langs de boring [m]", "distance along the bore [m]"];

const alongBend = (start: string, length: string): string[] =>
  [0, 1, 2, 3, 4, 5, 6].map((sixth) => `${start} + ${length} * ${sixth} / 6`);
const pathPoints = ["0", ...alongBend("L1", "L2"), ...alongBend("rise", "L4"), "L_bore"];

const profileChart: ChartDefinition = {
  kind: "chart",
  id: "profile",
  ground: { table: locations, x: "x", level: "z_bore" },
  title: ["Lengteprofiel", "Bore profile"],
  xTitle: alongBore,
  yTitle: ["hoogte t.o.v. intrede [m]", "level above the entry [m]"],
  series: [
    {
      name: ["boring", "bore"],
      look: "line",
      colour: seriesColours.dark,
      points: pathPoints.map((x) => [x, `-depth(${x})`]),
    },
    {
      name: ["maaiveld", "ground level"],
      look: "line",
      colour: seriesColours.green,
      points: { table: locations, x: "x", y: "z_ground" },
    },
    {
      name: ["grondwater", "groundwater"],
      look: "dashed",
      colour: seriesColours.blue,
      points: { table: locations, x: "x", y: "z_water" },
    },
    {
      name: ["locaties", "locations"],
      look: "markers",
      colour: seriesColours.red,
      points: { table: locations, x: "x", y: "z_bore", isNamed: true },
    },
  ],
};

// A bend rises 0.25 m over sqrt(R/2).
const [from, to] = [
  "round(max(min(L1 + R1 * rad(alpha1), x_deepest) - sqrt(R1 / 2), 0) + 0.05, 1)",
  "round(min(max(rise, x_deepest - sqrt(R2 / 2)) + sqrt(R2 / 2), L_bore) - 0.05, 1)",
];

export const typedLocations: Topic = {
  inputs: [{ ...inLocations(locationTable), preview: { chart: profileChart } }],
  calls: soilTableCalls,
  rules: [
    ...locationRules,
    ...bendRules("in_down", "L1", "L2", entryBend),
    ...bendRules("in_up", "rise", "L4", exitBend),
  ],
  sections: [pathSection(positions, deepestRow)],
  safeguards: [
    remark("incomplete", "depth_max - depth_checked >~ 0.25", [
      `Geen locatie ligt binnen 0,25 m van de grootste diepte, {round(depth_max, 2)} m. Voeg er een toe tussen x = {${from}} en {${to}} m.`,
      `No location lies within 0.25 m of the greatest depth, {round(depth_max, 2)} m. Add one between x = {${from}} and {${to}} m.`,
    ]),
    uncheckedSettlement,
    unchecked(["spanningswater", "artesian water"]),
  ],
};
