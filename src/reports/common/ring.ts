import { check, explanation, input, line, type RemarkDefinition, section, type Section } from "../../engine/definition";
import type { Text } from "../../formula/language";
import * as q from "../../method/pipe/inputs";
import { far, Kb, Kb_ind, ky, near, sag } from "../../method/pipe/ring";
import { SN } from "../../method/pipe/stiffness";
import { suspiciouslyHigh } from "./plausibility";

// How the ring is loaded and supported, in a trench and in a borehole.

export const loadAngle = input(q.alpha, {
  help: {
    safe: "lower",
    source: "norm",
    meaning: [
      "De boog bovenop de buis waarover de last aangrijpt.",
      "The arc on top of the pipe over which the load acts.",
    ],
    drawing: "angles",
  },
});

export const beddingAngle = input(q.beta, {
  help: {
    safe: "lower",
    source: "norm",
    meaning: ["De boog onder de buis waarop die rust.", "The arc under the pipe on which it rests."],
    drawing: "angles",
  },
});

export const wideBedding = (when?: string): RemarkDefinition =>
  suspiciouslyHigh(q.beta, 120, ["Zo breed steunt de grond zelden.", "Soil seldom gives so wide a support."], { when });

export const sideSupport = input(q.side_support, {
  default: "'nee'",
  help: {
    safe: "no",
    source: "advice",
    meaning: [
      "Of de grond naast de buis de ring mag steunen.",
      "Whether the soil beside the pipe may support the ring.",
    ],
    drawing: "angles",
  },
});

export const sideSupportAngle = input(q.gamma_side, {
  default: 120,
  help: {
    safe: "lower",
    source: "norm",
    meaning: [
      "De boog opzij waarover de grond de buis steunt.",
      "The arc at the side over which the soil supports the pipe.",
    ],
    drawing: "angles",
  },
});

export const deflectionCoefficient = [line(ky), explanation(sag)];
export const momentCoefficients = [line(Kb), line(Kb_ind), explanation(near), explanation(far)];

export const emptyPipe: Text = ["lege leiding", "empty pipe"];

/** The relief grows as φ falls, so peat would give more of it than sand. */
export const isPeat = "soil == 'veen'";

export const ringStiffnessSection = (number: number): Section =>
  section(number, ["Ringstijfheid", "Ring stiffness"], line(SN));

export const ringStiffnessCheck = check("published", "SN", ["ringstijfheid", "ring stiffness"], "2", { atLeast: true });
