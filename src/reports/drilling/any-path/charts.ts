import { inBoth, say } from "../../../formula/language";
import type { Phase } from "../../../method/hdd/bore-inputs";
import { type ChartDefinition, type RowPoints, seriesColours } from "../../../engine/definition";
import { locations } from "../common/inputs";
import { segmentAt, segments } from "./path";

const pathSteps = 60;
const withinSegment = "slope_start, along - x_start, radius != 0 ? radius : none";
const inProfile = (y: string): RowPoints => ({ table: locations, x: "chainage", y });

export const profileChart: ChartDefinition = {
  kind: "chart",
  id: "profile",
  title: ["Lengteprofiel", "Bore profile"],
  xTitle: ["metrering vanaf de intrede [m]", "chainage from the entry [m]"],
  yTitle: ["hoogte [m NAP]", "level [m NAP]"],
  series: [
    { name: ["open water", "open water"], look: "line", colour: seriesColours.blue, points: inProfile("z_open") },
    { name: ["grondwater", "groundwater"], look: "dashed", colour: seriesColours.blue, points: inProfile("z_water") },
    { name: ["maaiveld", "ground"], look: "line", colour: seriesColours.green, points: inProfile("z_ground") },
    {
      name: ["boring", "bore"],
      look: "line",
      colour: seriesColours.dark,
      points: {
        along: Array.from({ length: pathSteps + 1 }, (_, index) => `L_bore * ${index} / ${pathSteps}`),
        letters: segmentAt("along"),
        x: `chainage_start + advance(${withinSegment})`,
        y: `level_in - depth_start - descent(${withinSegment})`,
      },
    },
    {
      name: ["locaties", "locations"],
      look: "markers",
      colour: seriesColours.red,
      points: { ...inProfile("axis_level"), isNamed: true },
    },
  ],
};

const pulled = (y: string): RowPoints => ({ table: segments, x: "L_pulled", y });

export const pullForceChart: ChartDefinition = {
  kind: "chart",
  id: "pull",
  title: ["Trekkracht tijdens het intrekken", "Pull force along the pull-in"],
  xTitle: ["ingetrokken lengte [m]", "length pulled in [m]"],
  yTitle: ["trekkracht [N]", "pull force [N]"],
  series: [
    { name: ["bij het begin", "at the start"], look: "markers", colour: seriesColours.dark, points: [["0", "T1_0"]] },
    { name: ["gepubliceerd", "published"], look: "both", colour: seriesColours.blue, points: pulled("Ttot") },
    { name: ["strikt", "strict"], look: "dashed", colour: seriesColours.red, points: pulled("Ttot_strict") },
  ],
};

const alongBore = (y: string): RowPoints => ({ table: locations, x: "x", y });

export const mudWindowChart = ({ key, name }: Phase, allowed: string): ChartDefinition => ({
  kind: "chart",
  id: `mud_${key}`,
  title: inBoth((language) => `${say(["Boorspoeldruk", "Mud pressure"], language)}: ${say(name, language)}`),
  xTitle: ["afstand langs de boring [m]", "distance along the bore [m]"],
  yTitle: ["druk [kPa]", "pressure [kPa]"],
  series: [
    { name: ["toelaatbaar", "allowed"], look: "both", colour: seriesColours.green, points: alongBore(allowed) },
    { name: ["benodigd", "needed"], look: "both", colour: seriesColours.blue, points: alongBore(`p_min_${key}`) },
    {
      name: ["benodigd, strikt", "needed, strict"],
      look: "dashed",
      colour: seriesColours.red,
      points: alongBore(`p_min_${key}_strict`),
    },
  ],
});
