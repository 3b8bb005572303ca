import type { Text } from "../../formula/language";
import * as input from "../pipe/inputs";
import { choice, type Quantity, variant } from "../quantity";
import { type Step, step } from "../step";

type Row = [
  name: string,
  qc: number,
  dry: number,
  dryUpper: number,
  wet: number,
  wetUpper: number,
  E100: number,
  phi: number,
  c: number,
  cu?: number,
];

/** NEN 9997-1, table 2.b. Of a range the lower value, and for the weights the upper too. A cu from 0 is left out. */
const rows: Row[] = [
  ["grind zwak siltig los", 15, 17, 17, 19, 19, 45, 32.5, 0],
  ["grind zwak siltig matig", 25, 18, 18, 20, 20, 75, 35, 0],
  ["grind zwak siltig vast", 30, 19, 20, 21, 22, 90, 37.5, 0],
  ["grind sterk siltig los", 10, 18, 18, 20, 20, 30, 30, 0],
  ["grind sterk siltig matig", 15, 19, 19, 21, 21, 45, 32.5, 0],
  ["grind sterk siltig vast", 25, 20, 21, 22, 22.5, 75, 35, 0],
  ["zand schoon los", 5, 17, 17, 19, 19, 15, 30, 0],
  ["zand schoon matig", 15, 18, 18, 20, 20, 45, 32.5, 0],
  ["zand schoon vast", 25, 19, 20, 21, 22, 75, 35, 0],
  ["zand zwak siltig kleiig", 12, 18, 19, 20, 21, 35, 27, 0],
  ["zand sterk siltig kleiig", 8, 18, 19, 20, 21, 15, 25, 0],
  ["leem zwak zandig slap", 1, 19, 19, 19, 19, 2, 27.5, 0, 50],
  ["leem zwak zandig matig", 2, 20, 20, 20, 20, 3, 27.5, 1, 100],
  ["leem zwak zandig vast", 3, 21, 22, 21, 22, 5, 27.5, 2.5, 200],
  ["leem sterk zandig", 2, 19, 20, 19, 20, 3, 27.5, 0, 50],
  ["klei schoon slap", 0.5, 14, 14, 14, 14, 1, 17.5, 0, 25],
  ["klei schoon matig", 1, 17, 17, 17, 17, 2, 17.5, 5, 50],
  ["klei schoon vast", 2, 19, 20, 19, 20, 4, 17.5, 13, 100],
  ["klei zwak zandig slap", 0.7, 15, 15, 15, 15, 1.5, 22.5, 0, 40],
  ["klei zwak zandig matig", 1.5, 18, 18, 18, 18, 3, 22.5, 5, 80],
  ["klei zwak zandig vast", 2.5, 20, 21, 20, 21, 5, 22.5, 13, 120],
  ["klei sterk zandig", 1, 18, 20, 18, 20, 2, 27.5, 0],
  ["klei organisch slap", 0.2, 13, 13, 13, 13, 0.5, 15, 0, 10],
  ["klei organisch matig", 0.5, 15, 16, 15, 16, 1, 15, 0, 25],
  ["veen niet voorbelast slap", 0.1, 10, 12, 10, 12, 0.2, 15, 1, 10],
  ["veen matig voorbelast matig", 0.2, 12, 13, 12, 13, 0.5, 15, 2.5, 20],
];

const english: Record<string, string> = {
  grind: "gravel",
  zand: "sand",
  leem: "loam",
  klei: "clay",
  veen: "peat",
  zwak: "slightly",
  sterk: "very",
  schoon: "clean",
  siltig: "silty",
  kleiig: "clayey",
  zandig: "sandy",
  organisch: "organic",
  niet: "not",
  voorbelast: "preloaded",
  los: "loose",
  matig: "medium",
  vast: "firm",
  slap: "soft",
};

/** The method knows three soils: gravel counts as sand, and loam as clay. */
const classes: Record<string, string> = { grind: "zand", zand: "zand", leem: "klei", klei: "klei", veen: "veen" };

export const soilTypes = rows.map(([name, qc, gamma_d, gamma_d_upper, gamma_n, gamma_n_upper, E100, phi, c, cu]) => ({
  ...{ name, qc, gamma_d, gamma_d_upper, gamma_n, gamma_n_upper, E100, phi, c, cu },
  soil: classes[name.split(" ")[0] as string] as string,
}));

export type SoilType = (typeof soilTypes)[number];

export const soil_type = choice(
  "soil_type",
  ["grond uit NEN 9997-1, tabel 2.b", "soil from NEN 9997-1, table 2.b"],
  soilTypes.map(({ name }) => ({
    value: name,
    label: [name, name.replace(/\w+/g, (each) => english[each] as string)],
    aliases: [name.replace(" kleiig", ", kleiig")],
  })),
  "grondtype",
);

const source: Text = [
  "NEN 9997-1, tabel 2.b, naar openbare overnames; van een bereik de laagste waarde.",
  "NEN 9997-1, table 2.b, after public transcriptions; of a range the lower value.",
];

function fromTable(name: string, result: Quantity): Step {
  const cells = [soilTypes.map((type) => type[result.key as keyof SoilType])];
  const keys = [soilTypes.map((type) => type.name)];
  return step({
    fn: `GROND.${name}`,
    result,
    args: [soil_type],
    formula: { kind: "lookup", keys, cells },
    basis: "extension",
    source,
  });
}

const upper = (weight: Quantity): Quantity => variant(weight, "upper", "max", ["bovenwaarde", "upper value"]);

export const soilValues = {
  soil: fromTable("SOORT", input.soil),
  gamma_d: fromTable("GAMMA.D", input.gamma_d),
  gamma_d_upper: fromTable("GAMMA.D.MAX", upper(input.gamma_d)),
  gamma_n: fromTable("GAMMA.N", input.gamma_n),
  gamma_n_upper: fromTable("GAMMA.N.MAX", upper(input.gamma_n)),
  phi: fromTable("PHI", input.phi),
  c: fromTable("COHESIE", input.c),
  cu: fromTable("CU", input.cu),
  E100: fromTable("MODULUS", input.E100),
};
