import type { Text } from "../../formula/language";
import { edition, Kb_table } from "../editions";
import { between, number, type Quantity } from "../quantity";
import { type Step, step } from "../step";
import { alpha, beta, gamma_side } from "./inputs";

const source: Text = [
  "Dunne ring, met belasting en steun gelijkmatig over de projectie van hun boog; afgerond zoals de tabel van de norm.",
  "Thin ring, with load and support uniform over the projection of their arcs; rounded as the standard's table is.",
];

const arc = number("arc", "θ", "°", ["hoek van de boog", "angle of the arc"], between(0, 180), 0);

const coefficient = (key: string, symbol: string, label: Text, decimals = 3): Quantity =>
  number(key, symbol, "", label, between(0.01, 0.4), decimals);

/** Below this angle the formulas lose their digits, and the limit for a line load takes over. */
const lineLoad = "arc < 0.01";

function ofOneArc(fn: string, result: Quantity, formula: string): Step {
  const where = { x: "rad(arc / 2)", s: "sin(x)", t: "x * s / 4 + x / (8 * s) + 3 * cos(x) / 8" };
  return step({ fn, result, args: [arc], formula, where, basis: "derived", source });
}

export const near = ofOneArc(
  "RING.NABIJ",
  coefficient("near", "k_nabij", ["momentcoëfficiënt onder de eigen boog", "moment coefficient under the arc"], 4),
  `${lineLoad} ? 3 / (4 * pi) : (t + s^2 / 6 + 1 / 4) / pi - s / 4`,
);

export const far = ofOneArc(
  "RING.VER",
  coefficient("far", "k_ver", ["momentcoëfficiënt tegenover de boog", "moment coefficient opposite the arc"], 4),
  `${lineLoad} ? 1 / (4 * pi) : (t - s^2 / 6 - 1 / 4) / pi`,
);

export const sag = ofOneArc(
  "RING.ZAKKING",
  coefficient("sag", "k_zak", ["deflectiecoëfficiënt van één boog", "deflection coefficient of one arc"], 4),
  `${lineLoad} ? pi / 8 - 1 / pi : pi / 8 + s / 4 - x / 4 + (2 - 3 * cos(x) + cos(x)^3) / (12 * s) - 2 * t / pi`,
);

export const Kb = step({
  fn: "KB",
  result: coefficient("Kb", "K_b", ["momentcoëfficiënt", "moment coefficient"]),
  args: [edition, alpha, beta],
  via: [Kb_table],
  calls: [near, far],
  formula: "alpha == 180 && beta == 70 ? Kb_table : round(near(min(alpha, beta)) + far(max(alpha, beta)), 3)",
  basis: "derived",
  basisWhen: { "alpha == 180 && beta == 70": "published", "alpha < beta": "extension" },
  source,
});

export const ky = step({
  fn: "KY",
  result: coefficient("ky", "k_y", ["deflectiecoëfficiënt", "deflection coefficient"]),
  args: [alpha, beta],
  calls: [sag],
  formula: "alpha == 30 && beta == 30 ? 0.143 : round(sag(alpha) + sag(beta), 3)",
  basis: "derived",
  basisWhen: { "alpha == 30 && beta == 30": "published" },
  source,
});

export const Kb_ind = step({
  fn: "KB.IND",
  result: coefficient("Kb_ind", "K_b,ind", [
    "momentcoëfficiënt indirecte belasting",
    "moment coefficient, indirect load",
  ]),
  args: [beta],
  calls: [near],
  formula: "round(near(beta), 3)",
  basis: "derived",
  source,
});

export const Kh = step({
  fn: "KH",
  result: coefficient("Kh", "K_h", ["momentcoëfficiënt steundruk", "moment coefficient, side support"]),
  args: [gamma_side],
  calls: [near, far],
  formula: "round(near(gamma_side) + far(gamma_side), 3)",
  basis: "derived",
  source,
});
