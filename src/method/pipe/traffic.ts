import type { Text } from "../../formula/language";
import { between, nonNegative, number, positive, type Quantity, variant } from "../quantity";
import { step } from "../step";
import { H, traffic } from "./inputs";
import { D, Do } from "./section";

const source: Text = [
  "NEN 3650-1, figuur C.17, benaderd met Boussinesq.",
  "NEN 3650-1, figure C.17, approached with Boussinesq.",
];

const influence = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "1/m²", label, positive, 4);

const distance = number("d", "d", "m", ["afstand tot de leiding", "distance to the pipe"], between(0, 100));

export const wheelOverhead = step({
  fn: "QV.WIEL.BOVEN",
  result: influence("overhead", "i_0", [
    "druk per kN van het wiel boven de leiding",
    "pressure per kN of the wheel overhead",
  ]),
  args: [H, Do],
  via: [D],
  where: { a: "1 / 2", b: "D / 2", r: "sqrt(a^2 + b^2 + H^2)" },
  formula: "4 * (atan(a * b / (H * r)) + a * b * H / r * (1 / (a^2 + H^2) + 1 / (b^2 + H^2))) / (2 * pi * D)",
  basis: "derived",
  source,
});

export const wheel = step({
  fn: "QV.WIEL",
  result: influence("wheel", "i_w", ["druk per kN van een wiel op afstand", "pressure per kN of a distant wheel"]),
  args: [distance, H],
  formula: "3 * H^3 / (2 * pi * (d^2 + H^2)^2.5)",
  basis: "derived",
  source,
});

export const axle = step({
  fn: "QV.AS",
  result: influence("axle", "i_as", [
    "druk per kN wiellast van een as op afstand",
    "pressure per kN wheel load of a distant axle",
  ]),
  args: [distance, H],
  calls: [wheel],
  formula: "wheel(d) + wheel(sqrt(d^2 + 2^2))",
  basis: "derived",
  source,
});

export const qv = number("qv", "q_v", "kPa", ["verkeersdruk", "traffic pressure"], between(0, 10000));

// The vehicle of graph I is not known. The first fits the one shallow point that is printed, the second the deep ones.
const fourAxles = "120 * (overhead + wheel(2) + axle(1.2) + axle(6) + axle(7.2))";
const sixAxles = "110 * (overhead + wheel(2) + 2 * axle(1.2) + axle(5.2) + axle(6.4) + axle(7.6))";
const lorryI = `max(${fourAxles}, ${sixAxles})`;
const lorryII = "95 * (overhead + wheel(2)) + 45 * axle(3.4) + 70 * (axle(6) + axle(7.8))";

export const qv_graph = step({
  fn: "QV.DRUK",
  result: variant(qv, "graph", "ber", ["berekend", "calculated"]),
  args: [traffic, H, Do],
  via: [wheelOverhead],
  calls: [wheel, axle],
  formula: `traffic == 'I' ? ${lorryI} : traffic == 'II' ? ${lorryII} : traffic == '1/2 II' ? (${lorryII}) / 2 : 0`,
  basis: "derived",
  basisWhen: { "traffic == 'I'": "provisional" },
  source,
});

export const Qv = step({
  fn: "QV",
  result: number("Qv", "Q_v", "N/mm", ["verkeersbelasting", "traffic load"], nonNegative),
  args: [qv, Do],
  via: [D],
  formula: "qv * D",
});
