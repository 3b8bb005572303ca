import type { Text } from "../../../formula/language";
import { type ChartDefinition, seriesColours } from "../../../engine/definition";
import { locations } from "../common/inputs";

const alongBore: Text = ["afstand langs de boring [m]", "distance along the bore [m]"];

const alongBend = (start: string, length: string): string[] =>
  [0, 1, 2, 3, 4, 5, 6].map((sixth) => `${start} + ${length} * ${sixth} / 6`);
const pathPoints = ["0", ...alongBend("L1", "L2"), ...alongBend("rise", "L4"), "L_bore"];

export const profileChart: ChartDefinition = {
  kind: "chart",
  id: "profile",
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

const forces = (suffix: string): [string, string][] => [
  ["0", "T1_0 / 1000"],
  ...[1, 2, 3, 4, 5].map((stage): [string, string] => [`L_pulled_${stage}`, `Ttot_${stage}${suffix} / 1000`]),
];

export const pullForceChart: ChartDefinition = {
  kind: "chart",
  id: "pull",
  title: ["Trekkracht tijdens het intrekken", "Pull force along the pull-in"],
  xTitle: ["ingetrokken lengte [m]", "length pulled in [m]"],
  yTitle: ["trekkracht [kN]", "pull force [kN]"],
  series: [
    {
      name: ["gepubliceerde volgorde", "published order"],
      look: "both",
      colour: seriesColours.blue,
      points: forces(""),
    },
    {
      name: ["strikte volgorde", "strict order"],
      look: "dashed",
      colour: seriesColours.red,
      points: forces("_strict"),
    },
  ],
};

export const mudWindowChart: ChartDefinition = {
  kind: "chart",
  id: "mud",
  title: ["Boorspoeldruk: benodigd en toelaatbaar", "Mud pressure: needed and allowed"],
  xTitle: alongBore,
  yTitle: ["druk [kPa]", "pressure [kPa]"],
  series: [
    {
      name: ["toelaatbaar", "allowed"],
      look: "both",
      colour: seriesColours.green,
      points: { table: locations, x: "x", y: "p_allow" },
    },
    {
      name: ["benodigd", "needed"],
      look: "both",
      colour: seriesColours.blue,
      points: { table: locations, x: "x", y: "p_min" },
    },
    {
      name: ["benodigd, strikt", "needed, strict"],
      look: "dashed",
      colour: seriesColours.red,
      points: { table: locations, x: "x", y: "p_min_strict" },
    },
  ],
};
