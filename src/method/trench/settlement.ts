import type { Text } from "../../formula/language";
import { bzTables, edition, settlement_factor } from "../editions";
import { dn, E_short, kv_mean } from "../pipe/inputs";
import { Kb_ind } from "../pipe/ring";
import { Do, rg } from "../pipe/section";
import { lambda } from "../pipe/soil";
import { Mqd, stress } from "../pipe/stress";
import { between, nonNegative, number, positive, threeDigits } from "../quantity";
import { step } from "../step";
import { fv, fz, L } from "./inputs";

const source: Text = [
  `Gelijkmatig belaste overspanning met de einden op een elastische bedding; vergelijk NEN 3651, 8.5.2.4, tabel ${bzTables}.`,
  `A uniformly loaded span with its ends on an elastic bed; compare NEN 3651, 8.5.2.4, table ${bzTables}.`,
];

export const lambdaL = step({
  fn: "LAMBDA.L",
  result: number("lambdaL", "λL", "", ["relatieve zettingslengte", "relative settlement length"], { min: 3 }),
  args: [lambda, L],
  formula: "lambda * L",
});

export const i = step({
  fn: "INKLEMMING",
  result: number("i", "i", "", ["inklemmingsgraad", "degree of fixity"], between(0, 1), 3),
  args: [lambdaL],
  formula: "(lambdaL^2 - 6) / (lambdaL * (lambdaL + 2))",
  basis: "derived",
  source,
});

export const Bz = step({
  fn: "BZ",
  result: number("Bz", "B_z", "", ["belastingcoëfficiënt", "load coefficient"], positive, threeDigits),
  args: [lambdaL, i],
  formula: "96 / (lambdaL^4 * (5 - 4 * i))",
  basis: "derived",
  source,
});

export const Cz = step({
  fn: "CZ",
  result: number("Cz", "C_z", "", ["spanningscoëfficiënt", "stress coefficient"], positive, threeDigits),
  args: [lambdaL, i, Bz],
  where: { m: "i * lambdaL^2 / 12", p: "atan(lambdaL / (4 * m + lambdaL))" },
  formula: "Bz * sqrt(8 / pi) * exp(-p) * (m * cos(p) + (m + lambdaL / 2) * sin(p))",
  basis: "derived",
  source,
});

export const drop = step({
  fn: "ZAKKING",
  result: number("drop", "f", "mm", ["zakkingsverschil", "differential drop"], nonNegative, 1),
  args: [edition, fv, fz],
  via: [settlement_factor],
  formula: "fv + settlement_factor * fz",
});

export const Qz = step({
  fn: "QZ",
  result: number("Qz", "Q_z", "N/mm", ["belasting door zakking", "load from the drop"], nonNegative, threeDigits),
  args: [Bz, drop, Do, kv_mean],
  formula: "Bz * drop * Do * kv_mean",
});

export const Qd = step({
  fn: "QD",
  result: number(
    "Qd",
    "Q_d",
    "N/mm",
    ["indirect overgedragen belasting", "indirectly transferred load"],
    nonNegative,
    3,
  ),
  args: [Qz, lambdaL, i],
  formula: "Qz * lambdaL * (i + i * lambdaL / 6)",
});

export const indirectMoment = step({ fn: "MQD", result: Mqd, args: [Kb_ind, Qd, rg], formula: "Kb_ind * Qd * rg" });

export const sigma_bx = step({
  fn: "SIGMA.BX",
  result: { ...stress("sigma_bx", "σ_bx", ["spanning door zakking", "stress from the drop"]), precision: 3 },
  args: [Cz, drop, E_short, kv_mean, dn],
  formula: "Cz * drop * sqrt(E_short * kv_mean / dn)",
});
