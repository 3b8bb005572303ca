import type { Text } from "../../formula/language";
import { number, positive, threeDigits } from "../quantity";
import { step } from "../step";
import { beta, E100, E_short } from "./inputs";
import { Do, Ib, re } from "./section";
import { nu_soil } from "./soil";

const derived = {
  basis: "derived",
  source: [
    "NEN 3650-1, C.4.3.3c, met de gemiddelde zakkingsfactor van een slappe rechthoek voor tabel C.5. De oplegging telt voor ten minste 30°.",
    "NEN 3650-1, C.4.3.3c, with the mean settlement factor of a flexible rectangle for table C.5. The bedding counts for at least 30°.",
  ] as Text,
} as const;

const width = { b: "rad(max(beta, 30)) * re" };
const pipe = [Do, re, beta, E_short, Ib];

const kv = number("kv", "k_v", "N/mm³", ["beddingconstante", "bedding constant"], positive, threeDigits);
const shape = number("m_bed", "m", "", ["vormfactor van de oplegging", "shape factor of the bedding"], positive, 3);

export const kvForShape = step({
  ...derived,
  fn: "KV.STAP",
  result: kv,
  args: [shape, E100, nu_soil, ...pipe],
  where: width,
  formula: "(E100 * (Do / (4 * E_short * Ib))^(1 / 8) / (m_bed * (1 - nu_soil^2) * sqrt(pi * b)))^(8 / 7)",
});

export const n_bed = step({
  ...derived,
  fn: "KV.SLANKHEID",
  result: number("n_bed", "n", "", ["lengte / breedte van de oplegging", "length over width of the bedding"]),
  args: [kv, ...pipe],
  where: width,
  formula: "pi / ((Do * kv / (4 * E_short * Ib))^(1 / 4) * b)",
});

export const m_bed = step({
  ...derived,
  fn: "KV.VORM",
  result: shape,
  args: [n_bed],
  where: { r: "sqrt(1 + n_bed^2)" },
  formula: "2 * (ln(n_bed + r) + n_bed * ln((1 + r) / n_bed) + (1 + n_bed^3 - r^3) / (3 * n_bed)) / (pi * sqrt(n_bed))",
});

/** Three rounds from here settle it to within a tenth of a percent, so that a plain formula needs no iteration. */
export const firstShape = 0.8;

export const beddingConstant = step({
  ...derived,
  fn: "KV",
  result: { ...kv, key: "kv_calc" },
  args: [E100, nu_soil, ...pipe],
  calls: [kvForShape, n_bed, m_bed],
  where: {
    n_1: `n_bed(kv(${firstShape}))`,
    m_1: "m_bed(n_1)",
    n_2: "n_bed(kv(m_1))",
    m_2: "m_bed(n_2)",
  },
  formula: "kv(m_2)",
});
