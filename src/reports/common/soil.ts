import {
  input,
  type InputDefinition,
  type InputOptions,
  type RemarkDefinition,
  warning,
} from "../../engine/definition";
import type { Text } from "../../formula/language";
import { soil_type, soilValues } from "../../method/ground/soil-table";
import * as q from "../../method/pipe/inputs";
import { reachesDrySoil, reachesWetSoil } from "../../method/pipe/soil";
import type { Quantity } from "../../method/quantity";
import type { Rule } from "../../method/step";
import { milderThanDefault, suspiciouslyHigh, suspiciouslyLow, typedIn } from "./plausibility";

// The soil at the pipe and its water: for a trench once, and for a drilling per location.

const origin = { key: soil_type.key, name: ["de grondtabel", "the soil table"] } as const;

const fromSoilTable = (quantity: Quantity, options: InputOptions): InputDefinition =>
  input(quantity, {
    default: soilValues[quantity.key as keyof typeof soilValues],
    origin,
    hint: ["leeg: volgt uit de grondtabel", "blank: follows from the soil table"],
    ...options,
  });

export const soilTypeInput = input(soil_type, {
  required: false,
  help: {
    safe: "weaker",
    source: "soil",
    meaning: [
      "De grond bij de buis; die vult de grondwaarden in.",
      "The soil at the pipe, which fills in the soil's values.",
    ],
  },
});

export const soilKindInput = fromSoilTable(q.soil, {
  help: {
    safe: "weaker",
    source: "soil",
    meaning: [
      "Zand, klei of veen bij de buis; het bepaalt welke formules gelden.",
      "Sand, clay or peat at the pipe; it decides which formulas hold.",
    ],
  },
});

/** The weights that a calculation down to `depth` needs. */
export const soilWeightInputs = (depth: string, lowestLevel?: string): InputDefinition[] => [
  fromSoilTable(q.gamma_d, {
    applies: reachesDrySoil(lowestLevel),
    help: {
      safe: "both",
      source: "soil",
      meaning: ["Het gewicht van de grond boven het grondwater.", "The weight of the soil above the groundwater."],
    },
  }),
  fromSoilTable(q.gamma_n, {
    applies: reachesWetSoil(depth),
    help: {
      safe: "both",
      source: "soil",
      meaning: [
        "Het gewicht van de verzadigde grond, het water erin meegeteld.",
        "The weight of the saturated soil, with the water in it.",
      ],
    },
  }),
];

const usualWeightFactor = 1.1;

export const weightFactorInput = input(q.gamma_f, {
  default: usualWeightFactor,
  help: {
    safe: "higher",
    source: "norm",
    meaning: [
      "De factor voor de onzekerheid in het gewicht van de grond.",
      "The factor for the uncertainty in the soil's weight.",
    ],
  },
});

export const milderWeightFactor = milderThanDefault(q.gamma_f, "lower", usualWeightFactor);

/** Its strength and its stiffness. Each test says where that value is used, if not everywhere. */
export const soilStrengthInputs = (usesCohesion?: string, usesModulus?: string): InputDefinition[] => [
  fromSoilTable(q.phi, {
    help: {
      safe: "both",
      source: "soil",
      meaning: [
        "De hoek die de wrijving tussen de korrels weergeeft.",
        "The angle that stands for the friction between the grains.",
      ],
    },
  }),
  fromSoilTable(q.c, {
    applies: usesCohesion,
    default: "given(soil_type) ? c(soil_type) : 0",
    hint: ["leeg: uit de grondtabel, anders 0", "blank: from the soil table, else 0"],
    help: {
      safe: "lower",
      source: "soil",
      meaning: ["De samenhang van de grond op de lange duur.", "The soil's coherence in the long run."],
    },
  }),
  fromSoilTable(q.cu, {
    applies: q.isCohesive,
    help: {
      safe: "lower",
      source: "soil",
      meaning: [
        "De sterkte van klei of veen bij snelle belasting.",
        "The strength of clay or peat under a quick load.",
      ],
    },
  }),
  fromSoilTable(q.E100, {
    applies: usesModulus,
    help: {
      safe: "both",
      source: "soil",
      meaning: [
        "De stijfheid van de grond bij een korrelspanning van 100 kPa.",
        "The soil's stiffness at an effective stress of 100 kPa.",
      ],
    },
  }),
];

export const groundwaterInput = input(q.gws, {
  help: {
    safe: "both",
    source: "survey",
    meaning: [
      "De diepte van het grondwater onder het maaiveld; bij open water min de waterdiepte.",
      "The depth of the groundwater below the ground; for open water, minus its depth.",
    ],
    drawing: "cover",
  },
});

/** For a pipe with one groundwater depth, which may stay blank. */
export const optionalGroundwater: InputDefinition = {
  ...groundwaterInput,
  isExpected: true,
  required: false,
  hint: [
    "hoogste stand; onder 0: open water; leeg: onder de leiding",
    "highest level; below 0: open water; blank: below the pipe",
  ],
};

export const noGroundwater: RemarkDefinition = {
  ...warning("assumed", "!given(gws)", [
    "De grondwaterstand is leeg: er is zonder grondwater gerekend, dus opdrijven en waterdruk zijn niet getoetst.",
    "The groundwater depth is blank: no groundwater is assumed, so flotation and water pressure are not checked.",
  ]),
  skips: "uplift",
};

export const soilMatchesType: Rule = {
  blames: q.soil,
  violated: "given(soil_type) && soil != soil(soil_type)",
  message: [
    "{soil} past niet bij {soil_type} uit de grondtabel; wis die keuze, of wis dit en de andere ingevulde grondwaarden",
    "{soil} does not match {soil_type} from the soil table; clear that choice, or clear this and the other typed soil values",
  ],
};

export const soilTableCalls = Object.values(soilValues);

/** A cone test gives the mean weight of the cover, which need not be that of the peat at the pipe. */
export const heavyPeat = (when: string): RemarkDefinition =>
  suspiciouslyHigh(q.gamma_n, 14, ["Veen is lichter.", "Peat is lighter."], {
    when: `soil == 'veen' && !given(cpt_file) && given(gamma_n) && ${when}`,
  });

const strongerThanTable: Text = [
  "Geen grond van die soort in de tabel is zo sterk.",
  "No soil of that kind in the table is as strong.",
];

export const soilWarnings = (usesDryWeight: string, usesModulus?: string): RemarkDefinition[] => [
  suspiciouslyLow(q.gamma_d, 9, typedIn("t/m³"), { when: usesDryWeight }),
  suspiciouslyHigh(q.E100, "(soil == 'veen' ? 5 : 25)", typedIn("kPa"), {
    when: [q.isCohesive, usesModulus].filter(Boolean).join(" && "),
  }),
  suspiciouslyHigh(q.phi, "(soil == 'zand' ? 42 : 35)", strongerThanTable),
  suspiciouslyHigh(q.c, "(soil == 'zand' ? 10 : 30)", strongerThanTable, { when: "given(c)" }),
  warning("assumed", "side_support == 'ja' && soil == 'klei'", [
    "Er is gerekend met horizontale steundruk in klei. De formule geeft slappe grond meer steun dan zand.",
    "Side support is counted in clay. The formula gives soft soil more of it than sand.",
  ]),
];
