import {
  check,
  either,
  input,
  line,
  linesWhen,
  printedAs,
  section,
  unchecked,
  value,
  warning,
} from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import * as aquifer from "../../../method/hdd/aquifer";
import * as hdd from "../../../method/hdd/inputs";
import * as mud from "../../../method/hdd/mud";
import { variant } from "../../../method/quantity";
import { locations } from "../common/locations";
import { flag } from "./geometry";
import { inGround } from "./scan";

/** As for a weak layer, the bore may meet what lies within 0.5 m of its reamed hole. */
const reachesAquifer = "given(head_level) && axis_level - D_hole / 2000 - 0.5 <=~ aquifer_top";
const inSandAboveAquifer = `given(head_level) && !(${reachesAquifer}) && soil == 'zand' && axis_level < level_min + 0.25`;
const outweighsMud = "u > p_column + 10";
const hasHead = "no_head == 0";

/** A location's pore pressure, which water under pressure raises. */
export const porePressureLine = either(line(aquifer.underHead, { when: "given(u_excess)" }), line(mud.u));

const columnCheck = check(
  "added",
  "mud_column",
  ["boorvloeistofkolom tegen spanningswater", "mud column against artesian water"],
  "p_column",
  {
    value: "p_column_needed",
    when: `any(${hasHead})`,
    exempt: "no_head",
  },
);

const worst = (formula: string, decimals: number): string =>
  `{round(largest(${hasHead} ? ${formula} : none) + ${0.5 / 10 ** decimals}, ${decimals})}`;
const weightNeeded = worst("p_column_needed / max(level_drain - locations.axis_level, 0.01)", 1);
const riseNeeded = worst("p_column_needed / gamma_mud_least + locations.axis_level - level_drain", 1);

export const artesianWater = (number: number): Topic => ({
  inputs: [
    inGround(
      input(aquifer.head_level, {
        required: false,
        hint: ["leeg: spanningswater niet getoetst", "blank: artesian water not checked"],
        help: {
          safe: "higher",
          source: "survey",
          meaning: [
            "Tot waar het water uit de diepe zandlaag in een peilbuis stijgt, op zijn hoogst.",
            "How high the water of the deep sand rises in a standpipe, at its highest.",
          ],
        },
      }),
      input(aquifer.aquifer_top, {
        applies: "given(head_level)",
        help: {
          safe: "higher",
          source: "advice",
          meaning: [
            "De hoogte waarop de zandlaag met die stijghoogte begint.",
            "The level at which the sand with that head begins.",
          ],
        },
      }),
    ),
  ],
  sections: [
    {
      ...section(
        number,
        ["Spanningswater", "Artesian water"],
        value(
          variant(hdd.gamma_mud, "least", "kl", ["lichtste van de drie fasen", "lightest of the three phases"]),
          "min(gamma_mud, gamma_mud_pilot, gamma_mud_ream)",
          { basis: "extension" },
        ),
        value(aquifer.level_drain, "min(level_in, level_end)", { basis: "extension" }),
        {
          kind: "rowTable",
          table: locations,
          id: "aquifer",
          title: ["Boorvloeistof in rust, en water onder druk", "Mud at rest, and water under pressure"],
          columns: [
            line(aquifer.p_column, { with: { gamma_mud: "gamma_mud_least" } }),
            line(aquifer.u_head, { when: reachesAquifer }),
            ...linesWhen("given(u_head)", aquifer.u_excess, aquifer.p_column_needed),
            printedAs(
              "never",
              value(
                flag("no_head", "vrij", ["1 zonder spanningswater", "1 without artesian water"]),
                "given(u_head) && u_head > 0 ? 0 : 1",
              ),
            ),
            columnCheck,
          ],
          remarks: [
            warning("suspect", inSandAboveAquifer, [
              "de boring ligt hier in zand, maar boven het opgegeven watervoerende pakket, op {aquifer_top} m NAP. Begint dat pakket hoger?",
              "the bore lies in sand here, but above the aquifer that is given, at {aquifer_top} m NAP. Does that aquifer start higher?",
            ]),
            warning("assumed", `!given(head_level) && ${outweighsMud}`, [
              "de waterdruk van {round(u, 0)} kPa ligt meer dan 10 kPa boven de {round(p_column, 0)} kPa van de boorvloeistof in rust. Vul de stijghoogte in.",
              "the water pressure of {round(u, 0)} kPa is more than 10 kPa above the {round(p_column, 0)} kPa of the mud at rest. Type the head.",
            ]),
            warning("suspect", `given(head_level) && ${outweighsMud} && !(given(u_excess) && u_excess > 0)`, [
              "de waterdruk van {round(u, 0)} kPa ligt meer dan 10 kPa boven de {round(p_column, 0)} kPa van de boorvloeistof in rust, maar alleen de stijghoogte van {head_level} m NAP is getoetst. Staat dit water in verbinding met de boring, vul dan zijn peil als stijghoogte in.",
              "the water pressure of {round(u, 0)} kPa is more than 10 kPa above the {round(p_column, 0)} kPa of the mud at rest, but only the head of {head_level} m NAP is checked. If this water connects with the bore, type its level as the head.",
            ]),
          ],
        },
        unchecked(["spanningswater", "artesian water"], "!given(head_level)", "mud_column"),
        unchecked(
          [
            "spanningswater, want de boring blijft boven het opgegeven pakket",
            "artesian water, since the bore stays above the aquifer that is given",
          ],
          "given(head_level) && !any(given(u_head))",
          "mud_column",
        ),
      ),
      printedWhen: `given(head_level) || any(${outweighsMud})`,
    },
  ],
  checks: [columnCheck],
  safeguards: [
    warning("suspect", "given(head_level) && head_level <= aquifer_top", [
      "De stijghoogte van {head_level} m NAP ligt niet boven de bovenkant van het pakket, en geeft dus geen spanningswater. Is het de hoogte van het filter?",
      "The head of {head_level} m NAP is not above the top of the aquifer, and so gives no artesian water. Is it the level of the filter?",
    ]),
    warning("failure", `any(${hasHead} && p_column_needed > p_column)`, [
      `De boorvloeistof keert het spanningswater niet. Dat vraagt een gewicht van ${weightNeeded} kN/m³, of beide einden ten minste ${riseNeeded} m boven het laagste einde van nu.`,
      `The mud does not hold the artesian water back. That takes a weight of ${weightNeeded} kN/m³, or both ends at least ${riseNeeded} m above the present lower one.`,
    ]),
  ],
});
