import {
  type ChartDefinition,
  check,
  line,
  type LineDefinition,
  printedAs,
  section,
  seriesColours,
  unchecked,
  value,
  warning,
} from "../../../engine/definition";
import { group, type Topic } from "../../../engine/topic";
import * as hdd from "../../../method/hdd/inputs";
import * as mud from "../../../method/hdd/mud";
import type { Quantity } from "../../../method/quantity";
import { narrowHole, reamerInput, rodInput } from "../common/borehole";
import { locations } from "../common/locations";
import {
  allowedPressure,
  cavityTable,
  formulaLimits,
  highestPressure,
  limitPressure,
  mudPressure,
  mudWeight,
  mudYield,
  reamedHole,
  restsOnWater,
  thinMud,
} from "../common/mud";
import { alongBore } from "./locations";

export const inBorehole = group(["Boorgang en boorvloeistof", "Borehole and drilling fluid"]);

const inBar = (base: Quantity, when?: string): LineDefinition =>
  printedAs("value", value({ ...base, key: `${base.key}_bar`, unit: "bar" }, `${base.key} / 100`, { when }));

export const mudImplosion = [
  check("added", "implosion_mud", ["implosie door boorvloeistof", "implosion by drilling fluid"], "po_short_kPa", {
    value: "p_min",
  }),
  check(
    "strict",
    "implosion_mud_strict",
    ["implosie door boorvloeistof, strikt", "implosion by drilling fluid, strict"],
    "po_short_kPa",
    { value: "p_min_strict" },
  ),
];

const windowChecks = [
  check("published", "p_min", ["boorspoeldruk", "mud pressure"], "p_allow"),
  check("strict", "p_min_strict", ["boorspoeldruk, strikt", "mud pressure, strict"], "p_allow"),
];

const mudWindowChart: ChartDefinition = {
  kind: "chart",
  id: "mud",
  heading: mudPressure,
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

export const drillingFluid: Topic = {
  inputs: [inBorehole(reamerInput, rodInput, mudWeight, mudYield)],
  rules: [
    hdd.rodFitsHole,
    {
      blames: hdd.D_hole,
      violated: "D_hole <= Do",
      message: [
        "{D_hole} mm moet groter zijn dan de leiding, Do = {Do} mm",
        "{D_hole} mm must be more than the pipe, Do = {Do} mm",
      ],
    },
  ],
  sections: [
    section(
      11,
      ["Boorspoeldrukken tijdens de trekfase", "Mud pressures during the pull-in"],
      cavityTable,
      {
        kind: "rowTable",
        table: locations,
        id: "allowed",
        title: ["Toelaatbare druk", "Pressure allowed"],
        columns: [
          ...highestPressure(reamedHole),
          ...limitPressure(reamedHole),
          inBar(mud.p_max, "given(p_max)"),
          inBar(mud.p_lim90, "given(p_max)"),
        ],
        remarks: formulaLimits(),
      },
      {
        kind: "rowTable",
        table: locations,
        id: "window",
        title: ["Benodigde en toelaatbare druk", "Pressure needed and allowed"],
        columns: [
          allowedPressure(reamedHole),
          ...[mud.dp, mud.p_st, mud.p_min, mud.p_min_strict].map((step) => line(step)),
          inBar(mud.p_min.result),
          inBar(mud.p_min_strict.result),
          ...windowChecks,
        ],
        remarks: [restsOnWater("p_allow - p_min_strict")],
      },
      mudWindowChart,
    ),
  ],
  checks: windowChecks,
  safeguards: [
    ...thinMud(),
    narrowHole("Do", ["de leiding", "the pipe"]),
    warning("method", undefined, [
      "Alleen de ingevulde locaties zijn getoetst, en de boorspoeldruk alleen voor de trekfase. De nauwere pilotboring is niet beschouwd.",
      "Only the locations given are checked, and the mud pressure only for the pull-in. The narrower pilot bore is not covered.",
    ]),
    unchecked(["de pilotboring", "the pilot bore"]),
  ],
};
