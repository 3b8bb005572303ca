import {
  check,
  type CheckDefinition,
  either,
  type InputDefinition,
  line,
  type LineDefinition,
  remark,
  section,
  type Section,
  value,
} from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import type { Text } from "../../../formula/language";
import { R0 } from "../../../method/hdd/geometry";
import * as service from "../../../method/hdd/service";
import { Kh } from "../../../method/pipe/ring";
import { Hd, Hn, K, K0, qn, Qn, Qs, reachesDrySoil } from "../../../method/pipe/soil";
import { deflection, deflection_allow, deflection_pct } from "../../../method/pipe/stiffness";
import * as stress from "../../../method/pipe/stress";
import { strictVariant } from "../../../method/quantity";
import { acceptableWhenEmpty, excessOf } from "../../common/accepted-risk";
import { milderThan } from "../../common/plausibility";
import {
  beddingAngle,
  deflectionCoefficient,
  emptyPipe,
  isPeat,
  loadAngle,
  momentCoefficients,
  ringStiffnessCheck,
  ringStiffnessSection,
  sideSupportAngle,
  wideBedding,
} from "../../common/ring";
import { milderWeightFactor, soilWarnings, weightFactorInput } from "../../common/soil";
import { trafficExplanations, trafficLines, trafficRemarks } from "../../common/traffic";
import { inFactors } from "./groups";
import { locations } from "./locations";

export const inBend = "given(R)";

const wantsArching = "arching == 'ja'";
const hasArching = "given(Qnr)";

const serviceSection = section(
  6,
  ["Gebruiksfase", "Service phase"],
  line(stress.sigma_p),
  value(stress.sigma_y1, "sigma_p"),
  ...[stress.sigma_pl, stress.sigma_allow, stress.sigma_ax].map((step) => line(step)),
  ...deflectionCoefficient,
  line(stress.frr),
  ...momentCoefficients,
  line(Kh),
  line(R0),
  {
    kind: "rowTable",
    table: locations,
    id: "soil",
    title: ["Grondbelasting", "Soil load"],
    governs: "Qs",
    columns: [
      line(Hd),
      line(Hn),
      line(qn, { basis: "published" }),
      ...[service.gamma_eff, Qn, K0, service.B1, service.B1x8].map((step) => line(step)),
      line(service.Qnr, { when: `${wantsArching} && soil == 'zand' && H >= B1x8` }),
      either(value(Qs, "Qnr", { when: hasArching }), value(Qs, "Qn")),
      either(line(service.activeRatio, { when: hasArching }), value(K, "K0")),
    ],
    remarks: [
      ...soilWarnings(reachesDrySoil()),
      remark("note", `${wantsArching} && soil != 'zand'`, [
        "geen reductie: die geldt alleen in zand",
        "no arching: it holds only in sand",
      ]),
      remark("note", `${wantsArching} && soil == 'zand' && H < B1x8`, [
        "geen reductie: H is minder dan {B1x8} m",
        "no arching: H is less than {B1x8} m",
      ]),
    ],
  },
  ...trafficExplanations,
  {
    kind: "rowTable",
    table: locations,
    id: "ring",
    title: ["Verkeersbelasting, moment en spanning", "Traffic load, moment and stress"],
    governs: "sigma_q",
    columns: [
      ...trafficLines,
      line(service.Q_top),
      either(line(stress.relief, { when: "side_support == 'ja'" }), value(stress.relief, "0")),
      line(stress.Mq),
      line(stress.sigma_q),
      line(stress.Mq, {
        as: strictVariant(stress.Mq.result, ["zonder steundruk", "without side support"]),
        when: isPeat,
        with: { relief: "0" },
        basis: "extension",
      }),
      either(
        line(stress.sigma_q, {
          as: strictVariant(stress.sigma_q.result, emptyPipe),
          when: isPeat,
          with: { frr: "1", Mq: "Mq_strict" },
          basis: "extension",
        }),
        line(stress.sigma_q, { with: { frr: "1" }, basis: "extension" }),
      ),
      either(line(service.sigma_qr, { when: inBend }), value(service.sigma_qr, "0")),
    ],
    remarks: trafficRemarks,
  },
);

export const strictHoopCheck = acceptableWhenEmpty(
  check("strict", "sigma_y2_strict", ["omtrekspanning, strikt", "hoop stress, strict"], "sigma_allow"),
  true,
);

