import {
  type ChartDefinition,
  check,
  type CheckDefinition,
  input,
  type InputDefinition,
  type Item,
  line,
  type LineDefinition,
  printedAs,
  type RowPoints,
  section,
  seriesColours,
  value,
} from "../../../engine/definition";
import { group, type Topic } from "../../../engine/topic";
import { inBoth, say } from "../../../formula/language";
import { D_pilot, eta, flow as pumped, type Phase, phases, pilot, pull, ream } from "../../../method/hdd/bore-inputs";
import { R0 } from "../../../method/hdd/geometry";
import { p_min } from "../../../method/hdd/mud";
import * as flow from "../../../method/hdd/mud-flow";
import { displacement } from "../../../method/hdd/path";
import { type Quantity, strictVariant } from "../../../method/quantity";
import { suspiciouslyHigh, suspiciouslyLow, suspiciouslyZero, typedIn } from "../../common/plausibility";
import { locations } from "../common/locations";
import {
  allowedPressure,
  cavityTable,
  formulaLimits,
  highestPressure,
  type Hole,
  limitPressure,
  mudPressure,
  mudWeight,
  mudYield,
  plasticZone,
  reamedHole,
  restsOnWater,
  thinMud,
} from "../common/mud";
import { acceptableBreakout, atDikeLine } from "./breakout";
import { atScannedEdge, outsideZones } from "./zones";

const viscosity = input(eta, {
  help: {
    safe: "higher",
    source: "contractor",
    meaning: [
      "De stroperigheid van de stromende boorvloeistof. 1 cP is 0,001 Pa·s.",
      "The viscosity of the flowing drilling fluid. 1 cP is 0.001 Pa·s.",
    ],
  },
});

const flowIn = ({ of }: Phase): InputDefinition =>
  input(of(pumped), {
    help: {
      safe: "higher",
      source: "contractor",
      meaning: ["Hoeveel boorvloeistof er per minuut wordt gepompt.", "How much drilling fluid is pumped in a minute."],
    },
  });

const fluidIn = (phase: Phase): InputDefinition[] => [
  flowIn(phase),
  ...[mudWeight, mudYield, viscosity].map(({ quantity, help }) =>
    input(phase.of(quantity), {
      default: quantity.key,
      hint: ["leeg: als bij het intrekken", "blank: as in the pull-back"],
      help,
    }),
  ),
];

const alongBore = (y: string): RowPoints => ({ table: locations, x: "x", y });

const mudWindowChart = ({ key, name }: Phase, allowed: string): ChartDefinition => ({
  kind: "chart",
  id: `mud_${key}`,
  heading: mudPressure,
  title: inBoth((language) => `${say(mudPressure, language)}: ${say(name, language)}`),
  xTitle: ["afstand langs de boring [m]", "distance along the bore [m]"],
  yTitle: ["druk [kPa]", "pressure [kPa]"],
  series: [
    { name: ["toelaatbaar", "allowed"], look: "both", colour: seriesColours.green, points: alongBore(allowed) },
    { name: ["benodigd", "needed"], look: "both", colour: seriesColours.blue, points: alongBore(`p_min_${key}`) },
    {
      name: ["benodigd, strikt", "needed, strict"],
      look: "dashed",
      colour: seriesColours.red,
      points: alongBore(`p_min_${key}_strict`),
    },
  ],
});

type Annulus = readonly [hole: string, inner: string];

/** What the fluid flows through, back to the entry and on to the exit. */
const ways = new Map<Phase, readonly [Annulus, Annulus?]>([
  [pilot, [["D_pilot", "D_rod"]]],
  [
    ream,
    [
      ["D_pilot", "D_rod"],
      ["D_hole", "D_rod"],
    ],
  ],
  [
    pull,
    [
      ["D_hole", "D_rod"],
      ["D_hole", "D_inner"],
    ],
  ],
]);

const pilotHole: Hole = { of: pilot.of, R0: "R0_pilot" };

/** The fluid of the pull-back is the report's own. */
const fluid = (phase: Phase, key: string): string => (phase === pull ? key : `${key}_${phase.key}`);

const allowedIn = (phase: Phase): string => (phase === pilot ? "p_allow_pilot" : "p_allow");

const named = (quantity: Quantity, phase: Phase, isStrict: boolean): Quantity =>
  isStrict ? strictVariant(phase.of(quantity)) : phase.of(quantity);

const directions = [flow.toEntry, flow.toExit];

