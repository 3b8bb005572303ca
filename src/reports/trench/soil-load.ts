import { either, input, line, linesWhen, remark, section, typedOr } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import type { Text } from "../../formula/language";
import { soilValues } from "../../method/ground/soil-table";
import { E100_norm, Hd, Hn, K0, nu_soil, qn, Qn } from "../../method/pipe/soil";
import { between } from "../../method/quantity";
import * as trench from "../../method/trench/inputs";
import * as load from "../../method/trench/soil-load";
import { inInstallation, inSoil } from "../common/groups";
import { milderThanDefault, suspiciouslyLow, suspiciouslyZero } from "../common/plausibility";
import { isSand, usesModulus } from "./soil";

const usualSettlingFactor = 0.3;

const lighterThanTable = remark("note", "given(soil_type) && (gamma_d < gamma_d_upper || gamma_n < gamma_n_upper)", [
  "Er is gerekend met minder dan de bovenwaarde uit de grondtabel. Zwaardere grond belast de leiding meer.",
  "Less than the soil table's upper weight is used. Heavier soil loads the pipe more.",
]);

const softerThanTable: Text = [
  "De grondtabel geeft meer, en slappere aanvulling verlaagt de belasting.",
  "The soil table gives more, and softer backfill lowers the load.",
];

export const soilLoad: Topic = {
  calls: [E100_norm],
  inputs: [
    inInstallation(
      input(trench.mu, {
        help: {
          safe: "higher",
          source: "norm",
          meaning: [
            "Hoeveel de aanvulling nog inklinkt, als fractie: 7,5% is 0,075.",
            "How much the backfill still settles, as a fraction: 7.5% is 0.075.",
          ],
          drawing: "settlement",
        },
      }),
      input(trench.fm, {
        default: usualSettlingFactor,
        help: {
          safe: "higher",
          source: "norm",
          meaning: [
            "Bepaalt hoeveel inklinkende grond ten hoogste aan de buis gaat hangen.",
            "Sets how much of the settling soil can hang on the pipe at most.",
          ],
        },
      }),
    ),
    inSoil(
      input(
        { ...load.E1.result, range: between(0.05, 500) },
        {
          overridesResult: true,
          required: false,
          hint: ["leeg: volgt uit E100", "blank: follows from E100"],
          help: {
            safe: "both",
            source: "advice",
            meaning: ["De stijfheid van de aanvulling van de sleuf.", "The stiffness of the trench's backfill."],
          },
        },
      ),
    ),
  ],
  sections: [
    section(
      6,
      ["Neutrale grondbelasting", "Neutral soil load"],
      ...linesWhen("given(soil_type)", soilValues.gamma_d_upper, soilValues.gamma_n_upper),
      lighterThanTable,
      ...[Hd, Hn, qn].map((step) => line(step, { with: { gws: "gws_low" } })),
      line(Qn),
    ),
    section(7, ["Passieve grondbelasting", "Passive soil load"], line(load.qp), line(load.Qp)),
    section(
      8,
      ["Reële grondbelasting", "Real soil load"],
      line(K0),
      line(nu_soil, { when: usesModulus }),
      either(
        line(E100_norm, { when: `!given(E1_typed) && ${isSand}`, basis: "extension" }),
        line(E100_norm, { when: "!given(E1_typed)" }),
      ),
      typedOr(line(load.E1)),
      ...[load.zmax, load.qk, load.Qk_raw, load.Qk].map((step) => line(step)),
      remark("note", "Qk_raw > Qp", [
        "De reële grondbelasting van {Qk_raw} N/mm is begrensd op de passieve, Qp = {Qp} N/mm.",
        "The real soil load of {Qk_raw} N/mm is capped at the passive one, Qp = {Qp} N/mm.",
      ]),
    ),
  ],
  safeguards: [
    suspiciouslyLow(trench.mu, 0.01, [
      "Sigma drukt de fractie af met een %-teken.",
      "Sigma prints the fraction with a % sign.",
    ]),
    suspiciouslyZero(trench.mu),
    suspiciouslyLow(load.E1.result, "round(E100_norm(E100(soil_type)), 2)", softerThanTable, {
      when: "given(E1_typed) && given(soil_type)",
    }),
    milderThanDefault(trench.fm, "lower", usualSettlingFactor),
  ],
};
