import {
  check,
  explanation,
  input,
  type InputDefinition,
  type InputGroup,
  line,
  type LineDefinition,
  type Question,
  typedOr,
  value,
  withDefault,
} from "../../engine/definition";
import type { Text } from "../../formula/language";
import { edition } from "../../method/editions";
import { catalogueWall, material, materialValues, peDiameters, SDR } from "../../method/pipe/catalogue";
import * as q from "../../method/pipe/inputs";
import { far, Kb, Kb_ind, ky, near, sag } from "../../method/pipe/ring";
import { A, D, Dg, Di, Do, Ib, Iw, re, rg, ri, Wb, Ww } from "../../method/pipe/section";
import { reachesDrySoil, reachesWetSoil } from "../../method/pipe/soil";
import { h_implosion, p_inward, po_long, po_short, SN } from "../../method/pipe/stiffness";
import { axle, qv, Qv, qv_graph, wheel, wheelOverhead } from "../../method/pipe/traffic";
import { cpt_file } from "../../method/project";
import { between } from "../../method/quantity";
import type { Rule, Step } from "../../method/step";
import { calculatedWhenBlank, coverOfReading, lowReading, notChecked, projectGroup, staleReading } from "./cover";
import { lightestGraph, provisionalGraph, uncomparedReading } from "./plausibility";

// What the open-trench and the drilling report share.

export const underNen: Text = [
  "NEN 3650/3651, thermoplasten. Gereconstrueerd uit gepubliceerde rapporten; niet gecertificeerd door NEN.",
  "NEN 3650/3651, thermoplastics. Reconstructed from published reports; not certified by NEN.",
];

export const generalGroup = (importance: InputDefinition): InputGroup =>
  projectGroup(input(cpt_file, { required: false }), input(edition), importance);

const { gamma_pipe, ...strength } = materialValues;

const fromMaterial = (step: Step): InputDefinition =>
  input(step, {
    default: step,
    origin: { key: material.key, name: ["het materiaal", "the material"] },
    hint: ["leeg: volgt uit het materiaal", "blank: follows from the material"],
  });

export const pipeWeight = fromMaterial(gamma_pipe);

export const materialGroup = (...more: InputDefinition[]): InputGroup => ({
  title: ["Materiaal", "Material"],
  inputs: [input(material, { required: false }), ...Object.values(strength).map(fromMaterial), ...more],
});

export const sizeInputs = [
  input(q.De, { suggestions: peDiameters }),
  input(SDR, { required: false }),
  input(q.dn, {
    default: catalogueWall,
    origin: { key: SDR.key, name: ["de SDR-klasse", "the SDR class"] },
    hint: ["leeg: volgt uit middellijn en SDR", "blank: follows from diameter and SDR"],
  }),
  withDefault(q.coating, 0),
];

export const mediumGroup: InputGroup = {
  title: ["Medium", "Medium"],
  inputs: [
    input(q.medium),
    input(q.pd, {
      isExpected: true,
      default: "medium == 'drukloos' ? 0 : none",
      hint: ["0 als drukloos", "0 when pressureless"],
    }),
    withDefault(q.rho, 1000, "medium == 'vloeistof'"),
    input(q.p_vacuum, { required: false, hint: notChecked }),
    input(q.dT),
  ],
};

/** The weights that a calculation down to `depth` needs. */
export const soilWeightInputs = (depth: string, lowestLevel?: string): InputDefinition[] => [
  input(q.gamma_d, { applies: reachesDrySoil(lowestLevel) }),
  input(q.gamma_n, { applies: reachesWetSoil(depth) }),
];

export const trafficInputs = (): InputDefinition[] => [
  input(q.traffic, {
    required: "!given(qv_typed)",
    hint: [
      "I: zwaar verkeer; II: overige wegen, bermen; 1/2 II: velden",
      "I: heavy traffic; II: other roads, verges; 1/2 II: fields",
    ],
  }),
  input(
    { ...qv, label: ["verkeersdruk, afgelezen", "traffic pressure, as read"], range: between(0.01, 1000) },
    { overridesResult: true, required: false, hint: calculatedWhenBlank },
  ),
  coverOfReading("qv"),
];