/** Between which rows a check fails, by their column `along`, which `measure` names. */
export const stretchOf =
  (along: string, measure: Text) =>
  (failing: CheckDefinition): Text => {
    const [from, to] = ["smallest", "largest"].map(
      (end) => `{round(${end}(${excessOf(failing)} ? locations.${along} : none), 1)}`,
    );
    return [
      `op plaatsen tussen ${measure[0]} ${from} en ${to} m`,
      `at places between ${measure[1]} ${from} and ${to} m`,
    ];
  };

const stressChecks = [
  check("published", "sigma_y2", ["omtrekspanning", "hoop stress"], "sigma_allow"),
  strictHoopCheck,
  check("published", "sigma_x", ["langsspanning", "axial stress"], "sigma_allow"),
];

/** `bending` gives a location its `sigma_b`. */
const totalStressSection = (...bending: LineDefinition[]): Section =>
  section(9, ["Totaal aan spanningen", "Total stresses"], {
    kind: "rowTable",
    table: locations,
    id: "stress",
    title: ["Spanningen in de gebruiksfase", "Stresses in the service phase"],
    columns: [
      line(service.hoopStress),
      line(service.hoopStress, {
        as: strictVariant(stress.sigma_y2, emptyPipe),
        with: { sigma_q: "sigma_q_strict" },
        basis: "extension",
      }),
      ...bending,
      line(stress.axialStress),
      ...stressChecks,
    ],
  });

const deflectionChecks = [
  check("published", "deflection", ["deflectie", "deflection"], "deflection_allow"),
  check("strict", "deflection_strict", ["deflectie, strikt", "deflection, strict"], "deflection_allow"),
];

const strictDeflection = (when: string, bound: Record<string, string>): LineDefinition =>
  line(deflection, { as: strictVariant(deflection.result), when, with: bound, basis: "extension" });

const deflectionSection = section(
  10,
  ["Deflectie", "Deflection"],
  line(deflection_allow),
  remark("note", undefined, [
    "De gepubliceerde formule telt de druk Qr op bij lijnlasten. De strikte waarde maakt er eerst een lijnlast van, en rekent in veen zonder steundruk.",
    "The published formula adds the pressure Qr to line loads. The strict value first makes it a line load, and takes no side support in peat.",
  ]),
  {
    kind: "rowTable",
    table: locations,
    id: "deflection",
    title: ["Deflectie per locatie", "Deflection per location"],
    columns: [
      either(line(deflection, { when: inBend, with: { Qi: "Qr" } }), line(deflection, { with: { Qi: "0" } })),
      line(deflection_pct),
      either(
        strictDeflection(`${isPeat} && ${inBend}`, { Qi: "Qr * Do", K: "0" }),
        strictDeflection(isPeat, { Qi: "0", K: "0" }),
        strictDeflection(inBend, { Qi: "Qr * Do" }),
        value(deflection, "deflection"),
      ),
      ...deflectionChecks,
    ],
  },
);

const forBundle = (bundle: number, single: number, followsPipes: boolean): Partial<InputDefinition> => ({
  default: followsPipes ? `pipes > 1 ? ${bundle} : ${single}` : undefined,
  hint: [`bundel: ${bundle}°; één buis: ${single}°`, `bundle: ${bundle}°; one pipe: ${single}°`],
});

/** `bending` gives a location its `sigma_b`. A report that knows the number of pipes defaults its angles by that. */
export const inService = (bending: readonly LineDefinition[], { knowsPipes }: { knowsPipes: boolean }): Topic => ({
  inputs: [
    inFactors(
      { ...loadAngle, ...forBundle(30, 180, knowsPipes) },
      { ...beddingAngle, ...forBundle(30, 120, knowsPipes) },
      sideSupportAngle,
      weightFactorInput,
    ),
  ],
  sections: [serviceSection, ringStiffnessSection(7), totalStressSection(...bending), deflectionSection],
  checks: [...stressChecks, ...deflectionChecks, ringStiffnessCheck],
  safeguards: [
    milderWeightFactor,
    wideBedding(),
    // A report that does not count its pipes knows a bundle by its overall factor.
    ...[loadAngle, beddingAngle].map(({ quantity }) =>
      milderThan(quantity, "higher", "30", ["van een bundel", "of a bundle"], knowsPipes ? "pipes > 1" : "f >= 1.8"),
    ),
  ],
});
