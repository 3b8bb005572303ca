import {
  check,
  either,
  input,
  line,
  remark,
  type RemarkDefinition,
  section,
  type Section,
  unchecked,
  value,
  warning,
} from "../../engine/definition";
import { conclusion, type Statement, subject } from "../../engine/statement";
import { group, type Topic } from "../../engine/topic";
import { S } from "../../method/pipe/inputs";
import * as trench from "../../method/trench/inputs";
import * as zone from "../../method/trench/safety-zone";
import { milderThanDefault, suspiciouslyHigh } from "./plausibility";
import { isGas, isLiquid } from "./pressure";

// What holds for a pipe at a flood defence, whether it is dug in or drilled. `forGas` says when the gas criterion counts.

export const isAtDike = "flood_defence == 'ja'";

export const theDike: Statement[] = [
  subject(`${isAtDike} && position == 'evenwijdig'`, [
    "Zij ligt langs een waterstaatswerk.",
    "It lies along a flood defence.",
  ]),
  subject(`${isAtDike} && H_work > 0`, [
    "Het waterstaatswerk steekt {H_work} m boven het maaiveld uit.",
    "The flood defence rises {H_work} m above the ground.",
  ]),
  subject(`${isAtDike} && H_work == 0`, [
    "Het waterstaatswerk is verheeld.",
    "The flood defence is level with the land.",
  ]),
];

const usualGasFactor = 11;

export const provisionalGasFactor = (forGas: string): RemarkDefinition =>
  warning("method", `${forGas} && V_gas == ${usualGasFactor}`, [
    "Voorlopig: V = 11 in het gascriterium is afgestemd op één gepubliceerd rapport. Vul de factor V in volgens NEN 3651.",
    "Provisional: V = 11 in the gas criterion is fitted to one published report. Type the factor V as NEN 3651 gives it.",
  ]);

const liesAlongside = `given(safety_zone) && given(distance) && position == 'evenwijdig'`;

const permitNotes = [
  remark("note", `${isAtDike} && position == 'kruisend'`, [
    "De leiding kruist het werk, ligt dus binnen de veiligheidszone en heeft een vergunning nodig.",
    "The pipe crosses the work, so it lies within the safety zone and needs a permit.",
  ]),
  remark("note", `${liesAlongside} && distance <= safety_zone`, [
    "De leiding ligt op {distance} m, binnen de veiligheidszone van {round(safety_zone, 2)} m, en heeft een vergunning nodig.",
    "The pipe lies at {distance} m, within the safety zone of {round(safety_zone, 2)} m, and needs a permit.",
  ]),
  remark("note", `${liesAlongside} && distance > safety_zone`, [
    "De leiding ligt op {distance} m, buiten de veiligheidszone van {round(safety_zone, 2)} m.",
    "The pipe lies at {distance} m, outside the safety zone of {round(safety_zone, 2)} m.",
  ]),
];

/** One of these always stands beside the verdict. */
const permitLines: RemarkDefinition[] = [
  ...permitNotes.map((note) => ({ ...note, effect: "permit" as const })),
  remark("permit", `given(safety_zone) && position == 'evenwijdig' && !given(distance)`, [
    "Binnen {round(safety_zone, 2)} m van de teen is een vergunning nodig. De afstand van de leiding is niet ingevuld.",
    "Within {round(safety_zone, 2)} m of the toe a permit is needed. The pipe's distance is not typed.",
  ]),
  remark("permit", "flood_defence == 'nee'", [
    "Geen waterstaatswerk opgegeven: de veiligheidszone is niet berekend.",
    "No flood defence is given: the safety zone is not calculated.",
  ]),
];

