import { Do } from "../pipe/section";
import { anySign, between, nonNegative, number, numberOption, positive } from "../quantity";
import { optional, type Rule, step } from "../step";
import { D_bundle, length, pipes, Rh, Rv } from "./bore-inputs";
import { R } from "./inputs";

export const slope = number(
  "slope",
  "t",
  "°",
  ["helling, positief omlaag", "slope, positive downward"],
  between(-90, 90),
);
export const run = number("run", "s", "m", ["afstand binnen het segment", "distance within the segment"], nonNegative);

export const radiusHasSize = (radius: typeof Rv): Rule => ({
  blames: radius,
  violated: `given(${radius.key}) && abs(${radius.key}) < 1`,
  message: [
    `{${radius.key}} m is niet toegestaan; toegestaan: 1 t/m 5000 m, met of zonder minteken, of leeg voor recht`,
    `{${radius.key}} m is not allowed; allowed: 1 to 5000 m, with or without a minus sign, or blank for straight`,
  ],
});

const alongSegment = { args: [slope, run, optional(Rv)], rules: [radiusHasSize(Rv)] };

export const turn = step({
  fn: "HDD.PAD.DRAAI",
  result: number("turn", "Δt", "°", ["afname van de helling", "decrease of the slope"], anySign),
  args: [length, optional(Rv)],
  formula: "given(Rv) ? 180 * length / (pi * Rv) : 0",
  rules: [radiusHasSize(Rv)],
});

export const descent = step({
  ...alongSegment,
  fn: "HDD.PAD.DALING",
  result: number("descent", "Δd", "m", ["daling", "descent"], anySign),
  formula: "given(Rv) ? Rv * (cos(rad(slope) - run / Rv) - cosd(slope)) : run * sind(slope)",
});

export const advance = step({
  ...alongSegment,
  fn: "HDD.PAD.AFSTAND",
  result: number("advance", "Δa", "m", ["horizontale afstand", "horizontal distance"], anySign),
  formula: "given(Rv) ? Rv * (sind(slope) - sin(rad(slope) - run / Rv)) : run * cosd(slope)",
});

export const lowestAt = step({
  fn: "HDD.PAD.LAAGSTE",
  result: number(
    "run_low",
    "s_laag",
    "m",
    ["plaats van het laagste punt in het segment", "place of the segment's lowest point"],
    nonNegative,
  ),
  args: [slope, length, descent, optional(Rv)],
  formula: "given(Rv) && Rv > 0 ? min(max(Rv * rad(slope), 0), length) : descent > 0 ? length : 0",
  basis: "extension",
});

export const combinedRadius = step({
  fn: "HDD.PAD.STRAAL",
  result: R,
  args: [Rv, optional(Rh)],
  formula: "given(Rh) ? 1 / sqrt(1 / Rv^2 + 1 / Rh^2) : abs(Rv)",
  basisWhen: { "given(Rh)": "extension" },
  rules: [radiusHasSize(Rv), radiusHasSize(Rh)],
});

export const bendAngle = step({
  fn: "HDD.PAD.HOEK",
  result: number("angle", "α", "°", ["hoek van de bocht", "angle of the bend"], positive),
  args: [length, R],
  formula: "180 * length / (pi * R)",
});

export const bundleFactor = step({
  fn: "HDD.BUNDELFACTOR",
  result: number(
    "bundle_factor",
    "k_b",
    "",
    ["omhullende middellijn / buismiddellijn", "enclosing diameter over pipe diameter"],
    positive,
    3,
  ),
  args: [{ ...pipes, options: [1, 2, 3, 4, 5, 6, 7].map(numberOption), kind: "choice" }],
  formula: { kind: "lookup", keys: [[1, 2, 3, 4, 5, 6, 7]], cells: [[1, 2, 2.155, 2.414, 2.701, 3, 3]] },
  basis: "derived",
  source: [
    "De dichtste pakking van gelijke cirkels in een cirkel.",
    "The densest packing of equal circles in a circle.",
  ],
});

export const displacement = step({
  fn: "HDD.BUNDEL.VERDRINGING",
  result: number(
    "D_inner",
    "D_eq",
    "mm",
    ["middellijn met de verdringing van de bundel", "diameter with the bundle's displacement"],
    positive,
    0,
  ),
  args: [Do, pipes, D_bundle],
  formula: "min(Do * sqrt(pipes), D_bundle)",
  basisWhen: { "pipes > 1": "extension" },
});

/** A location belongs to each segment or stretch that it touches, to 0.01 m. The last digit absorbs binary noise. */
export const reach = 0.010001;