/** The steps that the pipe's own formulas call. */
export const pipeCalls = [...Object.values(materialValues), catalogueWall];

const wallOfSdr = "(given(dn(De, SDR)) ? dn(De, SDR) : De / SDR)";

export const pipeRules: Rule[] = [
  q.wallLeavesBore,
  {
    blames: q.dn,
    violated: `given(SDR) && abs(dn - ${wallOfSdr}) >~ 0.1 * ${wallOfSdr}`,
    message: [
      `{dn} mm wijkt meer dan 10% af van de {round(${wallOfSdr}, 1)} mm van SDR {SDR}; wis de wanddikte of de SDR-klasse`,
      `{dn} mm is more than 10% off the {round(${wallOfSdr}, 1)} mm of SDR {SDR}; clear the wall or the SDR class`,
    ],
  },
  {
    blames: q.E_long,
    violated: "E_long > E_short",
    message: [
      "{E_long} N/mm² mag niet groter zijn dan de modulus voor korte duur, {E_short} N/mm²",
      "{E_long} N/mm² may not exceed the short-term modulus, {E_short} N/mm²",
    ],
  },
  {
    blames: q.pd,
    violated: "medium == 'drukloos' && pd > 0",
    message: ["{pd} N/mm² moet 0 zijn voor een drukloze leiding", "{pd} N/mm² must be 0 for a pressureless pipe"],
  },
];

export const sectionLines = [Di, Dg, Do, D, re, ri, rg, Ib, Wb, A, Iw, Ww].map((step) => line(step));

export const deflectionCoefficient = [line(ky), explanation(sag)];
export const momentCoefficients = [line(Kb), line(Kb_ind), explanation(near), explanation(far)];

export const trafficLines = [
  line(qv_graph, { when: "given(traffic)" }),
  lightestGraph("given(qv_typed) && (!given(traffic) || traffic == 'geen')"),
  typedOr(value(qv, "qv_graph")),
  line(Qv),
];
export const trafficExplanations = [wheelOverhead, wheel, axle].map(explanation);

export const trafficRemarks = [
  staleReading("given(qv_typed)"),
  lowReading("qv", "qv_graph", qv.label),
  ...uncomparedReading("qv", qv.label),
  provisionalGraph("!given(qv_typed) && traffic == 'I'"),
];

export const emptyPipe: Text = ["lege leiding", "empty pipe"];

export const ringStiffness = line(SN);

export const inKilopascal = ({ result }: Step): LineDefinition =>
  value({ ...result, key: `${result.key}_kPa`, unit: "kPa", precision: 1 }, `1000 * ${result.key}`);

export const implosionLines = [...[po_short, po_long, h_implosion].map((step) => line(step)), inKilopascal(po_short)];
export const vacuumLine = line(p_inward, { when: "given(p_vacuum)" });

/** The relief grows as φ falls, so peat would give more of it than sand. */
export const isPeat = "soil == 'veen'";

export const pressureCheck = check(
  "sigma_y1",
  ["omtrekspanning door druk", "hoop stress from pressure"],
  "sigma_allow",
);
export const ringStiffnessCheck = check("SN", ["ringstijfheid", "ring stiffness"], "2", { atLeast: true });

export const wallQuestion: Question = {
  key: "dn",
  label: ["dunnste wand uit de PE-catalogus", "thinnest wall of the PE catalogue"],
  wanted: "catalogue",
};

export const pressureQuestion: Question = {
  key: "pd",
  label: ["hoogste ontwerpdruk", "highest design pressure"],
  wanted: "highest",
  decimals: 3,
  when: "medium != 'drukloos'",
};
