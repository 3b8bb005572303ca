import * as mud from "../../../method/hdd/mud";
import type { Quantity } from "../../../method/quantity";
import { check, line, type LineDefinition, section, value } from "../../../engine/definition";
import { locations } from "../common/inputs";
import {
  cavityTable,
  highestPressure,
  reamedHole,
  limitPressure,
  formulaLimits,
  allowedPressure,
  restsOnWater,
  groundwaterImplosion,
} from "../common/mud";
import { vacuumCheck } from "../../common/implosion";
import { mudWindowChart } from "./charts";

const inBar = (base: Quantity, when?: string): LineDefinition =>
  value({ ...base, key: `${base.key}_bar`, unit: "bar" }, `${base.key} / 100`, { when });

export const mudImplosion = [
  check("implosion_mud", ["implosie door boorvloeistof", "implosion by drilling fluid"], "po_short_kPa", {
    value: "p_min",
    isExtension: true,
  }),
  check(
    "implosion_mud_strict",
    ["implosie door boorvloeistof, strikt", "implosion by drilling fluid, strict"],
    "po_short_kPa",
    { value: "p_min_strict" },
  ),
];

const windowChecks = [
  check("p_min", ["boorspoeldruk", "mud pressure"], "p_allow"),
  check("p_min_strict", ["boorspoeldruk, strikt", "mud pressure, strict"], "p_allow"),
];

export const mudSection = section(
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
);

export const mudChecks = [groundwaterImplosion, ...mudImplosion, vacuumCheck, ...windowChecks];
