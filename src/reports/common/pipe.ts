import { input, line, type Question, type RemarkDefinition, section, warning } from "../../engine/definition";
import type { Help } from "../../engine/help";
import type { Topic } from "../../engine/topic";
import { catalogueWall, otherSdrClasses, peDiameters, SDR, wallByRatio } from "../../method/pipe/catalogue";
import * as q from "../../method/pipe/inputs";
import { A, D, Dg, Di, Do, Ib, Iw, re, rg, ri, Wb, Ww } from "../../method/pipe/section";
import { inPipe } from "./groups";
import { suspiciouslyLow, typedIn } from "./plausibility";

const isOtherClass = `given(SDR) && (De > ${Math.max(...peDiameters)} || ${otherSdrClasses.map((each) => `SDR == ${each}`).join(" || ")})`;
const wallOfSdr = `(${isOtherClass} ? De / SDR : given(dn(De, SDR)) ? dn(De, SDR) : De / SDR)`;

export const wallHelp: Help = {
  safe: "lower",
  source: "design",
  meaning: ["De kleinste dikte van de buiswand.", "The least thickness of the pipe's wall."],
};

/** The pipe's size, and its properties as the section with this number. */
export const pipeSize = (number: number, ...notes: RemarkDefinition[]): Topic => ({
  inputs: [
    inPipe(
      input(q.De, {
        suggestions: peDiameters,
        help: {
          safe: "fact",
          source: "design",
          meaning: ["De buitenmaat van de buis, zonder bekleding.", "The pipe's outside size, without coating."],
          drawing: "cover",
        },
      }),
      input(SDR, {
        required: false,
        help: {
          safe: "higher",
          source: "design",
          meaning: [
            "Middellijn gedeeld door wanddikte: een lagere klasse heeft een dikkere wand.",
            "Diameter over wall: a lower class has a thicker wall.",
          ],
        },
      }),
      input(q.dn, {
        default: `${isOtherClass} ? dn_ratio(De, SDR) : dn(De, SDR)`,
        origin: { key: SDR.key, name: ["de SDR-klasse", "the SDR class"] },
        hint: ["leeg: volgt uit middellijn en SDR", "blank: follows from diameter and SDR"],
        help: wallHelp,
      }),
      input(q.coating, {
        default: 0,
        help: {
          safe: "higher",
          source: "design",
          meaning: [
            "De dikte van een laag om de buis, die geen sterkte geeft.",
            "The thickness of a layer around the pipe, which gives no strength.",
          ],
        },
      }),
    ),
  ],
  calls: [catalogueWall, wallByRatio],
  rules: [
    q.wallLeavesBore,
    {
      blames: q.dn,
      violated: `given(SDR) && abs(dn - ${wallOfSdr}) >~ 0.1 * ${wallOfSdr}`,
      message: [
        `{dn} mm wijkt meer dan 10% af van de {round(${wallOfSdr}, 1)} mm van SDR {SDR}; wis de wanddikte of de SDR-klasse`,
        `{dn} mm is more than 10% off the {round(${wallOfSdr}, 1)} mm of SDR {SDR}; clear the wall or the SDR class`,
      ],
    },
  ],
  sections: [
    section(
      number,
      ["Eigenschappen van de leiding", "Properties of the pipe"],
      ...[Di, Dg, Do, D, re, ri, rg, Ib, Wb, A, Iw, Ww].map((step) => line(step)),
      ...notes,
    ),
  ],
  safeguards: [
    suspiciouslyLow(q.coating, 0.1, typedIn("m")),
    warning("assumed", `${isOtherClass} && dn ==~ dn_ratio(De, SDR)`, [
      "SDR {SDR} staat voor {De} mm niet in onze catalogus: de wanddikte van {dn} mm is middellijn gedeeld door SDR, naar boven afgerond op 0,1 mm.",
      "SDR {SDR} is not in our catalogue for {De} mm: the wall of {dn} mm is the diameter over the SDR, rounded up to 0.1 mm.",
    ]),
    warning("suspect", `given(SDR) && dn > 1.02 * ${wallOfSdr} + 0.1`, [
      `Er is gerekend met de ingevulde wand van {dn} mm, die dikker is dan de {round(${wallOfSdr}, 1)} mm van SDR {SDR}. Wis de wanddikte als de SDR-klasse geldt.`,
      `The typed wall of {dn} mm is used, which is thicker than the {round(${wallOfSdr}, 1)} mm of SDR {SDR}. Clear the wall if the SDR class holds.`,
    ]),
  ],
});

export const wallQuestion: Question = {
  key: "dn",
  label: ["dunnste wand uit de PE-catalogus", "thinnest wall of the PE catalogue"],
  wanted: "catalogue",
};
