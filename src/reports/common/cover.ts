import { check, input, type Question, unchecked, warning } from "../../engine/definition";
import type { Group, Topic } from "../../engine/topic";
import * as q from "../../method/pipe/inputs";
import { notChecked } from "./hints";
import { ownLimit } from "./plausibility";

export const coverInput = input(q.cover, {
  help: {
    safe: "both",
    source: "design",
    meaning: [
      "De grond van het maaiveld of de waterbodem tot de bovenkant van de buis.",
      "The soil from the ground or the bed down to the top of the pipe.",
    ],
    drawing: "cover",
  },
});

export const requiredCover = input(q.H_min, {
  required: false,
  hint: notChecked,
  help: {
    safe: "higher",
    source: "authority",
    meaning: ["De dekking die de vergunning ten minste vraagt.", "The cover that the permit asks for at least."],
    drawing: "cover",
  },
});

export const coverCheck = check("added", "H_min", ["dekking", "cover"], "H_min", {
  value: "H",
  when: "given(H_min)",
  atLeast: true,
});

export const uncheckedCover = unchecked(["de vereiste dekking", "the required cover"], "!given(H_min)", "H_min");

/** Our own plausibility limit, where no cover is required. */
const shallowCover = 0.6;

/** For a pipe with one cover. */
export const oneCover = (inGroup: Group): Topic => ({
  inputs: [inGroup(coverInput, requiredCover)],
  checks: [coverCheck],
  safeguards: [
    warning("suspect", `!given(H_min) && H < ${shallowCover}`, [
      `Dekking: {H} m ligt onder {${shallowCover}} m, ${ownLimit[0]}. Vul de vereiste dekking in.`,
      `Cover: {H} m is below {${shallowCover}} m, ${ownLimit[1]}. Type the required cover.`,
    ]),
    uncheckedCover,
  ],
});

export const coverQuestion: Question = {
  key: "H",
  label: ["dekking die voldoet", "cover that passes"],
  wanted: "ranges",
  decimals: 2,
  from: `given(H_min) ? H_min : ${shallowCover}`,
};