/** `cover` is the key of the cover that counts. */
const safetyZoneSection = (number: number, cover: string): Section =>
  section(
    number,
    ["Veiligheidszone", "Safety zone"],
    line(zone.RB, { when: `${isAtDike} && ${isLiquid}` }),
    line(zone.DK, { when: `${isAtDike} && ${isLiquid}`, with: { H: cover } }),
    line(zone.GB, { when: `${isAtDike} && ${isGas}` }),
    line(zone.stability_zone, { when: isAtDike }),
    either(
      line(zone.disturbance_zone, { when: `${isAtDike} && ${isLiquid}`, with: { crater: "RB" } }),
      line(zone.disturbance_zone, { when: `${isAtDike} && ${isGas}`, with: { crater: "GB" } }),
      value(zone.disturbance_zone, "0", { when: isAtDike }),
    ),
    line(zone.safety_zone, { when: isAtDike }),
    ...permitNotes,
  );

/** PN16, in N/mm². */
const highestUsualClass = 1.6;

/** What to do where the simplified method does not apply. */
function outOfScope(forGas: string): RemarkDefinition[] {
  const isOut = `(${isLiquid} && ${isAtDike} ? H3D5 >= 40 : ${forGas} ? Phi >= 600 : 0 > 1)`;
  const [figure, limit] = [`${isLiquid} ? H3D5 : Phi`, `${isLiquid} ? 40 : 600`];
  return [
    warning("failure", `${isOut} && pd > ${highestUsualClass}`, [
      "Is de ontwerpdruk in bar ingevuld? {pd} N/mm² is {10 * pd} bar; voor {pd} bar vult u {pd / 10} in het blad in.",
      "Was the design pressure typed in bar? {pd} N/mm² is {10 * pd} bar; for {pd} bar, type {pd / 10} in the sheet.",
    ]),
    warning("failure", isOut, [
      `Het criterium is {round(${figure}, 1)}, en moet onder {${limit}} blijven. Kies een lagere druk of een kleinere middellijn, of laat een uitgebreide berekening volgens NEN 3650 maken: die doet dit rapport niet.`,
      `The criterion is {round(${figure}, 1)}, and must stay below {${limit}}. Choose a lower pressure or a smaller diameter, or have a full calculation under NEN 3650 made, which this report does not do.`,
    ]),
    warning("failure", `${isOut} && ${liesAlongside} && distance > safety_zone`, [
      "Het criterium wordt alleen bij een waterstaatswerk getoetst. Vindt de beheerder dat het werk op {distance} m niet meetelt, zet het waterstaatswerk dan op nee.",
      "The criterion is checked at a flood defence only. If its authority agrees that the work does not count at {distance} m, set the flood defence to no.",
    ]),
  ];
}

export const uncheckedDike = unchecked(["de stabiliteit van de dijk", "the stability of the dike"]);

interface AtDike {
  /** What a blank answer to "at a flood defence?" means, if anything. */
  readonly fallback?: string;
  /** The test for whether the work is known to be crossed, where a report can tell. */
  readonly isCrossed?: string;
  readonly forGas: string;
  /** The key of the cover that counts. */
  readonly cover: string;
  /** The section that calculates the criteria. That of the safety zone follows it. */
  readonly scope: Section;
}

