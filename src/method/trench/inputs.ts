import { between, choice, number, word, yesNo } from "../quantity";
import type { Rule } from "../step";

export const R_bend = number("R_bend", "R", "mm", ["bochtstraal", "bend radius"], between(16, 1e6), 1);
export const t_bend = number("t_bend", "t", "mm", ["wanddikte bocht", "wall thickness of the bend"], between(1, 200));
export const L = number("L", "L", "mm", ["zettingslengte", "settlement length"], between(1000, 500000), 0);
export const fv = number(
  "fv",
  "f_v",
  "mm",
  ["uitvoeringszakkingverschil", "construction subsidence difference"],
  between(0, 2000),
  1,
);
export const fz = number("fz", "f_z", "mm", ["zettingsverschil", "settlement difference"], between(0, 2000), 1);
export const mu = number(
  "mu",
  "μ",
  "",
  ["klinkpercentage, als fractie", "compaction of the backfill, as a fraction"],
  between(0, 0.5),
  3,
);
export const fm = number("fm", "f_m", "", ["Marstonfactor", "Marston factor"], between(0, 1));
export const kv_min = number(
  "kv_min",
  "k_v,min",
  "N/mm³",
  ["minimale verticale beddingconstante", "lowest vertical bedding constant"],
  between(0.00001, 5),
  { digits: 3 },
);
export const H_work = number(
  "H_work",
  "H_werk",
  "m",
  ["hoogte waterstaatswerk", "height of the flood defence"],
  between(0, 30),
);
export const position = choice(
  "position",
  ["ligging", "position"],
  [word("evenwijdig", "parallel"), word("kruisend", "crossing")],
  "ligging",
);
export const distance = number(
  "distance",
  "a_teen",
  "m",
  ["afstand tot de teen van het werk", "distance to the toe"],
  between(0, 1000),
);
export const crater_factor = number(
  "crater_factor",
  "f_krater",
  "",
  ["factor op de kraterstraal", "factor on the crater radius"],
  between(0.25, 4),
);
export const V_gas = number(
  "V_gas",
  "V",
  "",
  ["factor V in het gascriterium", "factor V in the gas criterion"],
  between(0.1, 100),
  1,
);
export const with_sigma_pl = yesNo("with_sigma_pl", ["σpl meenemen in σx", "include σpl in σx"], "met σ_pl");

export const bendIsWiderThanPipe: Rule = {
  blames: R_bend,
  violated: "given(R_bend) && R_bend < De",
  message: ["{R_bend} mm moet ten minste De = {De} mm zijn", "{R_bend} mm must be at least De = {De} mm"],
};

export const flood_defence = yesNo(
  "flood_defence",
  ["kruist of ligt bij een waterstaatswerk", "crosses or lies near a flood defence"],
  "waterstaatswerk",
);
export const ballast = number(
  "ballast",
  "G_b",
  "N/mm",
  ["ballast, onder water", "ballast, submerged"],
  between(0, 100),
);
export const stays_full = yesNo(
  "stays_full",
  ["de leiding staat nooit leeg", "the pipe never stands empty"],
  "blijft vol",
);
