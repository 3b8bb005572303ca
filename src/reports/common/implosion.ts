import type { Text } from "../../formula/language";
import { materialValues } from "../../method/pipe/catalogue";
import * as q from "../../method/pipe/inputs";
import { secondRelease } from "./cover";
import { check, type RemarkDefinition, unchecked, warning } from "../../engine/definition";
import {
  type Milder,
  milderThan,
  milderThanDefault,
  suspiciouslyHigh,
  suspiciouslyLow,
  typedIn,
  uncheckedCover,
} from "./plausibility";

// The safeguards that the open-trench and the drilling reports share.

/** A higher modulus or Poisson's ratio helps against implosion, and a lower one lowers a stress. */
const milderMaterial: Partial<Record<keyof typeof materialValues, Milder>> = {
  MRS: "higher",
  gamma_M: "lower",
  E_short: "either",
  E_long: "higher",
  alpha_g: "lower",
  alpha_sigma: "lower",
  nu: "either",
  deflection_limit: "higher",
};

export function milderThanMaterial(key: keyof typeof materialValues, way: Milder, when?: string): RemarkDefinition {
  const usual = `${key}(material)`;
  const tests = [`given(material) && given(${usual})`, when].filter(Boolean).join(" && ");
  return milderThan(materialValues[key].result, way, usual, ["van het materiaal", "of the material"], tests);
}

export const pipeWarnings: RemarkDefinition[] = [
  ...Object.entries(milderMaterial).map(([key, way]) => milderThanMaterial(key as keyof typeof materialValues, way)),
  milderThanDefault(q.gamma_f, "lower", 1.1),
  suspiciouslyLow(q.coating, 0.1, typedIn("m")),
  suspiciouslyLow(q.p_vacuum, 1.1, typedIn("bar"), { when: "given(p_vacuum)" }),
];

/** For a trench once, and for a drilling per location. */
export const soilWarnings = (usesDryWeight: string, usesModulus?: string): RemarkDefinition[] => [
  suspiciouslyLow(q.gamma_d, 9, typedIn("t/m³"), { when: usesDryWeight }),
  suspiciouslyHigh(q.E100, "(soil == 'veen' ? 5 : 25)", typedIn("kPa"), {
    when: [q.isCohesive, usesModulus].filter(Boolean).join(" && "),
  }),
  warning("assumed", "side_support == 'ja' && soil == 'klei'", [
    "Er is gerekend met horizontale steundruk in klei. De formule geeft slappe grond meer steun dan zand.",
    "Side support is counted in clay. The formula gives soft soil more of it than sand.",
  ]),
];

export const vacuumCheck = check(
  "implosion_vacuum",
  ["implosie door onderdruk", "implosion by vacuum"],
  "po_short_kPa",
  {
    value: "p_inward",
    when: "given(p_vacuum)",
    since: secondRelease,
  },
);

export const fullVacuum = (waterPressure: string): RemarkDefinition =>
  warning("failure", `!given(p_vacuum) && medium == 'vloeistof' && ${waterPressure} + 100 > po_short_kPa`, [
    `Bij volledig vacuüm implodeert de leiding: {round(${waterPressure} + 100, 1)} kPa tegen {round(po_short_kPa, 1)} kPa. Vul de grootste onderdruk in.`,
    `Full vacuum would implode the pipe: {round(${waterPressure} + 100, 1)} kPa against {round(po_short_kPa, 1)} kPa. Type the greatest vacuum.`,
  ]);

const always: Text[] = [
  ["sterkte boven 20 °C", "strength above 20 °C"],
  ["de beproevingsdruk", "the test pressure"],
  ["verbindingen en hulpstukken", "joints and fittings"],
  ["kwel langs de leiding", "seepage along the pipe"],
];

export const uncheckedForPipes = (isAtDike?: string): RemarkDefinition[] => [
  unchecked(["waterslag", "surge"]),
  unchecked(["onderdruk", "vacuum"], "!given(p_vacuum)"),
  uncheckedCover,
  ...always.map((item) => unchecked(item)),
  unchecked(["de stabiliteit van de dijk", "the stability of the dike"], isAtDike),
];
