import { type ChartDefinition, type RowPoints, seriesColours } from "../../../engine/definition";
import { locations } from "../common/locations";
import { segmentAt } from "./geometry";

const pathSteps = 60;
const withinSegment = "slope_start, along - x_start, radius != 0 ? radius : none";
const inProfile = (y: string): RowPoints => ({ table: locations, x: "chainage", y });

export const profileChart: ChartDefinition = {
  kind: "chart",
  id: "profile",
  ground: { table: locations, x: "chainage", level: "axis_level" },
  title: ["Lengteprofiel", "Bore profile"],
  xTitle: ["metrering vanaf de intrede [m]", "chainage from the entry [m]"],
  yTitle: ["hoogte [m NAP]", "level [m NAP]"],
  series: [
    {
      name: ["open water", "open water"],
      look: "line",
      colour: seriesColours.blue,
      points: inProfile("z_open"),
      follows: "open water",
    },
    {
      name: ["grondwater", "groundwater"],
      look: "dashed",
      colour: seriesColours.blue,
      points: inProfile("z_water"),
      follows: "groundwater",
    },
    {
      name: ["maaiveld", "ground"],
      look: "line",
      colour: seriesColours.green,
      points: inProfile("z_ground"),
      follows: "ground",
    },
    {
      name: ["kruisingen", "crossings"],
      look: "markers",
      colour: seriesColours.dark,
      points: inProfile("axis_level"),
      follows: "crossings",
    },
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
