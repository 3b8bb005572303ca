import {
  input,
  type InputDefinition,
  line,
  type LineDefinition,
  remark,
  type RemarkDefinition,
  warning,
} from "../../engine/definition";
import type { Text } from "../../formula/language";
import * as q from "../../method/pipe/inputs";
import { qv_graph } from "../../method/pipe/traffic";
import { variant } from "../../method/quantity";

// A pressure that the user reads off a graph, in the place of the calculated one.

export const readOff = (): Text => [
  "een afgelezen druk, die voorgaat op de berekende",
  "a pressure that is read off, which overrules the calculated one",
];

/** A pressure that is read off a graph holds for one cover only. */
export const coverOfReading = (...readings: string[]): InputDefinition =>
  input(q.H_read, {
    applies: readings.map((key) => `given(${key}_typed)`).join(" || "),
    fileDefault: { from: "H", alongside: readings },
    help: {
      safe: "fact",
      source: "design",
      meaning: ["De dekking waarvoor u de druk hebt afgelezen.", "The cover for which you have read the pressure."],
      drawing: "cover",
    },
  });

export const staleReading = (isRead: string): RemarkDefinition =>
  remark("incomplete", `${isRead} && H_read !=~ H`, [
    "De afgelezen druk geldt voor een dekking van {H_read} m, maar H is {H} m. Lees opnieuw af of wis de aflezing.",
    "The pressure was read for a cover of {H_read} m, but H is {H} m. Read it again, or clear the reading.",
  ]);

export const lowReading = (key: string, calculated: string, [nl, en]: Text): RemarkDefinition =>
  warning("suspect", `given(${key}_typed) && given(${calculated}) && ${key}_typed < 0.85 * ${calculated}`, [
    `De afgelezen ${nl} van {${key}_typed} kPa ligt meer dan 15% onder de berekende {${calculated}} kPa.`,
    `The ${en} as read, {${key}_typed} kPa, is more than 15% below the calculated {${calculated}} kPa.`,
  ]);

export const provisionalGraph = (when: string): RemarkDefinition =>
  warning("method", when, [
    "Voorlopig: de verkeersdruk van grafiek I is afgestemd op vier gepubliceerde punten. Lees hem af in NEN 3650-1, figuur C.17.",
    "Provisional: the traffic pressure of graph I is fitted to four published points. Read it off NEN 3650-1, figure C.17.",
  ]);

/** The pressure of the lightest graph, for a reading that has nothing else to be compared with. */
export const lightestGraph = (isAlone: string, bound: Record<string, string> = {}): LineDefinition =>
  line(qv_graph, {
    as: variant(
      { ...qv_graph.result, key: "qv", symbol: "q_v", label: ["verkeersdruk", "traffic pressure"] },
      "lightest",
      "½II",
      ["lichtste grafiek", "lightest graph"],
    ),
    when: isAlone,
    with: { traffic: "'1/2 II'", ...bound },
  });

export function uncomparedReading(key: string, [nl, en]: Text): RemarkDefinition[] {
  const lead: Text = [
    `De afgelezen ${nl} van {${key}_typed} kPa is met geen grafiek of voertuig vergeleken`,
    `The ${en} as read, {${key}_typed} kPa, is compared with no graph or vehicle`,
  ];
  return [
    warning("suspect", `given(qv_lightest) && ${key}_typed < qv_lightest / 2`, [
      `${lead[0]}, en ligt onder de helft van de lichtste grafiek: {qv_lightest} kPa.`,
      `${lead[1]}, and is below half of the lightest graph: {qv_lightest} kPa.`,
    ]),
    warning("assumed", `given(qv_lightest) && ${key}_typed >= qv_lightest / 2`, [`${lead[0]}.`, `${lead[1]}.`]),
  ];
}