const gradients = (phase: Phase, isStrict: boolean): LineDefinition[] =>
  (ways.get(phase) as readonly Annulus[]).map(([hole, inner], way) =>
    line(isStrict ? flow.binghamGradient : flow.flowGradient, {
      as: named(directions[way] as Quantity, phase, isStrict),
      with: { hole, inner, flow: `flow_${phase.key}`, eta: fluid(phase, "eta"), tau_y: fluid(phase, "tau_y") },
    }),
  );

function needed(phase: Phase, isStrict: boolean): LineDefinition {
  const [drop_in, drop_out = "none"] = gradients(phase, isStrict).map(({ quantity }) => quantity.key) as [
    string,
    string?,
  ];
  const oneWay = drop_out === "none" && { dh_out: "none", L_bore: "none" };
  return line(flow.pressureNeeded, {
    as: named(p_min.result, phase, isStrict),
    with: { drop_in, drop_out, gamma_mud: fluid(phase, "gamma_mud"), ...oneWay },
    basis: isStrict ? "extension" : undefined,
  });
}

const windowChecks = new Map(
  phases.map((phase) => [
    phase,
    [false, true].map((isStrict): CheckDefinition => {
      const label = inBoth((language) =>
        [["boorspoeldruk", "mud pressure"] as const, phase.name, ...(isStrict ? [["strikt", "strict"] as const] : [])]
          .map((text) => say(text, language))
          .join(", "),
      );
      const made = check(
        isStrict ? "strict" : "published",
        named(p_min.result, phase, isStrict).key,
        label,
        allowedIn(phase),
        { exempt: "in_zone" },
      );
      return isStrict ? acceptableBreakout(made) : made;
    }),
  ]),
);

export const strictMudChecks = [...windowChecks.values()].flat().filter(({ origin }) => origin === "strict");

function phaseItems(phase: Phase): Item[] {
  const margin = `min(${phases.map((each) => `${allowedIn(each)} - p_min_${each.key}_strict`).join(", ")})`;
  return [
    ...(phase === pull ? [line(displacement)] : []),
    ...[false, true].flatMap((isStrict) => gradients(phase, isStrict)),
    {
      kind: "rowTable",
      table: locations,
      id: `mud_${phase.key}`,
      title: inBoth(
        (language) =>
          `${say(["Benodigde en toelaatbare druk", "Pressure needed and allowed"], language)}: ${say(phase.name, language)}`,
      ),
      columns: [
        "in_zone",
        allowedIn(phase),
        needed(phase, false),
        needed(phase, true),
        ...(windowChecks.get(phase) ?? []),
      ],
      remarks: phase === pull ? [restsOnWater(margin, `${outsideZones}!(${atScannedEdge}) && `)] : [],
    },
    mudWindowChart(phase, allowedIn(phase)),
  ];
}

const mudSection = section(
  11,
  ["Boorspoeldrukken", "Mud pressures"],
  line(R0, { as: pilot.of(R0.result), with: { D_hole: "D_pilot" } }),
  cavityTable,
  {
    kind: "rowTable",
    table: locations,
    id: "allowed",
    title: [
      "Toelaatbare druk, in de geruimde gang en in de pilotboring",
      "Pressure allowed, in the reamed hole and in the pilot bore",
    ],
    columns: [
      atDikeLine,
      ...highestPressure(reamedHole),
      ...limitPressure(pilotHole),
      allowedPressure(reamedHole),
      plasticZone(pilotHole),
      ...highestPressure(pilotHole),
      allowedPressure(pilotHole),
      printedAs("value", value(flow.dh_in, "max(depth, 0)", { basis: "published" })),
      printedAs("value", value(flow.dh_out, "max(level_end - axis_level, 0)", { basis: "published" })),
    ],
    remarks: formulaLimits(outsideZones),
  },
  ...phases.flatMap(phaseItems),
);

export const mudImplosion = check(
  "added",
  "implosion_mud",
  ["implosie door boorvloeistof", "implosion by drilling fluid"],
  "po_short_kPa",
  { value: "p_min_pull_strict" },
);

export const drillingFluid: Topic = {
  inputs: [
    group(["Boorvloeistof", "Drilling fluid"])(
      mudWeight,
      mudYield,
      viscosity,
      flowIn(pull),
      ...[pilot, ream].flatMap(fluidIn),
    ),
  ],
  sections: [mudSection],
  checks: [...windowChecks.values()].flat(),
  safeguards: [
    ...phases.flatMap(({ of }) => [suspiciouslyLow(of(pumped), 5, typedIn("m³/min")), suspiciouslyZero(of(pumped))]),
    suspiciouslyHigh(D_pilot, "3.5 * D_rod", ["Is het de maat van de ruimer?", "Is it the size of the reamer?"]),
    ...phases.flatMap((phase) => thinMud(phase === pull ? undefined : phase.of)),
  ],
};