export const floodDefence = ({ fallback, isCrossed, forGas, cover, scope }: AtDike): Topic => ({
  inputs: [
    group(["Waterstaatswerk", "Flood defence"])(
      input(trench.flood_defence, {
        default: fallback,
        help: {
          safe: "yes",
          source: "authority",
          meaning: [
            "Of de leiding een dijk, kade of ander waterstaatswerk kruist of er langs ligt.",
            "Whether the pipe crosses a dike, quay or other flood defence, or lies along one.",
          ],
          drawing: "zone",
        },
      }),
      input(trench.H_work, {
        applies: isAtDike,
        hint: ["0 als het verheeld is", "0 where it is level with the land"],
        help: {
          safe: "higher",
          source: "survey",
          meaning: [
            "Hoe hoog het werk boven het maaiveld ernaast uitsteekt, aan de laagste kant.",
            "How high the work rises above the ground beside it, on the lower side.",
          ],
          drawing: "zone",
        },
      }),
      input(trench.position, {
        default: isCrossed ? `${isCrossed} ? 'kruisend' : 'evenwijdig'` : "'evenwijdig'",
        hint: isCrossed
          ? ["leeg: kruisend met een waterkering als kruising", "blank: crossing where a flood defence is marked"]
          : undefined,
        applies: isAtDike,
        help: {
          safe: "fact",
          source: "design",
          meaning: [
            "Of de leiding langs het werk ligt of het kruist.",
            "Whether the pipe lies along the work or crosses it.",
          ],
          drawing: "zone",
        },
      }),
      input(trench.distance, {
        applies: isAtDike,
        required: false,
        help: {
          safe: "lower",
          source: "design",
          meaning: [
            "De horizontale afstand van de leiding tot de voet van het talud.",
            "The horizontal distance from the pipe to the foot of the slope.",
          ],
          drawing: "zone",
        },
      }),
      input(trench.crater_factor, {
        applies: isAtDike,
        default: "position == 'evenwijdig' ? 1 : none",
        hint: [
          "1 als evenwijdig; kruisend: NEN 3651, bijlage A, of neem in het taakvenster 1 aan",
          "1 when parallel; crossing: NEN 3651, annex A, or assume 1 in the task pane",
        ],
        help: {
          safe: "higher",
          source: "norm",
          meaning: [
            "Zet de straal van de erosiekrater om in de lengte van de verstoringszone.",
            "Turns the crater's radius into the length of the disturbed zone.",
          ],
          drawing: "zone",
        },
      }),
      input(trench.V_gas, {
        default: usualGasFactor,
        applies: forGas,
        help: {
          safe: "higher",
          source: "norm",
          meaning: [
            "De factor waarmee de druk in het criterium voor gas telt.",
            "The factor by which the pressure counts in the criterion for gas.",
          ],
        },
      }),
    ),
  ],
  sections: [scope, safetyZoneSection(Number(scope.number) + 1, cover)],
  checks: [
    check("published", "H3D5", ["toepasbaarheid, vloeistof", "scope, liquid"], "40", {
      when: `${isLiquid} && ${isAtDike}`,
      scope: true,
    }),
    check("published", "Phi", ["toepasbaarheid, gas", "scope, gas"], "600", { when: forGas, scope: true }),
  ],
  safeguards: [
    ...permitLines,
    ...outOfScope(forGas),
    warning("suspect", "flood_defence == 'nee' && given(H_work) && H_work > 0", [
      "Er is een hoogte van {H_work} m voor een waterstaatswerk ingevuld, maar er is zonder zo'n werk gerekend. Zet het waterstaatswerk op ja, of maak de hoogte leeg.",
      "A height of {H_work} m is typed for a flood defence, but none is counted. Set the flood defence to yes, or clear the height.",
    ]),
    warning(
      "suspect",
      "flood_defence == 'nee' && !(given(H_work) && H_work > 0) && (given(distance) || given(position) && position == 'kruisend')",
      [
        "Er is een ligging of afstand bij een waterstaatswerk ingevuld, maar er is zonder zo'n werk gerekend. Zet het waterstaatswerk op ja, of maak die leeg.",
        "A position or a distance at a flood defence is typed, but none is counted. Set the flood defence to yes, or clear it.",
      ],
    ),
    milderThanDefault(trench.crater_factor, "lower", 1, isAtDike),
    milderThanDefault(trench.V_gas, "lower", usualGasFactor, forGas),
    suspiciouslyHigh(
      S,
      0.95,
      ["Bij een waterstaatswerk stelt de beheerder hem vast.", "At a flood defence its authority sets it."],
      { when: isAtDike },
    ),
    { ...uncheckedDike, when: isAtDike },
  ],
  statements: [
    conclusion("given(safety_zone) && position == 'kruisend'", [
      "De veiligheidszone reikt tot {round(safety_zone, 2)} m uit de teen van het werk.",
      "The safety zone reaches {round(safety_zone, 2)} m from the toe of the work.",
    ]),
  ],
});
