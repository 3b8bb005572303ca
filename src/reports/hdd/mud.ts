import * as mud from "../../method/hdd/mud";
import { isCohesive } from "../../method/pipe/inputs";
import { H_water, E100_norm, nu_soil } from "../../method/pipe/soil";
import { po_long } from "../../method/pipe/stiffness";
import { variant, type Quantity } from "../../method/quantity";
import type { Step } from "../../method/step";
import { check, either, line, type LineDefinition, section, value, warning } from "../definition";
import { implosionLines, inKilopascal, vacuumLine } from "../pipe";
import { vacuumCheck } from "../pipe-safeguards";
import { mudWindowChart } from "./charts";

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
  inKilopascal(po_long),
  {
    kind: "locationTable",
    id: "implosion",
    title: [
      "Uitwendige druk; de boorspoeldrukken komen uit hoofdstuk 11",
      "Outside pressure; the mud pressures come from section 11",
    ],
    columns: [line(H_water), line(mud.u), vacuumLine, "p_min", "p_min_strict", ...implosionChecks, vacuumCheck],
  },
  value(variant(mud.u.result, "max", "max", ["grootste", "greatest"]), "largest(u)"),
);

const windowChecks = [
  check("p_min", ["boorspoeldruk", "mud pressure"], "p_allow"),
  check("p_min_strict", ["boorspoeldruk, strikt", "mud pressure, strict"], "p_allow"),
];

const hasStress = "sigma_vert > 0";
const holds = `${hasStress} && H / 2 > R0`;
const isSand = "soil == 'zand'";

const drained = (base: Quantity): Quantity => variant(base, "drained", "dr", ["gedraineerd", "drained"]);
const Q_undrained = variant(mud.Q_cavity, "undrained", "u", ["ongedraineerd", "undrained"]);

/** In sand the drained pressure, and in clay and peat the smaller of that and the undrained one. */
const allowed = (inSand: Step, inClay: Step): LineDefinition[] => [
  line(inSand, { as: drained(inSand.result), when: holds }),
  either(
    value(inSand, `${inSand.result.key}_drained`, { when: `${isSand} && ${holds}`, basis: "published" }),
    line(inClay, { when: holds, with: { Q_cavity: Q_undrained.key, p_drained: `${inSand.result.key}_drained` } }),
  ),
];

export const mudSection = section(
  11,
  ["Boorspoeldrukken tijdens de trekfase", "Mud pressures during the pull-in"],
  {
    kind: "locationTable",
    id: "cavity",
    title: ["Grondspanningen rond de boorgang", "Soil stresses around the borehole"],
    columns: [
      ...[mud.sigma_vert, mud.sigma_hor, mud.sigma_0].map((step) => line(step)),
      ...[E100_norm, nu_soil].map((step) => line(step, { when: "edition == 2020" })),
      line(mud.G),
      line(mud.yieldOfSand),
      line(mud.cavityInSand, { when: hasStress }),
      line(mud.cavityInClay, { as: Q_undrained, when: isCohesive }),
      either(line(mud.plasticZoneInClay, { when: isCohesive }), line(mud.plasticZoneInSand, { when: hasStress })),
    ],
  },
  {
    kind: "locationTable",
    id: "allowed",
    title: ["Toelaatbare druk", "Pressure allowed"],
    columns: [
      ...allowed(mud.highestInSand, mud.highestInClay),
      ...allowed(mud.limitInSand, mud.limitInClay),
      inBar(mud.p_max, "given(p_max)"),
      inBar(mud.p_lim90, "given(p_max)"),
    ],
    remarks: [
      warning("failure", "sigma_vert <= 0", [
        "de formule voor de boorspoeldruk geldt niet bij een korrelspanning van {sigma_vert} kPa; de rij voldoet niet.",
        "the formula for the mud pressure does not hold at an effective stress of {sigma_vert} kPa; the row fails.",
      ]),
      warning("failure", "H / 2 <= R0", [
        "de formule voor de boorspoeldruk geldt niet, want de halve dekking, {H / 2} m, is niet groter dan de boorgangstraal, {R0} m; de rij voldoet niet.",
        "the formula for the mud pressure does not hold, since half the cover, {H / 2} m, is not more than the borehole's radius, {R0} m; the row fails.",
      ]),
    ],
  },
  {
    kind: "locationTable",
    id: "window",
    title: ["Benodigde en toelaatbare druk", "Pressure needed and allowed"],
    columns: [
      either(line(mud.p_allow, { when: "given(p_max)" }), value(mud.p_allow, "0")),
      ...[mud.dp, mud.p_st, mud.p_min, mud.p_min_strict].map((step) => line(step)),
      inBar(mud.p_min.result),
      inBar(mud.p_min_strict.result),
      ...windowChecks,
    ],
    remarks: [
      warning("assumed", "p_min_strict <= p_allow && p_min_strict > p_allow - min(u, 10)", [
        "de toelaatbare boorspoeldruk steunt op de waterspanning; er is {round(p_allow - p_min_strict, 1)} kPa over, minder dan 1 m water. Toets ook de laagste waterstand.",
        "the allowable mud pressure rests on the pore pressure; {round(p_allow - p_min_strict, 1)} kPa is left, less than 1 m of water. Check the lowest water level too.",
      ]),
    ],
  },
  mudWindowChart,
);

export const mudChecks = [...implosionChecks, vacuumCheck, ...windowChecks];
