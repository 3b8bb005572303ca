import { check, input, line, section, value } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as beam from "../../method/casing/beam";
import * as casing from "../../method/casing/inputs";
import { inCasing } from "./pipe";

const isContinuous = "jointed == 'nee'";
const hasSupport = `${isContinuous} && rigid_support == 'ja'`;

export const alongThePipe: Topic = {
  inputs: [
    inCasing(
      input(casing.jointed, {
        default: "stony",
        hint: ["leeg: ja als steenachtig", "blank: yes when stony"],
        help: {
          safe: "no",
          source: "design",
          meaning: ["Of de leiding in haar verbindingen kan meebuigen.", "Whether the line can flex in its joints."],
        },
      }),
      input(casing.rigid_support, {
        default: "'nee'",
        applies: isContinuous,
        help: {
          safe: "yes",
          source: "design",
          meaning: [
            "Of de buis ergens op een fundering of paal rust.",
            "Whether the pipe rests on a foundation or a pile somewhere.",
          ],
        },
      }),
    ),
  ],
  sections: [
    section(
      6,
      ["In lengterichting", "Along the pipe"],
      value(beam.k0, String(beam.guidelineBedding), { when: isContinuous, basis: "published" }),
      ...[beam.I_long, beam.lambda, beam.l_min, beam.fieldMoment, beam.V_long, beam.y_long, beam.sigma_long].map(
        (step) => line(step, { when: isContinuous }),
      ),
      line(beam.M_support, { when: hasSupport }),
      line(beam.V_support, { when: hasSupport }),
      line(beam.sigma_long, { as: beam.sigma_support, when: hasSupport, with: { M_long: "M_support" } }),
    ),
  ],
  checks: [
    check("published", "sigma_long", ["spanning in lengterichting", "stress along the pipe"], "sigma_limit", {
      when: isContinuous,
    }),
    check(
      "published",
      "sigma_support",
      ["spanning bij de starre ondersteuning", "stress at the rigid support"],
      "sigma_limit",
      { when: hasSupport },
    ),
  ],
};
