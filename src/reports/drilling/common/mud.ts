import {
  either,
  input,
  line,
  type LineDefinition,
  type RemarkDefinition,
  type RowTable,
  value,
  warning,
} from "../../../engine/definition";
import type { Text } from "../../../formula/language";
import * as hdd from "../../../method/hdd/inputs";
import * as mud from "../../../method/hdd/mud";
import { isCohesive } from "../../../method/pipe/inputs";
import { E100_norm, nu_soil } from "../../../method/pipe/soil";
import { type Quantity, variant } from "../../../method/quantity";
import type { Step } from "../../../method/step";
import { suspiciouslyLow } from "../../common/plausibility";
import { locations } from "./locations";

export const mudWeight = input(hdd.gamma_mud, {
  default: 11.5,
  help: {
    safe: "higher",
    source: "contractor",
    meaning: [
      "Het gewicht van de boorvloeistof met de grond erin.",
      "The weight of the drilling fluid with the soil in it.",
    ],
  },
});

export const mudYield = input(hdd.tau_y, {
  default: 15,
  help: {
    safe: "higher",
    source: "contractor",
    meaning: [
      "De schuifspanning waarbij de boorvloeistof begint te stromen.",
      "The shear stress at which the drilling fluid starts to flow.",
    ],
  },
});

/** `of` gives the quantity of one phase, which counts only where it is typed. */
export function thinMud(of?: (quantity: Quantity) => Quantity): RemarkDefinition[] {
  const likeWater: Text = ["Zo'n vloeistof voert de grond niet af.", "Such a fluid does not carry the soil away."];
  const limits = [
    [hdd.gamma_mud, 10.2],
    [hdd.tau_y, 5],
  ] as const;
  return limits.map(([quantity, limit]) =>
    suspiciouslyLow(of?.(quantity) ?? quantity, limit, likeWater, { when: of && `given(${of(quantity).key}_typed)` }),
  );
}

export const mudPressure: Text = ["Boorspoeldruk", "Mud pressure"];

/** A borehole whose allowed pressure is calculated. The pilot bore's quantities are variants of the reamed hole's. */
export interface Hole {
  readonly of: (quantity: Quantity) => Quantity;
  readonly R0: string;
}

export const reamedHole: Hole = { of: (quantity) => quantity, R0: "R0" };

const hasStress = "sigma_vert > 0";
const holdsFor = ({ R0 }: Hole): string => `${hasStress} && H / 2 > ${R0}`;

const drained = (base: Quantity): Quantity => variant(base, "drained", "dr", ["gedraineerd", "drained"]);
const Q_undrained = variant(mud.Q_cavity, "undrained", "u", ["ongedraineerd", "undrained"]);

/** In sand the drained pressure, and in clay and peat the smaller of that and the undrained one. */
function allowed(
  inSand: Step,
  inClay: Step,
  result: Quantity,
  holds: string,
  bound: Record<string, string> = {},
): LineDefinition[] {
  const p_drained = drained(result).key;
  return [
    line(inSand, { as: drained(result), when: holds, with: bound }),
    either(
      value(result, p_drained, { when: `soil == 'zand' && ${holds}`, basis: "published" }),
      line(inClay, { when: holds, with: { ...bound, Q_cavity: Q_undrained.key, p_drained } }),
    ),
  ];
}

export const plasticZone = ({ of, R0 }: Hole): LineDefinition =>
  either(
    line(mud.plasticZoneInClay, { as: of(mud.plasticZoneInClay.result), when: isCohesive }),
    line(mud.plasticZoneInSand, { when: hasStress, with: { R0 } }),
  );

export const highestPressure = (hole: Hole): LineDefinition[] =>
  allowed(mud.highestInSand, mud.highestInClay, hole.of(mud.p_max), holdsFor(hole), {
    R0: hole.R0,
    Rp_max: hole.of(mud.plasticZoneInClay.result).key,
  });

/** It does not depend on the hole, so it is calculated wherever the formulas hold for the narrowest. */
export const limitPressure = (narrowest: Hole): LineDefinition[] =>
  allowed(mud.limitInSand, mud.limitInClay, mud.p_lim90, holdsFor(narrowest));

export function allowedPressure({ of }: Hole): LineDefinition {
  const [result, p_max] = [of(mud.p_allow.result), of(mud.p_max).key];
  return either(line(mud.p_allow, { as: result, when: `given(${p_max})`, with: { p_max } }), value(result, "0"));
}

export const cavityTable: RowTable = {
  kind: "rowTable",
  table: locations,
  id: "cavity",
  title: ["Grondspanningen rond de boorgang", "Soil stresses around the borehole"],
  columns: [
    ...[mud.sigma_vert, mud.sigma_hor, mud.sigma_0].map((step) => line(step)),
    line(E100_norm, { when: "edition == 2020" }),
    line(nu_soil),
    line(mud.G),
    line(mud.yieldOfSand),
    line(mud.cavityInSand, { when: hasStress }),
    line(mud.cavityInClay, { as: Q_undrained, when: isCohesive }),
    plasticZone(reamedHole),
  ],
};

/** `counts` is a test, ending in &&, for the rows whose mud pressure is checked. */
export const formulaLimits = (counts = ""): RemarkDefinition[] => [
  warning("failure", `${counts}sigma_vert <= 0`, [
    "de formule voor de boorspoeldruk geldt niet bij een korrelspanning van {sigma_vert} kPa; de rij voldoet niet.",
    "the formula for the mud pressure does not hold at an effective stress of {sigma_vert} kPa; the row fails.",
  ]),
  warning("failure", `${counts}H / 2 <= R0`, [
    "de formule voor de boorspoeldruk geldt niet, want de halve dekking, {H / 2} m, is niet groter dan de boorgangstraal, {R0} m; de rij voldoet niet.",
    "the formula for the mud pressure does not hold, since half the cover, {H / 2} m, is not more than the borehole's radius, {R0} m; the row fails.",
  ]),
];

/** `margin` is what the allowed pressure leaves above the one that is needed. */
export function restsOnWater(margin: string, counts = ""): RemarkDefinition {
  const isTight = `${counts}${margin} >= 0 && ${margin} < min(u, 10)`;
  const least = `{round(smallest(${isTight} ? ${margin} : none), 1)}`;
  return warning("assumed", isTight, [
    `de toelaatbare boorspoeldruk steunt op de waterspanning; op de krapste plek is ${least} kPa over, minder dan 1 m water. Toets ook de laagste waterstand.`,
    `the allowable mud pressure rests on the pore pressure; at the tightest spot ${least} kPa is left, less than 1 m of water. Check the lowest water level too.`,
  ]);
}
