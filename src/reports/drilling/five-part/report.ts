import { sigma_b } from "../../../method/pipe/stress";
import type { Text } from "../../../formula/language";
import * as geometry from "../../../method/hdd/geometry";
import { alpha1, alpha2 } from "../../../method/hdd/inputs";
import { anySign, number, type Quantity } from "../../../method/quantity";
import {
  either,
  line,
  type LineDefinition,
  type Question,
  remark,
  type RemarkDefinition,
  section,
  value,
  warning,
} from "../../../engine/definition";
import { pipeCalls, pressureQuestion, sectionLines, underNen, wallQuestion } from "../../common/pipe";
import { defineReport } from "../../../engine/resolve";
import { groups, rules } from "./inputs";
import { mudImplosion, mudChecks, mudSection } from "./mud";
import { rowWarnings, safeguards } from "./safeguards";
import { pullInChecks, pullInSections } from "./pull-in";
import { deflectionSection, inBend, serviceChecks, serviceSection, totalStressSection } from "../common/service";
import { coverCheck } from "../../common/cover";
import { rowGap, deepestRow, weightSection, ringSection, rollerQuestion, clears } from "../common/common";
import { locations } from "../common/inputs";
import { implosionSection } from "../common/mud";
import { soilTableCalls } from "../../common/soil";

const asGradient = (angle: Quantity): LineDefinition =>
  line(geometry.gradient, {
    as: { ...angle, key: `${angle.key}_pct`, unit: "%", range: anySign },
    with: { angle: angle.key },
  });

const lengthMismatch = (length: string, expected: string): RemarkDefinition =>
  warning("suspect", `abs(${length} - ${expected}) > 0.02 * ${expected}`, [
    `${length} = {${length}} m wijkt meer dan 2% af van straal × hoek = {${expected}} m.`,
    `${length} = {${length}} m is more than 2% off radius × angle = {${expected}} m.`,
  ]);

const level = (key: string, symbol: string, label: Text, formula: string): LineDefinition =>
  value(number(key, symbol, "m", label, anySign), formula, { basis: "extension" });

const depthAt = (key: string, symbol: string, label: Text, x: string): LineDefinition =>
  line(geometry.depth, { as: number(key, symbol, "m", label, anySign), with: { x } });

function belongsToBend(key: string, symbol: string, label: Text, start: string, length: string): LineDefinition {
  const flag = { ...geometry.withinBend.result, key, symbol, label };
  return either(
    line(geometry.withinBend, { as: flag, when: "given(kv_mean)", with: { start, L_bend: length } }),
    value(flag, "0"),
  );
}

const pathSection = section(
  1,
  ["Tracé", "Path"],
  line(geometry.L_bore),
  line(geometry.rise),
  asGradient(alpha1),
  asGradient(alpha2),
  lengthMismatch("L2", "L_bend(R1, alpha1)"),
  lengthMismatch("L4", "L_bend(R2, alpha2)"),
  line(geometry.x_deepest),
  depthAt(
    "depth_max",
    "d_max",
    ["grootste diepte onder de intrede", "greatest depth below the entry"],
    "min(x_deepest, L_bore)",
  ),
  depthAt(
    "depth_end",
    "d_eind",
    ["diepte van het einde onder de intrede", "depth of the end below the entry"],
    "L_bore",
  ),
  {
    kind: "rowTable",
    table: locations,
    id: "path",
    title: ["Ligging van de locaties", "Position of the locations"],
    columns: [
      "x",
      rowGap,
      "H",
      line(geometry.depth),
      level("z_bore", "z_b", ["hoogte van de boring t.o.v. de intrede", "level of the bore above the entry"], "-depth"),
      level("z_ground", "z_mv", ["hoogte van het maaiveld", "ground level"], "z_bore + D / 2 + H"),
      level("z_water", "z_gw", ["hoogte van het grondwater", "groundwater level"], "z_ground - gws"),
      belongsToBend("in_down", "b_neer", ["hoort bij de neergaande bocht", "belongs to the entry bend"], "L1", "L2"),
      belongsToBend("in_up", "b_op", ["hoort bij de opgaande bocht", "belongs to the exit bend"], "rise", "L4"),
      coverCheck,
    ],
    remarks: rowWarnings,
  },
  deepestRow,
);

const bendQuestion = (key: string, length: string, label: Text): Question => ({
  key,
  label,
  wanted: "smallest",
  decimals: 1,
  holds: [length],
  pins: ["locations.depth", "depth_max", "depth_end"],
  note: [
    "Alleen de sterkte van de bocht, bij de diepte en de boorspoeldruk van het huidige tracé. Een andere straal vraagt een nieuw tracé, met nieuwe dekkingen.",
    "The strength of the bend alone, at the depth and the mud pressure of the present path. Another radius needs a new path, with new covers.",
  ],
});

export const hdd = defineReport({
  id: "hdd",
  name: ["Boring in vijf delen", "Drilling in five parts"],
  title: [
    "Sterkteberekening van een gestuurde boring in vijf delen",
    "Strength calculation of a directional drilling in five parts",
  ],
  standing: underNen,
  publication: ["het Sigma-rapport van 2018", "the Sigma report of 2018"],
  groups,
  rules,
  calls: [geometry.bendLength, geometry.depth, ...pipeCalls, ...soilTableCalls],
  safeguards,
  sections: [
    pathSection,
    section(
      2,
      ["Eigenschappen van de leiding", "Properties of the pipe"],
      ...sectionLines,
      remark("note", "edition == 2020", [
        "Voor een boring is normversie 2020 een uitbreiding: het gepubliceerde voorbeeld volgt 2012.",
        "For a drilling the 2020 edition is an extension: the published example follows 2012.",
      ]),
    ),
    weightSection,
    ...pullInSections,
    serviceSection,
    ringSection,
    implosionSection(mudImplosion),
    totalStressSection(
      either(
        value(sigma_b, "0", { when: `!${inBend}` }),
        value(sigma_b, "sigma_b_down", { when: "R == R1" }),
        value(sigma_b, "sigma_b_up"),
      ),
    ),
    deflectionSection,
    mudSection,
  ],
  sizing: {
    questions: [
      wallQuestion,
      pressureQuestion,
      bendQuestion("R1", "L2", ["kleinste straal neergaande bocht", "smallest radius of the entry bend"]),
      bendQuestion("R2", "L4", ["kleinste straal opgaande bocht", "smallest radius of the exit bend"]),
      rollerQuestion,
    ],
    clears,
  },
  listed: ["Ttot_5", "Ttot_5_strict"],
  checks: [...pullInChecks, ...serviceChecks, ...mudChecks, coverCheck],
});
