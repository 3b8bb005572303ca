import {
  type ChartDefinition,
  check,
  either,
  input,
  line,
  type LineDefinition,
  linesWhen,
  printedAs,
  type Question,
  remark,
  type RowPoints,
  type RowTable,
  section,
  type Section,
  seriesColours,
  value,
} from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import * as bore from "../../../method/hdd/bore-inputs";
import * as pull from "../../../method/hdd/pull";
import * as segment from "../../../method/hdd/segment-pull";
import { beddingConstant } from "../../../method/pipe/bedding";
import { kv_mean } from "../../../method/pipe/inputs";
import { lambda } from "../../../method/pipe/soil";
import { number, positive, type Quantity, strictVariant, variant } from "../../../method/quantity";
import type { Step } from "../../../method/step";
import { beddingLines } from "../../common/bedding";
import { inFactors } from "../common/groups";
import { locations } from "../common/locations";
import { factorInputs, milderFactors, rollerRadius } from "../common/pull-in";
import { inBend } from "../common/service";
import { inEquipment } from "./equipment";
import { segments, touchedByRows } from "./geometry";

const usual = { f: "(pipes > 1 ? 1.8 : 1.4)", f1: "(rollers == 'ja' ? 0.1 : 0.3)" };

const rolled = ({ result }: Step): Quantity => variant(result, "roller", "rol", ["rollenbaan", "rollers"]);
const atStart = (quantity: Quantity): Quantity => variant(quantity, "0", "0", ["bij het begin", "at the start"]);
const summed = (quantity: Quantity): Quantity => variant(quantity, "sum", "som", ["som tot hier", "sum so far"]);
const strict = ({ result }: Step): Quantity => strictVariant(result);
const published = { basis: "published" } as const;
const extension = { basis: "extension" } as const;

const rollerCheck = check(
  "published",
  "sigma_a_roller",
  ["spanning bovengronds", "stress above ground"],
  "sigma_a_allow",
  { value: "sigma_a_roller_0" },
);
const stressChecks = [
  check("published", "sigma_a", ["spanning bij het intrekken", "stress during the pull-in"], "sigma_a_allow"),
  check(
    "strict",
    "sigma_a_strict",
    ["spanning bij het intrekken, strikt", "stress during the pull-in, strict"],
    "sigma_a_allow",
  ),
];

const isCalculated = `${inBend} && !given(kv_mean_typed)`;

const beddingTable: RowTable = {
  kind: "rowTable",
  table: locations,
  id: "bends",
  title: ["Bedding en grondreactie in de bochten", "Bedding and soil reaction in the bends"],
  governs: "Qr",
  columns: [
    "R",
    ...beddingLines(isCalculated),
    either(
      value(kv_mean, "kv_calc", { when: isCalculated, basis: beddingConstant.basis }),
      value(kv_mean, "kv_mean_typed", { when: "given(kv_mean_typed)" }),
    ),
    ...linesWhen(inBend, lambda, segment.soilReaction),
  ],
  remarks: [
    remark("note", `given(kv_mean_typed) && !${inBend}`, [
      "recht deel: de beddingconstante wordt niet gebruikt",
      "straight part: the bedding constant is not used",
    ]),
  ],
};

const inBendOrZero = (step: Step, options: Parameters<typeof line>[1] = {}): LineDefinition =>
  either(line(step, { ...options, when: inBend }), value(step, "0"));

export const bendingLines = (): LineDefinition[] => [
  line(pull.momentInBend, { when: inBend }),
  inBendOrZero(pull.bendingStress),
];

const perSegment = (
  id: string,
  title: RowTable["title"],
  columns: RowTable["columns"],
  governs?: string,
): RowTable => ({
  kind: "rowTable",
  table: segments,
  ...{ id, title, columns, governs },
});

const growth = number(
  "growth",
  "g_k",
  "",
  ["toename door de bochten tot hier", "growth by the bends so far"],
  positive,
  3,
);

const segmentTables = [
  perSegment(
    "friction",
    ["Wrijving, als het segment is ingetrokken", "Friction, once the segment is pulled in"],
    [
      printedAs("value", value(pull.L_pulled, "L_bore - x_start", published)),
      line(pull.T1),
      line(pull.T2),
      value(lambda, `largest(given(locations.lambda) ? locations.lambda : 0, ${touchedByRows})`, {
        when: inBend,
        ...published,
      }),
      line(segment.soilReaction, { when: inBend }),
      inBendOrZero(pull.T3b),
      value(summed(pull.T3b.result), "onward(T3b)", published),
      ...bendingLines(),
    ],
  ),
  perSegment(
    "pull",
    ["Trekkracht en spanning", "Pull force and stress"],
    [
      value(pull.Tbend, "T1 + T2 + T3b_sum", { when: inBend, ...published }),
      inBendOrZero(segment.segmentFriction),
      value(summed(pull.bendFriction.result), "onward(T3c)", published),
      line(pull.Ttot, { with: { T3b_a: "T3b_sum", T3c_a: "T3c_sum" } }),
      line(segment.Tchar),
      line(pull.sigma_t, { with: { T: "Ttot" } }),
      line(pull.sigma_a),
      stressChecks[0] as RowTable["columns"][number],
    ],
  ),
  // Each bend's force takes in the T3c of those before it. That recursion is summed in closed form, since a range of
  // "the rows below" would not survive inserting and deleting rows.
  perSegment(
    "strict",
    ["Strikt: de bochtkracht telt mee in de volgende bochten", "Strict: the bend force counts in the next bends"],
    [
      printedAs("never", inBendOrZero(segment.frictionShare, extension)),
      printedAs("never", value(growth, "exp(onward(ln(1 + share)))", extension)),
      printedAs(
        ["de som van de strikte T3c van de bochten", "the sum of the bends' strict T3c"],
        value(strictVariant(summed(pull.bendFriction.result)), "growth * onward(T3c / growth)", extension),
      ),
      printedAs(
        [
          "met de strikte T3c van de eerder gepasseerde bochten erbij",
          "with the strict T3c of the bends passed before added",
        ],
        value(strict(pull.Tbend), "(Tbend + T3c_sum_strict) / (1 + share)", { when: inBend, ...extension }),
      ),
      inBendOrZero(segment.segmentFriction, {
        as: strict(segment.segmentFriction),
        with: { Tbend: "Tbend_strict" },
        ...extension,
      }),
      line(pull.Ttot, { as: strict(pull.Ttot), with: { T3b_a: "T3b_sum", T3c_a: "T3c_sum_strict" }, ...extension }),
      line(segment.Tchar, { as: strict(segment.Tchar), with: { Ttot: "Ttot_strict" }, ...extension }),
      line(pull.sigma_t, { as: strict(pull.sigma_t), with: { T: "Ttot_strict" }, ...extension }),
      line(pull.sigma_a, { as: strict(pull.sigma_a), with: { sigma_t: "sigma_t_strict" }, ...extension }),
      stressChecks[1] as RowTable["columns"][number],
    ],
  ),
];

