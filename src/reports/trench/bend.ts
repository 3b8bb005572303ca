import { either, input, line, type LineDefinition, linesWhen, section, value, warning } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import type { Step } from "../../method/step";
import * as bend from "../../method/trench/bend";
import * as trench from "../../method/trench/inputs";
import { inPipe } from "../common/groups";
import { ownLimit } from "../common/plausibility";

export const hasBend = "given(R_bend)";

const inBendOr = (step: Step, straight: string): LineDefinition =>
  either(line(step, { when: hasBend }), value(step, straight));

const emptyAxialStress = "alpha_sigma * ix * sigma_bx_late + sigma_ax";

export const mouldedBend: Topic = {
  inputs: [
    inPipe(
      input(trench.R_bend, {
        required: false,
        hint: ["leeg: geen bocht", "blank: no bend"],
        help: {
          safe: "lower",
          source: "design",
          meaning: [
            "De straal van een gevormde bocht, op de as van de buis.",
            "The radius of a moulded bend, at the pipe's axis.",
          ],
        },
      }),
      input(trench.t_bend, {
        default: "dn",
        applies: hasBend,
        hint: ["leeg: gelijk aan de wand", "blank: equal to the wall"],
        help: {
          safe: "lower",
          source: "supplier",
          meaning: ["De wanddikte van het bochtstuk.", "The wall thickness of the bend."],
        },
      }),
    ),
  ],
  rules: [
    trench.bendIsWiderThanPipe,
    {
      blames: trench.t_bend,
      violated: "given(R_bend) && t_bend < dn",
      message: [
        "{t_bend} mm moet ten minste dn = {dn} mm zijn; reken een dunnere bocht met haar wand als dn",
        "{t_bend} mm must be at least dn = {dn} mm; for a thinner bend, calculate with its wall as dn",
      ],
    },
    {
      blames: trench.t_bend,
      violated: "given(R_bend) && t_bend > dn && t_bend >= De / 2",
      message: [
        "{t_bend} mm moet kleiner zijn dan De/2 = {De / 2} mm",
        "{t_bend} mm must be less than De/2 = {De / 2} mm",
      ],
    },
  ],
  sections: [
    section(
      19,
      ["Spanningsverhogingsfactoren van de bocht", "Stress intensification factors of the bend"],
      ...linesWhen(hasBend, bend.r_bend, bend.h_bend, bend.k_bend, bend.ix_raw, bend.c2, bend.ixp_raw),
      inBendOr(bend.iy, "0"),
      inBendOr(bend.iyp, "0"),
      inBendOr(bend.ix, "1"),
      inBendOr(bend.axialFactorUnderPressure, "1"),
    ),
  ],
  safeguards: [
    warning("failure", `${emptyAxialStress} > max(sigma_allow, sigma_x_late_strict)`, [
      `De ontwerpdruk verstijft de bocht. Leeg is de langsspanning {round(${emptyAxialStress}, 2)} N/mm², boven de toelaatbare {sigma_allow} N/mm².`,
      `The design pressure stiffens the bend. Empty, the axial stress is {round(${emptyAxialStress}, 2)} N/mm², above the allowable {sigma_allow} N/mm².`,
    ]),
    warning("assumed", `${hasBend} && R_bend > 10 * De`, [
      `Bochtstraal: {R_bend} mm ligt boven 10·De = {10 * De} mm, ${ownLimit[0]}. De buigspanning van een in het veld gebogen buis is niet meegerekend.`,
      `Bend radius: {R_bend} mm is above 10·De = {10 * De} mm, ${ownLimit[1]}. The bending stress of a pipe bent in the field is not included.`,
    ]),
  ],
};
