import * as mud from "../../method/hdd/mud";
import { isCohesive } from "../../method/pipe/inputs";
import { po_long, po_short } from "../../method/pipe/stiffness";
import type { Quantity } from "../../method/quantity";
import type { Step } from "../../method/step";
import { check, either, line, type LineDefinition, remark, section, value } from "../definition";
import { implosionLines } from "../pipe";
import { mudWindowChart } from "./charts";

const inKilopascal = ({ result }: Step): LineDefinition =>
  value({ ...result, key: `${result.key}_kPa`, unit: "kPa", precision: 1 }, `1000 * ${result.key}`);

const inBar = (base: Quantity, when?: string): LineDefinition =>
  value({ ...base, key: `${base.key}_bar`, unit: "bar" }, `${base.key} / 100`, { when });

const implosionChecks = [
  check("implosion", ["implosie door grondwater", "implosion by groundwater"], "po_long_kPa", { value: "u" }),
  check("implosion_mud", ["implosie door boorvloeistof", "implosion by drilling fluid"], "po_short_kPa", {
    value: "p_min",
  }),
  check(
    "implosion_mud_strict",
    ["implosie door boorvloeistof, strikt", "implosion by drilling fluid, strict"],
    "po_short_kPa",
    { value: "p_min_strict" },
  ),
];

export const implosionSection = section(
  8,
  ["Implosie", "Implosion"],
  ...implosionLines,
  inKilopascal(po_short),
  inKilopascal(po_long),
  {
    kind: "locationTable",
    id: "implosion",
    title: [
      "Uitwendige druk; de boorspoeldrukken komen uit hoofdstuk 11",
      "Outside pressure; the mud pressures come from section 11",
    ],
    columns: [line(mud.u), "p_min", "p_min_strict", ...implosionChecks],
  },
);

const windowChecks = [
  check("p_min", ["boorspoeldruk", "mud pressure"], "p_allow"),
  check("p_min_strict", ["boorspoeldruk, strikt", "mud pressure, strict"], "p_allow"),
];

const holds = "given(Rp_max) && Rp_max > R0";
const bySoil = (sand: Step, clay: Step, also = ""): LineDefinition =>
  either(line(clay, { when: isCohesive }), line(sand, { when: also || undefined }));
const whereItHolds = (sand: Step, clay: Step): LineDefinition =>
  either(line(sand, { when: `soil == 'zand' && ${holds}` }), line(clay, { when: `${isCohesive} && ${holds}` }));

export const mudSection = section(
  11,
  ["Boorspoeldrukken tijdens de trekfase", "Mud pressures during the pull-in"],
  remark("warning", undefined, [
    "De boorspoeldruk is getoetst voor de trekfase. De nauwere pilotboring is niet beschouwd.",
    "The mud pressure is checked for the pull-in. The narrower pilot bore is not covered.",
  ]),
  {
    kind: "locationTable",
    id: "cavity",
    title: ["Grondspanningen rond de boorgang", "Soil stresses around the borehole"],
    columns: [
      ...[mud.sigma_vert, mud.sigma_hor, mud.sigma_0, mud.G].map((step) => line(step)),
      bySoil(mud.yieldOfSand, mud.yieldOfClay),
      bySoil(mud.cavityInSand, mud.cavityInClay, "sigma_vert > 0"),
      bySoil(mud.plasticZoneInSand, mud.plasticZoneInClay, "sigma_vert > 0"),
    ],
  },
  {
    kind: "locationTable",
    id: "window",
    title: ["Benodigde en toelaatbare druk", "Pressure needed and allowed"],
    columns: [
      whereItHolds(mud.highestInSand, mud.highestInClay),
      whereItHolds(mud.limitInSand, mud.limitInClay),
      either(line(mud.p_allow, { when: "given(p_max)" }), value(mud.p_allow, "0")),
      ...[mud.dp, mud.p_st, mud.p_min, mud.p_min_strict].map((step) => line(step)),
      inBar(mud.p_max, "given(p_max)"),
      inBar(mud.p_lim90, "given(p_max)"),
      inBar(mud.p_min.result),
      inBar(mud.p_min_strict.result),
      ...windowChecks,
    ],
    remarks: [
      remark("warning", "!given(Rp_max)", [
        "de formule voor de boorspoeldruk geldt niet in zand met een korrelspanning van {sigma_vert} kPa; de rij voldoet niet.",
        "the formula for the mud pressure does not hold in sand with an effective stress of {sigma_vert} kPa; the row fails.",
      ]),
      remark("warning", "given(Rp_max) && Rp_max <= R0", [
        "de formule voor de boorspoeldruk geldt niet, want Rp_max = {Rp_max} m is niet groter dan R0 = {R0} m; de rij voldoet niet.",
        "the formula for the mud pressure does not hold, since Rp_max = {Rp_max} m is not more than R0 = {R0} m; the row fails.",
      ]),
    ],
  },
  mudWindowChart,
);

export const mudChecks = [...implosionChecks, ...windowChecks];
