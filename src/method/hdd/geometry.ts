import { anySign, nonNegative, number, positive } from "../quantity";
import { step } from "../step";
import { alpha1, alpha2, angle, D_hole, L1, L2, L3, L4, L5, R, R1, R2, x } from "./inputs";

export const bendLength = step({
  fn: "HDD.BOCHTLENGTE",
  result: number("L_bend", "L_b", "m", ["lengte van een bocht", "length of a bend"]),
  args: [R, angle],
  formula: "R * rad(angle)",
});

export const gradient = step({
  fn: "HDD.HELLING",
  result: number("gradient", "i", "%", ["helling", "gradient"], positive, 1),
  args: [angle],
  formula: "100 * tand(angle)",
});

export const L_bore = step({
  fn: "HDD.LENGTE",
  result: number("L_bore", "L", "m", ["lengte van de boring", "length of the bore"]),
  args: [L1, L2, L3, L4, L5],
  formula: "L1 + L2 + L3 + L4 + L5",
});

export const rise = step({
  fn: "HDD.STIJGPUNT",
  result: number("rise", "x_op", "m", ["begin van de opgaande bocht", "start of the exit bend"]),
  args: [L1, L2, L3],
  formula: "L1 + L2 + L3",
});

export const depth = step({
  fn: "HDD.DIEPTE",
  result: number("depth", "d", "m", ["diepte onder het intredepunt", "depth below the entry"], anySign),
  args: [x, L1, rise, L4, R1, R2, alpha1, alpha2],
  where: { t_1: "min(max(x - L1, 0) / R1, rad(alpha1))", t_2: "min(max(x - rise, 0) / R2, rad(alpha2))" },
  formula:
    "min(x, L1) * sind(alpha1) + R1 * (cos(rad(alpha1) - t_1) - cosd(alpha1)) - R2 * (1 - cos(t_2)) - max(x - rise - L4, 0) * sind(alpha2)",
  basis: "extension",
  source: ["Het middendeel ligt horizontaal.", "The middle part is level."],
});

export const x_deepest = step({
  fn: "HDD.DIEPSTE",
  result: number("x_deepest", "x_diep", "m", ["plaats van de grootste diepte", "place of the greatest depth"]),
  args: [L1, rise, R1, R2, alpha1],
  // With a typed length that is too short, the entry bend still descends where the exit bend starts.
  formula: "max(rise, (rad(alpha1) + L1 / R1 + rise / R2) / (1 / R1 + 1 / R2))",
  basis: "extension",
});

const start = number("start", "x_0", "m", ["begin van de bocht", "start of the bend"], nonNegative);

/** How far x lies outside a bend; negative inside it. */
export const beyondBend = (from: string, length: string): string => `max(${from} - x, x - ${from} - ${length})`;

export const withinBend = step({
  fn: "HDD.INBOCHT",
  result: number(
    "in_bend",
    "b",
    "",
    ["1 binnen de bocht, einden inbegrepen, anders 0", "1 within the bend, ends included, else 0"],
    nonNegative,
    0,
  ),
  args: [x, start, { ...bendLength.result, range: nonNegative }],
  formula: `${beyondBend("start", "L_bend")} <=~ 0.01 ? 1 : 0`,
});

export const R0 = step({
  fn: "HDD.BOORGANGSTRAAL",
  result: number("R0", "R_0", "m", ["straal van de boorgang", "radius of the borehole"], { min: 0.008, max: 2.5 }, 3),
  args: [D_hole],
  formula: "D_hole / 2000",
});
