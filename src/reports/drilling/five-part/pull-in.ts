import {
  type ChartDefinition,
  check,
  either,
  line,
  type LineDefinition,
  remark,
  section,
  type Section,
  seriesColours,
  type StageColumn,
  unchecked,
  value,
} from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import { inBoth, say, type Text } from "../../../formula/language";
import { R } from "../../../method/hdd/inputs";
import * as pull from "../../../method/hdd/pull";
import { lambda } from "../../../method/pipe/soil";
import { sigma_b } from "../../../method/pipe/stress";
import { type Quantity, strictVariant, variant } from "../../../method/quantity";
import { quantityOf, type Step } from "../../../method/step";
import { inFactors } from "../common/groups";
import { locations } from "../common/locations";
import { factorInputs, milderFactors, rollerRadius } from "../common/pull-in";
import { inBend } from "../common/service";
import { entryBend, exitBend, inPath } from "./path";

/** The pipe enters at the exit side. */
const stages: Text[] = [
  ["0: begin", "0: start"],
  ["1: na L5", "1: after L5"],
  ["2: na L4", "2: after L4"],
  ["3: na L3", "3: after L3"],
  ["4: na L2", "4: after L2"],
  ["5: ingetrokken", "5: pulled in"],
];
const pulledLengths = ["0", "L5", "L5 + L4", "L5 + L4 + L3", "L_bore - L1", "L_bore"];
const onRollers = [0, 1, 2, 3, 4];
const inHole = [1, 2, 3, 4, 5];

const atStage = (source: Quantity | Step, stage: number): Quantity =>
  variant(quantityOf(source), String(stage), String(stage), [`fase ${stage}`, `stage ${stage}`]);

const column = (heading: Quantity, legend: Step | Text, lines: StageColumn["lines"]): StageColumn => ({
  kind: "stages",
  heading,
  legend,
  lines,
});

/** A step at each stage, with the arguments that differ between them. */
function stepColumn(
  step: Step,
  among: number[],
  bound: (stage: number) => Record<string, string>,
  heading = step.result,
  order = published,
): StageColumn {
  const lines = among.map((stage) =>
    line(step, { as: order.of(atStage(heading, stage)), with: bound(stage), basis: order.basis }),
  );
  return column(order.of(heading), step, lines);
}

interface Bend {
  readonly suffix: "down" | "up";
  readonly radius: string;
  readonly angle: string;
  of(source: Quantity | Step): Quantity;
}

const down: Bend = {
  suffix: "down",
  radius: "R1",
  angle: "alpha1",
  of: (source) => variant(quantityOf(source), "down", "neer", entryBend),
};
const up: Bend = {
  suffix: "up",
  radius: "R2",
  angle: "alpha2",
  of: (source) => variant(quantityOf(source), "up", "op", exitBend),
};

/** The order in which the pipe meets the bends. */
interface Order {
  readonly a: Bend;
  readonly b: Bend;
  readonly suffix: string;
  readonly basis?: "extension";
  of(quantity: Quantity): Quantity;
}

const published: Order = { a: down, b: up, suffix: "", of: (quantity) => quantity };
const strict: Order = {
  a: up,
  b: down,
  suffix: "_strict",
  basis: "extension",
  of: (quantity) => strictVariant(quantity),
};

function bendForces(order: Order): LineDefinition[] {
  const { a, b, suffix, basis } = order;
  const T3b_a = `T3b_${a.suffix}`;
  const carried: Record<string, string> = order === strict ? { T3c_a: `T3c_${a.suffix}${suffix}` } : {};
  const forces = [
    { bend: a, bound: { T1: "T1_2", T2: "T2_2", T3b_a } },
    { bend: b, bound: { T1: "T1_4", T2: "T2_4", T3b_a, T3b_b: `T3b_${b.suffix}`, ...carried } },
  ];
  return forces.flatMap(({ bend, bound }) => [
    line(pull.Tbend, { as: order.of(bend.of(pull.Tbend)), with: bound, basis }),
    line(pull.bendFriction, {
      as: order.of(bend.of(pull.bendFriction)),
      with: { Tbend: `Tbend_${bend.suffix}${suffix}`, angle: bend.angle },
      basis,
    }),
  ]);
}

