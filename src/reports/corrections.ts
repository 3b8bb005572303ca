import type { Text } from "../formula/language";
import { isCohesive } from "../method/pipe/inputs";
import { isBefore } from "../version";

/** A release in which a step began to give another result. It tells an older sheet's age from tampering. */
export interface Correction {
  readonly version: string;
  readonly reports: readonly string[];
  /** The results whose own formula changed, or `check:<key>`. What follows from them needs no entry. */
  readonly keys: readonly string[];
  /** The cases in which it makes a difference, as a formula over the report's keys. */
  readonly when: string;
  readonly why: Text;
}

const version = "0.2.0";

export const corrections: readonly Correction[] = [
  {
    version,
    reports: ["trench", "hdd"],
    keys: ["qv_graph"],
    when: "traffic == 'I'",
    why: ["Verkeersgrafiek I was op diepte tot 28% te laag.", "Traffic graph I was up to 28% too low at depth."],
  },
  {
    version,
    reports: ["trench"],
    keys: ["E100_norm"],
    when: "soil == 'zand'",
    why: [
      "De E-modulus van zand volgt de gronddruk met de macht 0,5, niet 0,8.",
      "The modulus of sand follows the soil pressure to the power 0.5, not 0.8.",
    ],
  },
  {
    version,
    reports: ["trench", "hdd"],
    keys: ["sigma_q_strict", "sigma_q_early_strict", "sigma_q_late_strict", "deflection_strict"],
    when: "soil == 'veen'",
    why: ["De strikte waarden rekenen in veen zonder steundruk.", "In peat the strict values take no side support."],
  },
  {
    version,
    reports: ["hdd"],
    keys: ["G"],
    when: "edition == 2020",
    why: [
      "Normversie 2020 neemt de glijdingsmodulus bij de heersende gronddruk.",
      "The 2020 edition takes the shear modulus at the actual soil pressure.",
    ],
  },
  {
    version,
    reports: ["hdd"],
    keys: ["pf", "Q_cavity", "p_max", "p_lim90"],
    when: isCohesive,
    why: [
      "In klei en veen geldt de laagste van de gedraineerde en de ongedraineerde boorspoeldruk.",
      "In clay and peat the lower of the drained and the undrained mud pressure holds.",
    ],
  },
  {
    version,
    reports: ["hdd"],
    keys: ["p_max", "p_lim90"],
    when: "soil == 'zand' && Rp_max <= R0",
    why: [
      "Een kleine plastische zone in zeer slap zand keurt een locatie niet meer af.",
      "A small plastic zone in very soft sand no longer fails a location.",
    ],
  },
  {
    version,
    reports: ["casing"],
    keys: ["g_soil_rigid", "g_soil"],
    when: "stony == 'ja' && n > 1",
    why: [
      "Een steenachtige buis houdt de grondbelasting van een starre buis.",
      "A stony pipe keeps the soil load of a rigid pipe.",
    ],
  },
  {
    version,
    reports: ["casing"],
    keys: ["check:safety"],
    when: "given(safety) && safety < 1",
    why: ["Een veiligheid onder 1 voldoet nooit.", "A safety below 1 always fails."],
  },
];

export const correctionsSince = (written: string, report: string, key: string): Correction[] =>
  corrections.filter(
    ({ version, reports, keys }) => isBefore(written, version) && reports.includes(report) && keys.includes(key),
  );