const pulled = (y: string): RowPoints => ({ table: segments, x: "L_pulled", y });

const pullForceChart: ChartDefinition = {
  kind: "chart",
  id: "pull",
  title: ["Trekkracht tijdens het intrekken", "Pull force along the pull-in"],
  xTitle: ["ingetrokken lengte [m]", "length pulled in [m]"],
  yTitle: ["trekkracht [N]", "pull force [N]"],
  series: [
    { name: ["bij het begin", "at the start"], look: "markers", colour: seriesColours.dark, points: [["0", "T1_0"]] },
    { name: ["gepubliceerd", "published"], look: "both", colour: seriesColours.blue, points: pulled("Ttot") },
    { name: ["strikt", "strict"], look: "dashed", colour: seriesColours.red, points: pulled("Ttot_strict") },
  ],
};

const greatest = (quantity: Quantity): Quantity => variant(quantity, "max", "max", ["grootste", "greatest"]);

const pullInSections: Section[] = [
  section(
    4,
    ["Bovengronds", "Above ground"],
    line(pull.momentOnRollers),
    line(pull.bendingStress, { as: rolled(pull.bendingStress), with: { Mb: "Mb_roller" } }),
    line(pull.T1, { as: atStart(pull.T1.result), with: { L_pulled: "0" } }),
    line(pull.sigma_t, { as: atStart(rolled(pull.sigma_t)), with: { T: "T1_0" } }),
    line(pull.sigma_a, {
      as: atStart(rolled(pull.sigma_a)),
      with: { sigma_t: "sigma_t_roller_0", sigma_b: "sigma_b_roller" },
    }),
    line(pull.sigma_a_allow),
  ),
  section(
    5,
    ["Intrekken", "Pull-in"],
    beddingTable,
    remark("note", undefined, [
      "De leiding gaat er bij de uittrede in, dus de sommen lopen van het laatste segment naar het eerste. Elk bochtsegment geeft zijn eigen T3b: een bocht splitsen verhoogt de trekkracht.",
      "The pipe goes in at the exit, so the sums run from the last segment to the first. Each bend segment adds its own T3b: splitting a bend raises the pull force.",
    ]),
    ...segmentTables,
    value(greatest(pull.Ttot.result), "max(largest(Ttot_strict), T1_0)", extension),
    line(segment.Tchar, { as: greatest(segment.Tchar.result), with: { Ttot: "Ttot_max" } }),
    line(segment.rigNeeded, { with: { Tchar: "Tchar_max" } }),
    value(
      {
        ...segment.rigNeeded.result,
        key: "rig_advised",
        symbol: "F_ruim",
        label: ["ruim gekozen machine: driemaal de kracht", "an ample rig: three times the force"],
      },
      "3 * pipes * Tchar_max / 1000",
      published,
    ),
    pullForceChart,
  ),
];

export const pullIn: Topic = {
  inputs: [
    inEquipment(
      rollerRadius,
      input(bore.rollers, {
        default: "'nee'",
        help: {
          safe: "no",
          source: "contractor",
          meaning: [
            "Of de leiding over rollen naar het gat loopt, of over de grond.",
            "Whether the pipe runs to the hole on rollers, or over the ground.",
          ],
        },
      }),
    ),
    inFactors(
      ...factorInputs({
        f: { default: usual.f, hint: ["bundel: 1,8; één buis: 1,4", "bundle: 1.8; one pipe: 1.4"] },
        f1: { default: usual.f1, hint: ["met rollenbaan 0,1; zonder 0,3", "with rollers 0.1; without 0.3"] },
      }),
    ),
  ],
  sections: pullInSections,
  checks: [rollerCheck, ...stressChecks],
  safeguards: milderFactors(usual),
};

export const ballastQuestion: Question = {
  key: "fill_hole",
  label: ["minste ballast bij het intrekken", "least ballast for the pull-in"],
  wanted: "smallest",
  checks: ["sigma_a", "sigma_a_strict", "rig_force"],
  note: ["De ballast is alleen op het intrekken getoetst.", "The ballast is judged on the pull-in alone."],
};
