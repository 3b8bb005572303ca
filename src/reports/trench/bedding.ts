import { input, line, section, value, warning } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import { kv_mean } from "../../method/pipe/inputs";
import { lambda } from "../../method/pipe/soil";
import * as trench from "../../method/trench/inputs";
import * as settlement from "../../method/trench/settlement";
import { beddingInput, beddingLines } from "../common/bedding";
import { inSoil } from "../common/groups";
import { suspiciouslyLow } from "../common/plausibility";

export const calculatesBedding = "!given(kv_mean_typed)";

const kv_default = {
  ...kv_mean,
  key: "kv_default",
  label: ["gemiddelde beddingconstante, als die leeg is", "mean bedding constant, when blank"],
} as const;

export const bedding: Topic = {
  inputs: [
    inSoil(
      input(trench.kv_min, {
        default: `${calculatesBedding} ? kv_mean : none`,
        hint: [
          "leeg: gelijk aan de gemiddelde, als die is berekend",
          "blank: equal to the mean, where that is calculated",
        ],
        help: {
          safe: "both",
          source: "advice",
          meaning: [
            "De druk onder de buis per millimeter zakking, op zijn laagst.",
            "The pressure under the pipe per millimetre that it sinks, at its lowest.",
          ],
        },
      }),
      {
        ...beddingInput,
        default: "kv_default",
        hint: ["leeg: berekend in hoofdstuk 10", "blank: calculated in section 10"],
      },
    ),
  ],
  rules: [
    {
      blames: kv_mean,
      violated: `dn < De / 2 && kv_mean > ${kv_mean.range.max}`,
      message: [
        `de berekende {round(kv_mean, 2)} N/mm³ ligt boven de toegestane ${kv_mean.range.max}; vul een waarde in`,
        `the calculated {round(kv_mean, 2)} N/mm³ is above the allowed ${kv_mean.range.max}; type a value`,
      ],
    },
    {
      blames: trench.kv_min,
      violated: "kv_min > kv_mean",
      message: [
        "{kv_min} N/mm³ mag niet groter zijn dan de gemiddelde, {kv_mean} N/mm³",
        "{kv_min} N/mm³ may not exceed the mean, {kv_mean} N/mm³",
      ],
    },
  ],
  sections: [
    section(
      10,
      ["Stijfheidsverhouding", "Stiffness ratio"],
      ...beddingLines(calculatesBedding),
      value(kv_default, "2 * kv_calc", { when: calculatesBedding, basis: "extension" }),
      line(lambda),
      line(settlement.lambdaL),
      warning("method", "lambdaL < 20", [
        "λL = {lambdaL} ligt onder 20: i, Bz en Cz zijn daar niet bevestigd door gepubliceerde waarden.",
        "λL = {lambdaL} is below 20, where no published values confirm i, Bz and Cz.",
      ]),
    ),
  ],
  safeguards: [
    suspiciouslyLow(trench.kv_min, "round(kv_mean / 10, 6)", [
      "Dat is een tiende van de gemiddelde, en een slappere bedding verlaagt de belasting.",
      "That is a tenth of the mean, and a softer bed lowers the load.",
    ]),
  ],
};
