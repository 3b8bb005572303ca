import { input, type RemarkDefinition, warning } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import { soilValues } from "../../method/ground/soil-table";
import * as q from "../../method/pipe/inputs";
import { reachesDrySoil, reachesWetSoil, soilDoesNotFloat, soilWeightRules } from "../../method/pipe/soil";
import { inSoil } from "../common/groups";
import { type Milder, milderThan, suspiciouslyHigh } from "../common/plausibility";
import {
  heavyPeat,
  milderWeightFactor,
  noGroundwater,
  optionalGroundwater,
  soilKindInput,
  soilMatchesType,
  soilStrengthInputs,
  soilTableCalls,
  soilTypeInput,
  soilWarnings,
  soilWeightInputs,
  weightFactorInput,
} from "../common/soil";
import { calculatesBedding } from "./bedding";

export const isSand = "soil == 'zand'";
export const usesModulus = `(!given(E1_typed) || ${calculatesBedding})`;

/** The bearing capacity of sand weighs the soil down to the pipe's axis. */
const deepest = "(soil == 'zand' ? Z : H)";

type SoilKey = keyof typeof soilValues;

function milderThanSoilTable(key: SoilKey, way: Milder, when?: string, usualKey: SoilKey = key): RemarkDefinition {
  const usual = `${usualKey}(soil_type)`;
  const tests = [`given(soil_type) && given(${usual})`, when].filter(Boolean).join(" && ");
  return milderThan(
    soilValues[key].result,
    way,
    usual,
    ["van de gekozen grond uit de tabel", "of the soil chosen from the table"],
    tests,
  );
}

/** A cone test gives the mean weight of the cover, which need not be that of the soil at the pipe. */
const isOneSoil = "!given(cpt_file)";
const [dry, wet] = [reachesDrySoil("gws_low"), reachesWetSoil("H")];

export const soilAndWater: Topic = {
  inputs: [
    inSoil(
      soilTypeInput,
      soilKindInput,
      { ...optionalGroundwater, required: "given(gws_low_typed)" },
      input(q.gws_low, {
        default: "gws",
        applies: "given(gws)",
        hint: ["leeg: gelijk aan de hoogste", "blank: equal to the highest"],
        help: {
          safe: "higher",
          source: "survey",
          meaning: [
            "De diepte van het grondwater in een droge tijd, als de grond het zwaarst op de buis rust.",
            "The depth of the groundwater in a dry spell, when the soil weighs most on the pipe.",
          ],
          drawing: "cover",
        },
      }),
      ...soilWeightInputs(deepest, "gws_low"),
      weightFactorInput,
      ...soilStrengthInputs(isSand, usesModulus),
    ),
  ],
  calls: soilTableCalls,
  rules: [
    ...soilWeightRules(deepest, "gws_low"),
    soilDoesNotFloat("qn_high"),
    soilMatchesType,
    {
      blames: q.gws_low,
      violated: "given(gws) && gws_low < gws",
      message: [
        "{gws_low} m moet ten minste zo diep liggen als de hoogste stand, {gws} m",
        "{gws_low} m must be at least as deep as the highest level, {gws} m",
      ],
    },
  ],
  safeguards: [
    ...soilWarnings(dry, usesModulus),
    milderWeightFactor,
    milderThanSoilTable("phi", "higher", "soil == 'zand'"),
    {
      ...warning("suspect", `given(soil_type) && ${q.isCohesive} && abs(phi - phi(soil_type)) > 7.5`, [
        "De ingevulde φ van {phi}° hoort niet bij {soil_type}. Staan er nog waarden van een andere grond?",
        "The typed φ of {phi}° does not suit {soil_type}. Are values of another soil still there?",
      ]),
      doubts: q.phi.key,
    },
    milderThanSoilTable("c", "higher", "soil == 'zand'"),
    milderThanSoilTable("cu", "higher", q.isCohesive),
    milderThanSoilTable("gamma_d", "lower", `${isOneSoil} && ${dry}`),
    milderThanSoilTable("gamma_n", "lower", `${isOneSoil} && ${wet}`),
    milderThanSoilTable("gamma_n", "higher", `${isOneSoil} && ${wet}`, "gamma_n_upper"),
    milderThanSoilTable("E100", "lower", `${isOneSoil} && ${usesModulus}`),
    heavyPeat(`!given(soil_type) && ${wet}`),
    {
      ...warning("suspect", "given(gws) && gws < 0 && given(traffic) && traffic != 'geen'", [
        "Een grondwaterstand van {gws} m is open water, maar er rijdt verkeer. Het is een diepte onder het maaiveld, geen hoogte in NAP.",
        "A groundwater depth of {gws} m is open water, but there is traffic. It is a depth below the ground, not a level in NAP.",
      ]),
      doubts: q.gws.key,
    },

    suspiciouslyHigh(
      q.gws,
      "(soil == 'veen' ? 2 : 10)",
      ["Het is een diepte onder het maaiveld, in m.", "It is a depth below the ground, in m."],
      { when: `given(gws) && ${q.isCohesive}` },
    ),
    noGroundwater,
    {
      ...warning("assumed", "given(gws) && gws < H && !given(gws_low_typed)", [
        "De grondwaterstand van {gws} m verlicht de grondbelasting; met het water onder de leiding voldoet een toets niet. Vul ook de laagste grondwaterstand in.",
        "The groundwater depth of {gws} m lightens the soil load; with the water below the pipe a check fails. Type the lowest groundwater too.",
      ]),
      // Where all the soil is wet, no dry weight has been asked for.
      failsWith: { gws_low: "H", gamma_d: "given(gamma_d) && gamma_d > 0 ? gamma_d : gamma_n" },
    },
  ],
  overrules: { soil: ["soil_type"], soil_type: ["E1", "kv_mean", "kv_min"], gws: ["gws_low"] },
};
