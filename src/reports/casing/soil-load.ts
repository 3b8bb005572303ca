import { either, input, line, remark, section, typedOr, unchecked, value, warning } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import { highestRatio } from "../../method/casing/cross-section";
import * as casing from "../../method/casing/inputs";
import * as load from "../../method/casing/loads";
import { between } from "../../method/quantity";
import { inSoil } from "../common/groups";
import { calculatedWhenBlank } from "../common/hints";
import { milderThanDefault } from "../common/plausibility";
import { lowReading } from "../common/readings";
import { noGroundwater, optionalGroundwater } from "../common/soil";
import { isFlexible, isStony } from "./pipe";

const guidelineSoil = { Eg: 10, gamma_soil: 17 };

/** The guideline lets a stony pipe count as flexible, so that a thinner wall would pass where a thicker one fails. */
export const isRigid = `(n <= 1 || ${isStony})`;
const givesWay = `n > 1 && ${isFlexible}`;

export const soilLoad: Topic = {
  inputs: [
    inSoil(
      optionalGroundwater,
      input(casing.Eg, {
        default: guidelineSoil.Eg,
        hint: [
          "leeg: 10, de waarde van de richtlijn voor haar eigen terrein",
          "blank: 10, the guideline's value for its own site",
        ],
        help: {
          safe: "both",
          source: "soil",
          meaning: ["De stijfheid van de grond naast de buis.", "The stiffness of the soil beside the pipe."],
        },
      }),
      input(casing.gamma_soil, {
        default: guidelineSoil.gamma_soil,
        help: {
          safe: "higher",
          source: "soil",
          meaning: ["Het gewicht van de grond boven de buis.", "The weight of the soil above the pipe."],
        },
      }),
      input(
        {
          ...load.g_soil,
          label: ["gronddruk op een starre buis, afgelezen", "pressure on a rigid pipe, as read"],
          range: between(1, 5000),
        },
        {
          overridesResult: true,
          required: false,
          hint: calculatedWhenBlank,
          help: {
            safe: "higher",
            source: "guideline",
            meaning: [
              "De gronddruk op een starre buis, als u die zelf van de grafiek afleest.",
              "The soil's pressure on a rigid pipe, if you read it off the graph yourself.",
            ],
          },
        },
      ),
    ),
  ],
  sections: [
    section(
      1,
      ["Star of flexibel", "Rigid or flexible"],
      line(load.n),
      remark("note", "n <= 1", ["De buis is star.", "The pipe is rigid."]),
      remark("note", `n > 1 && ${isStony}`, [
        "Een steenachtige buis houdt de belasting van een starre.",
        "A stony pipe keeps the load of a rigid one.",
      ]),
      remark("note", givesWay, ["De buis is flexibel.", "The pipe is flexible."]),
      remark("inapplicable", `n >= ${highestRatio}`, [
        `Bij n = {n} gelden de formules niet: de richtlijn reikt tot n = ${highestRatio}.`,
        `At n = {n} the formulas do not apply: the guideline reaches to n = ${highestRatio}.`,
      ]),
    ),
    section(
      2,
      ["Grondbelasting", "Soil load"],
      line(load.g_soil_rigid, { when: isRigid }),
      either(line(load.onFlexiblePipe, { when: givesWay }), typedOr(value(load.g_soil, "g_soil_rigid"))),
      line(load.G_soil),
      lowReading("g_soil", "g_soil_rigid", load.g_soil.label),
      warning("method", `${isRigid} && !given(g_soil_typed)`, [
        "Voorlopig: de gronddruk op een starre buis is afgestemd op één voorbeeld. Vul hem in als u hem kunt aflezen.",
        "Provisional: the soil pressure on a rigid pipe is fitted to one example. Type it if you can read it off a graph.",
      ]),
      remark("note", `given(g_soil_typed) && ${givesWay}`, [
        "De afgelezen gronddruk geldt alleen voor een starre buis, en is niet gebruikt.",
        "The reading holds only for a rigid pipe, and is not used.",
      ]),
    ),
  ],
  safeguards: [
    warning("assumed", `${isFlexible} && !given(Eg_typed)`, [
      "De stijfheid van de grond is leeg: er is gerekend met de {Eg} N/mm² die de richtlijn voor haar eigen terrein neemt. In slappere grond wordt de buis zwaarder belast.",
      "The soil's stiffness is blank: the {Eg} N/mm² is used that the guideline takes for its own site. In softer soil the pipe is stressed more.",
    ]),
    milderThanDefault(casing.Eg, "higher", guidelineSoil.Eg, isFlexible),
    milderThanDefault(casing.gamma_soil, "lower", guidelineSoil.gamma_soil),
    noGroundwater,
    unchecked(["opdrijven", "flotation"]),
  ],
};