function totals(order: Order): [force: StageColumn, tension: StageColumn, total: StageColumn] {
  const { a, b, suffix } = order;
  const passed = (bend: Bend, place: string): Record<string, string> => ({
    [`T3b_${place}`]: `T3b_${bend.suffix}`,
    [`T3c_${place}`]: `T3c_${bend.suffix}${suffix}`,
  });
  const forces = (stage: number): Record<string, string> => ({
    T1: stage === 5 ? "0" : `T1_${stage}`,
    T2: `T2_${stage}`,
    ...(stage >= 2 && passed(a, "a")),
    ...(stage >= 4 && passed(b, "b")),
  });
  const stresses = (stage: number): Record<string, string> => ({
    sigma_t: `sigma_t_${stage}${suffix}`,
    sigma_b: stage === 2 ? `sigma_b_${a.suffix}` : stage === 4 ? `sigma_b_${b.suffix}` : "none",
  });
  return [
    stepColumn(pull.Ttot, inHole, forces, undefined, order),
    stepColumn(pull.sigma_t, inHole, (stage) => ({ T: `Ttot_${stage}${suffix}` }), undefined, order),
    stepColumn(pull.sigma_a, inHole, stresses, undefined, order),
  ];
}

const rolled = (step: Step): Quantity => variant(step.result, "roller", "rol", ["rollenbaan", "rollers"]);
const pulled = (stage: number): Record<string, string> => ({ L_pulled: `L_pulled_${stage}` });
const lengthLegend = inBoth((language) =>
  pulledLengths
    .join(say(["; ", ", "], language))
    .replace("L_bore - L1", "L − L1")
    .replace("L_bore", "L"),
);
const pulledLine = (stage: number): LineDefinition =>
  value(atStage(pull.L_pulled, stage), pulledLengths[stage] as string, { basis: "published" });

const rollerStress = stepColumn(
  pull.sigma_a,
  onRollers,
  (stage) => ({ sigma_t: `sigma_t_roller_${stage}`, sigma_b: "sigma_b_roller" }),
  rolled(pull.sigma_a),
);
const [publishedTotals, strictTotals] = [totals(published), totals(strict)];

const rollerCheck = check(
  "published",
  "sigma_a_roller",
  ["spanning op de rollenbaan", "stress on the rollers"],
  "sigma_a_allow",
  { value: rollerStress },
);
const pullChecks = [
  check("published", "sigma_a", ["spanning bij het intrekken", "stress during the pull-in"], "sigma_a_allow", {
    value: publishedTotals[2],
  }),
  check(
    "strict",
    "sigma_a_strict",
    ["spanning bij het intrekken, strikt", "stress during the pull-in, strict"],
    "sigma_a_allow",
    { value: strictTotals[2] },
  ),
];

export const greatestPull = `max(T1_0, ${inHole.map((stage) => `Ttot_${stage}, Ttot_${stage}_strict`).join(", ")})`;

const forces = (suffix: string): [string, string][] => [
  ["0", "T1_0 / 1000"],
  ...[1, 2, 3, 4, 5].map((stage): [string, string] => [`L_pulled_${stage}`, `Ttot_${stage}${suffix} / 1000`]),
];

const pullForceChart: ChartDefinition = {
  kind: "chart",
  id: "pull",
  title: ["Trekkracht tijdens het intrekken", "Pull force along the pull-in"],
  xTitle: ["ingetrokken lengte [m]", "length pulled in [m]"],
  yTitle: ["trekkracht [kN]", "pull force [kN]"],
  series: [
    {
      name: ["gepubliceerde volgorde", "published order"],
      look: "both",
      colour: seriesColours.blue,
      points: forces(""),
    },
    {
      name: ["strikte volgorde", "strict order"],
      look: "dashed",
      colour: seriesColours.red,
      points: forces("_strict"),
    },
  ],
};

const bendMoments = (bend: Bend): LineDefinition[] => [
  value(bend.of(pull.T3b), `largest(in_${bend.suffix} == 1 ? T3b : none)`, { basis: "published" }),
  line(pull.momentInBend, { as: bend.of(pull.momentInBend), with: { R: bend.radius } }),
  line(pull.bendingStress, { as: bend.of(pull.bendingStress), with: { Mb: `Mb_${bend.suffix}` } }),
];

