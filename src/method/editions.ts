import { choice, number, numberOption, positive, type Quantity } from "./quantity";
import { type Step, step } from "./step";

/** What differs between the editions of NEN 3650/3651, inferred by comparing reports made under each. */
const editions = [
  { year: 2012, ch: 0.083, sv: 1, settlement_factor: 1.5, Kb_table: 0.178, bzTable: 4 },
  { year: 2020, ch: 0.095, sv: 0.5, settlement_factor: 2, Kb_table: 0.177, bzTable: 5 },
];

const years = editions.map(({ year }) => year);

export const edition = choice("edition", ["normversie", "edition"], years.map(numberOption), "norm");

export const bzTables = editions.map(({ year, bzTable }) => `${bzTable} (${year})`).join(", ");

function byEdition(fn: string, result: Quantity): Step {
  const cells = [editions.map((row) => row[result.key as keyof typeof row])];
  return step({ fn, result, args: [edition], formula: { kind: "lookup", keys: [years], cells } });
}

export const ch = byEdition(
  "NORM.CH",
  number(
    "ch",
    "c_h",
    "",
    ["zijdelingse coëfficiënt in de deflectie", "side coefficient in the deflection"],
    positive,
    3,
  ),
);

export const sv = byEdition(
  "NORM.SV",
  number("sv", "s_v", "", ["aandeel verkeer in de deflectie", "share of traffic in the deflection"], positive, 1),
);

export const settlement_factor = byEdition(
  "NORM.FZ",
  number("settlement_factor", "γ_z", "", ["factor op het zettingsverschil", "factor on the settlement"], positive, 1),
);

export const Kb_table = byEdition(
  "NORM.KB",
  number("Kb_table", "K_b,tabel", "", ["tabelwaarde Kb bij 180°/70°", "table value of Kb at 180°/70°"], positive, 3),
);
