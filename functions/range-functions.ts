import type { Text } from "../src/formula/language";
import { renewing } from "../src/site/renew";
import { sized, swept } from "./design";
import { checkList } from "./list";
import { caseOf, type RangeFunction, type RangeParameter } from "./ranges";
import { routeFunction } from "./route";

export const blanksAsText: Text = [
  'Excel op de computer geeft een lege cel door als 0. Geef een bereik met lege cellen daarom door als ALS(bereik="";"";bereik).',
  'Desktop Excel hands an empty cell to a function as 0. So pass a range with empty cells as IF(range="","",range).',
];

const inputs: RangeParameter = {
  name: "invoer",
  isRange: true,
  description: [
    "Kopregel met sleutels, en daaronder één rij invoer [eenheden van het rapport]",
    "A header of keys, with one row of inputs below it [the report's units]",
  ],
};

const ofCase: RangeParameter[] = [
  {
    name: "rapport",
    optional: true,
    description: [
      "Rapport [-]: trench (standaard), bore, hdd of casing",
      "Report [-]: trench (default), bore, hdd or casing",
    ],
  },
  ...["tabel", "tabel2"].map((name) => ({
    name,
    optional: true,
    isRange: true,
    description: [
      "Segmenten, locaties, assen of wielen, met kopregel [eenheden van het rapport]",
      "Segments, locations, axles or wheels, with a header [the report's units]",
    ] as const,
  })),
];

const ofScan: RangeParameter[] = [
  {
    name: "kruisingen",
    optional: true,
    isRange: true,
    description: [
      "Kruisingen van een boring, met kopregel [eenheden van het rapport]",
      "A bore's crossings, with a header [the report's units]",
    ],
  },
  {
    name: "ondergrond",
    optional: true,
    isRange: true,
    description: [
      "De verborgen rijen waarin het blad van een afgezochte boring profiel en grond bewaart [-]",
      "The hidden rows in which the sheet of a scanned bore keeps its profile and soil [-]",
    ],
  },
];

const sizing = (name: string, keys: readonly string[], description: Text): RangeFunction => ({
  fn: `ONTWERP.${name}`,
  description,
  parameters: [inputs, ...ofCase, ...ofScan],
  run: ([input, report, first, second, third, site], language) =>
    sized(renewing(caseOf(input, report, [first, second, third], site), language), keys, language),
});

export const rangeFunctions: readonly RangeFunction[] = [
  {
    fn: "LIJST",
    description: [
      "Per rij het oordeel, de maatgevende toets, haar unity check, gevraagde uitkomsten en meldingen",
      "Per row the verdict, the governing check, its unity check, results asked for, and messages",
    ],
    parameters: [
      {
        name: "tabel",
        isRange: true,
        description: [
          "Kopregel met sleutels, en daaronder een rij per leiding [eenheden van het rapport]",
          "A header of keys, with a row per pipe below it [the report's units]",
        ],
      },
      {
        name: "uitkomsten",
        isRange: true,
        optional: true,
        description: ["Sleutels van de gewenste uitkomsten [-]", "Keys of the results wanted [-]"],
      },
      {
        name: "rapport",
        optional: true,
        description: ["Rapport [-]: trench (standaard) of casing", "Report [-]: trench (default) or casing"],
      },
      {
        name: "gedeeld",
        isRange: true,
        optional: true,
        description: [
          "Een rij met waarden voor alle rijen, met of zonder eigen kopregel [eenheden van het rapport]",
          "A row of values for all rows, with or without a header of its own [the report's units]",
        ],
      },
      {
        name: "kop",
        isRange: true,
        optional: true,
        description: [
          "Voor één blok van een lange lijst: de kopregel [-]. De laatste rij van de tabel hoort dan bij het volgende blok",
          "For one block of a long list: the header [-]. The table's last row then belongs to the next block",
        ],
      },
    ],
    run: checkList,
  },
  sizing(
    "WAND",
    ["dn"],
    [
      "Dunnste cataloguswand die voldoet [mm], de maatgevende toets en opmerkingen",
      "Thinnest catalogue wall that passes [mm], the governing check and notes",
    ],
  ),
  sizing(
    "DEKKING",
    ["H"],
    [
      "Per bereik van dekking dat voldoet: van en tot [m], de toets aan elk einde, en opmerkingen",
      "Per range of cover that passes: from and to [m], the check at each end, and notes",
    ],
  ),
  sizing(
    "DRUK",
    ["pd"],
    [
      "Hoogste ontwerpdruk die voldoet [N/mm²], de maatgevende toets en opmerkingen",
      "Highest design pressure that passes [N/mm²], the governing check and notes",
    ],
  ),
  sizing(
    "STRALEN",
    ["R1", "R2", "Rr"],
    [
      "Kleinste R1, R2 en Rr van een boring [m], elk met de maatgevende toets en opmerkingen",
      "Smallest R1, R2 and Rr of a drilling [m], each with the governing check and notes",
    ],
  ),
  {
    fn: "REEKS",
    description: [
      "Het oordeel en de unity checks, voor een reeks waarden van één invoer",
      "The verdict and the unity checks, for a series of values of one input",
    ],
    parameters: [
      inputs,
      { name: "sleutel", description: ["Sleutel van de invoer die varieert [-]", "Key of the input that varies [-]"] },
      {
        name: "waarden",
        isRange: true,
        description: ["Haar waarden [eenheid van die invoer]", "Its values [that input's unit]"],
      },
      ...ofCase,
      {
        name: "toetsen",
        optional: true,
        description: [
          "Sleutels van de toetsen die een kolom krijgen, met komma's [-]; standaard die van versie 0.1.0",
          "Keys of the checks that get a column, with commas [-]; by default those of version 0.1.0",
        ],
      },
      ...ofScan,
    ],
    run: ([input, key, values, report, first, second, checks, third, site], language) =>
      swept(renewing(caseOf(input, report, [first, second, third], site), language), key, values, checks, language),
  },
  routeFunction,
];

export const rangeSignature = ({ fn, parameters }: RangeFunction, separator = ", "): string =>
  `NEN.${fn}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(separator)})`;

export const rangeTopic: Text = ["Ontwerpen en lijsten", "Sizing and lists"];
