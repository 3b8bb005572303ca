import * as trench from "../../method/trench/inputs";
import * as zone from "../../method/trench/safety-zone";
import {
  check,
  type CheckDefinition,
  either,
  input,
  type InputDefinition,
  type InputGroup,
  line,
  remark,
  type RemarkDefinition,
  type Section,
  section,
  value,
  warning,
  withDefault,
} from "../../engine/definition";

// What holds for a pipe at a flood defence, whether it is dug in or drilled. `forGas` says when the gas criterion counts.

export const isAtDike = "flood_defence == 'ja'";
export const isLiquid = "medium == 'vloeistof'";
export const isGas = "medium == 'gas'";

export const floodDefenceGroup = (question: InputDefinition, forGas: string): InputGroup => ({
  title: ["Waterstaatswerk", "Flood defence"],
  inputs: [
    question,
    input(trench.H_work, { applies: isAtDike, hint: ["0 als het verheeld is", "0 where it is level with the land"] }),
    withDefault(trench.position, "evenwijdig", isAtDike),
    input(trench.distance, { applies: isAtDike, required: false }),
    input(trench.crater_factor, {
      applies: isAtDike,
      default: "position == 'evenwijdig' ? 1 : none",
      hint: ["1 als evenwijdig; kruisend: NEN 3651, bijlage A", "1 when parallel; crossing: NEN 3651, annex A"],
    }),
    withDefault(trench.V_gas, 11, forGas),
  ],
});

export const provisionalGasFactor = (forGas: string): RemarkDefinition =>
  warning("method", `${forGas} && V_gas == 11`, [
    "Voorlopig: V = 11 in het gascriterium is afgestemd op één gepubliceerd rapport. Vul de factor V in volgens NEN 3651.",
    "Provisional: V = 11 in the gas criterion is fitted to one published report. Type the factor V as NEN 3651 gives it.",
  ]);

export const scopeChecks = (forGas: string): CheckDefinition[] => [
  check("H3D5", ["toepasbaarheid, vloeistof", "scope, liquid"], "40", {
    when: `${isLiquid} && ${isAtDike}`,
    scope: true,
  }),
  check("Phi", ["toepasbaarheid, gas", "scope, gas"], "600", { when: forGas, scope: true }),
];

const liesAlongside = `given(safety_zone) && given(distance) && position == 'evenwijdig'`;

/** `cover` is the key of the cover that counts. */
export const safetyZoneSection = (number: number, cover: string): Section =>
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
    remark("note", `${isAtDike} && position == 'kruisend'`, [
      "De leiding kruist het werk, ligt dus binnen de veiligheidszone en heeft een vergunning nodig.",
      "The pipe crosses the work, so it lies within the safety zone and needs a permit.",
    ]),
    remark("note", `${liesAlongside} && distance <= safety_zone`, [
      "De leiding ligt op {distance} m, binnen de veiligheidszone van {safety_zone} m, en heeft een vergunning nodig.",
      "The pipe lies at {distance} m, within the safety zone of {safety_zone} m, and needs a permit.",
    ]),
    remark("note", `${liesAlongside} && distance > safety_zone`, [
      "De leiding ligt op {distance} m, buiten de veiligheidszone van {safety_zone} m.",
      "The pipe lies at {distance} m, outside the safety zone of {safety_zone} m.",
    ]),
  );

/** What to do where the simplified method does not apply. */
export function outOfScope(forGas: string): RemarkDefinition[] {
  const isOut = `(${isLiquid} && ${isAtDike} ? H3D5 >= 40 : ${forGas} ? Phi >= 600 : 0 > 1)`;
  return [
    warning("failure", `${isOut} && pd >= 1`, [
      "Is de ontwerpdruk in bar ingevuld? {pd} N/mm² is {10 * pd} bar; voor {pd} bar vult u {pd / 10} in.",
      "Was the design pressure typed in bar? {pd} N/mm² is {10 * pd} bar; for {pd} bar, type {pd / 10}.",
    ]),
    warning("failure", isOut, [
      "Kies een lagere druk of een kleinere middellijn, of laat een uitgebreide berekening volgens NEN 3650 maken: die doet dit rapport niet.",
      "Choose a lower pressure or a smaller diameter, or have a full calculation under NEN 3650 made, which this report does not do.",
    ]),
  ];
}
