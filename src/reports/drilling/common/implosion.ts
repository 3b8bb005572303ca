import { check, type CheckDefinition, line, section, value } from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import * as mud from "../../../method/hdd/mud";
import { H_water } from "../../../method/pipe/soil";
import { po_long } from "../../../method/pipe/stiffness";
import { variant } from "../../../method/quantity";
import { implosionLines, inKilopascal, vacuumCheck, vacuumLine } from "../../common/vacuum";
import { locations } from "./locations";

const groundwaterImplosion = check(
  "published",
  "implosion",
  ["implosie door grondwater", "implosion by groundwater"],
  "po_long_kPa",
  { value: "u" },
);

/** `byMud` are the checks of a mud pressure against the pipe's short-term resistance. */
export const implosion = (byMud: readonly CheckDefinition[], porePressure = line(mud.u)): Topic => ({
  sections: [
    section(
      8,
      ["Implosie", "Implosion"],
      ...implosionLines,
      inKilopascal(po_long),
      {
        kind: "rowTable",
        table: locations,
        id: "implosion",
        title: [
          "Uitwendige druk; de boorspoeldrukken komen uit hoofdstuk 11",
          "Outside pressure; the mud pressures come from section 11",
        ],
        columns: [
          line(H_water),
          porePressure,
          vacuumLine,
          ...byMud.map((each) => each.value as string),
          groundwaterImplosion,
          ...byMud,
          vacuumCheck,
        ],
      },
      value(variant(mud.u.result, "max", "max", ["grootste", "greatest"]), "largest(u)"),
    ),
  ],
  checks: [groundwaterImplosion, ...byMud],
});