const pullInSections: Section[] = [
  section(
    4,
    ["Bovengronds", "Above ground"],
    line(pull.momentOnRollers),
    line(pull.bendingStress, { as: rolled(pull.bendingStress), with: { Mb: "Mb_roller" } }),
    line(pull.sigma_a_allow),
    {
      kind: "stageTable",
      id: "rollers",
      title: ["Op de rollenbaan", "On the rollers"],
      stages: stages.slice(0, 5),
      columns: [
        column(pull.L_pulled, lengthLegend, onRollers.map(pulledLine)),
        stepColumn(pull.T1, onRollers, pulled),
        stepColumn(pull.sigma_t, onRollers, (stage) => ({ T: `T1_${stage}` }), rolled(pull.sigma_t)),
        rollerStress,
        rollerCheck,
      ],
    },
  ),
  section(
    5,
    ["Intrekken", "Pull-in"],
    {
      kind: "stageTable",
      id: "friction",
      title: ["Wrijving in de boorgang", "Friction in the borehole"],
      stages: stages.slice(1),
      columns: [
        column(
          pull.L_pulled,
          lengthLegend,
          inHole.map((stage) => (stage === 5 ? pulledLine(stage) : `L_pulled_${stage}`)),
        ),
        stepColumn(pull.T2, inHole, pulled),
      ],
    },
    {
      kind: "rowTable",
      table: locations,
      id: "bends",
      title: ["Grondreactie in de bochten", "Soil reaction in the bends"],
      governs: "T3b",
      columns: [
        "kv_mean",
        either(
          value(R, "min(R1, R2)", { when: "in_down + in_up == 2" }),
          value(R, "R1", { when: "in_down == 1" }),
          value(R, "R2", { when: "in_up == 1" }),
        ),
        ...[lambda, pull.Qr, pull.T3b].map((step) => line(step, { when: inBend })),
      ],
      remarks: [
        remark("note", `given(kv_mean) && !${inBend}`, [
          "recht deel: de beddingconstante wordt niet gebruikt",
          "straight part: the bedding constant is not used",
        ]),
      ],
    },
    ...bendMoments(down),
    ...bendMoments(up),
    remark("note", undefined, [
      "Gepubliceerd is de neergaande bocht de eerste (a) en de opgaande de tweede (b). De leiding komt echter eerst door de opgaande bocht: strikt (index s) is die a, en telt haar T3c mee in b. Bocht a telt vanaf fase 2 en buigt in fase 2, bocht b vanaf en in fase 4.",
      "As published, the entry bend is the first (a) and the exit bend the second (b). But the pipe meets the exit bend first: strictly (subscript s) that is a, and its T3c counts in b. Bend a counts from stage 2 and bends in stage 2, bend b from and in stage 4.",
    ]),
    ...bendForces(published),
    ...bendForces(strict),
    {
      kind: "stageTable",
      id: "pull",
      title: ["Trekkracht en spanning", "Pull force and stress"],
      stages: stages.slice(1),
      columns: [...publishedTotals.flatMap((own, index) => [own, strictTotals[index] as StageColumn]), ...pullChecks],
    },
    pullForceChart,
  ),
];

/** Gives a location its `sigma_b`. */
export const bendingAtLocation = either(
  value(sigma_b, "0", { when: `!${inBend}` }),
  value(sigma_b, "sigma_b_down", { when: "R == R1" }),
  value(sigma_b, "sigma_b_up"),
);

export const pullIn: Topic = {
  inputs: [
    inPath(rollerRadius),
    inFactors(
      ...factorInputs({
        f: { default: undefined, hint: ["bundel: 1,8; één buis: meestal 1,4", "bundle: 1.8; one pipe: usually 1.4"] },
      }),
    ),
  ],
  sections: pullInSections,
  checks: [rollerCheck, ...pullChecks],
  safeguards: [...milderFactors(), unchecked(["de boormachine en de stangen", "the rig and the rods"])],
};
