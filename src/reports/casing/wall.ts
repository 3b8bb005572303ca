import { check, either, input, line, section, warning } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as buckling from "../../method/casing/buckling";
import * as wall from "../../method/casing/cross-section";
import * as casing from "../../method/casing/inputs";
import * as q from "../../method/pipe/inputs";
import { notChecked } from "../common/hints";
import { deflectionLimitHelp } from "../common/material";
import { isThatRight, suspiciouslyHigh } from "../common/plausibility";
import { inLimits, isFlexible, isStony } from "./pipe";

const applies = `n < ${wall.highestRatio}`;

export const wallStress: Topic = {
  inputs: [
    inLimits(
      input(casing.sigma_limit, {
        required: false,
        hint: notChecked,
        help: {
          safe: "lower",
          source: "supplier",
          meaning: [
            "De hoogste spanning die het materiaal mag krijgen.",
            "The highest stress that the material may get.",
          ],
        },
      }),
      input(q.deflection_limit, { required: false, applies: isFlexible, hint: notChecked, help: deflectionLimitHelp }),
    ),
  ],
  sections: [
    section(
      5,
      ["Moment, spanning en deflectie", "Moment, stress and deflection"],
      either(
        line(wall.momentInStonyPipe, { when: `${isStony} && ${applies}` }),
        line(wall.moment, { when: `stony == 'nee' && ${applies}` }),
      ),
      line(wall.sigma, { when: applies }),
      line(buckling.sigma_strict, { when: `${isFlexible} && ${applies}` }),
      line(wall.deflection, { when: applies }),
      line(wall.deflection_allow, { when: "given(deflection_limit) && stony == 'nee'" }),
    ),
  ],
  checks: [
    check("published", "sigma", ["spanning in de wand", "stress in the wall"], "sigma_limit", {
      when: "stony == 'nee' || given(sigma_limit) || !given(safety_required)",
    }),
    check("strict", "sigma_strict", ["spanning in de wand, strikt", "stress in the wall, strict"], "sigma_limit", {
      when: isFlexible,
    }),
    check("published", "deflection", ["deflectie", "deflection"], "deflection_allow", { when: "stony == 'nee'" }),
  ],
  safeguards: [
    suspiciouslyHigh(casing.sigma_limit, 500, isThatRight, { when: "given(sigma_limit)" }),
    suspiciouslyHigh(q.deflection_limit, 10, isThatRight, { when: `${isFlexible} && given(deflection_limit)` }),
    warning("method", "stony == 'nee' && n > 21", [
      "Stijfheidsverhouding: boven 21, hier {round(n, 0)}, verlaagt een dunnere wand de spanning. De uitkomst steunt op de stijfheid van de grond en op verdichte aanvulling.",
      "Stiffness ratio: above 21, here {round(n, 0)}, a thinner wall lowers the stress. The result rests on the stiffness of the soil, and on compacted backfill.",
    ]),
    warning("method", "stony == 'nee' && E < 10000", [
      "Elasticiteitsmodulus: {E} N/mm², onder 10000, wijst op kunststof. Daarvoor is het NEN-rapport voor een open sleuf veel strenger.",
      "Modulus of elasticity: {E} N/mm², below 10000, suggests a plastic. For that the NEN report for an open trench is far stricter.",
    ]),
  ],
};
