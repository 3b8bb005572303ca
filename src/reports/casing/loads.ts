import { highestRatio } from "../../method/casing/cross-section";
import * as load from "../../method/casing/loads";
import {
  axle_count,
  axle_load,
  graphs,
  publicRailModel,
  publicRoadModel,
  q_axles,
  q_LM1,
  q_LM71,
  q_train,
  q_wheels,
  railModel,
  roadModel,
} from "../../method/casing/vehicles";
import { Do } from "../../method/pipe/section";
import { qv_graph } from "../../method/pipe/traffic";
import { lowReading, staleReading } from "../common/cover";
import {
  type ChartDefinition,
  either,
  line,
  remark,
  section,
  seriesColours,
  typedOr,
  value,
  warning,
} from "../../engine/definition";
import { lightestGraph, uncomparedReading, provisionalGraph } from "../common/plausibility";
import { isRail, isRoad, isStony, onRoad, usesCatalogue, usesLM71 } from "./inputs";

/** The guideline lets a stony pipe count as flexible, so that a thinner wall would pass where a thicker one fails. */
const isRigid = `(n <= 1 || ${isStony})`;
const isFlexible = "n > 1 && stony == 'nee'";

const sources = [
  { step: q_axles, when: `${isRail} && given(axles)` },
  { step: q_LM71, when: usesLM71 },
  { step: q_train, when: usesCatalogue },
  { step: q_wheels, when: `${isRoad} && given(wheels)` },
  { step: q_LM1, when: onRoad("LM1") },
];
const outside = "Di + 2 * dn";
const byGraph = `(${onRoad(graphs.I)} || ${onRoad(graphs.II)})`;
const graph = `vehicle == '${graphs.I}' ? 'I' : 'II'`;

export const vehicleSteps = [...sources.map(({ step }) => step), qv_graph];

const q_worst = {
  ...q_axles.result,
  key: "q_worst",
  symbol: "q_max",
  label: ["gronddruk in de ongunstigste stand", "ground pressure at the worst position"],
} as const;

const q_vehicle = {
  ...q_axles.result,
  key: "q_vehicle",
  label: ["gronddruk onder het voertuig, berekend", "ground pressure under the vehicle, calculated"],
} as const;

/** Ten depths down to twice the cover, or 5 m. Without a vehicle they all fall on the reading. */
const depths = Array.from({ length: 10 }, (_, index) => `min(max(2 * H, 5), 100) * ${index + 1} / 10`);

const searched = sources.map(({ step, when }) => `${when} ? ${step.result.key}(abscissa)`).join(" : ");
const pressure = `${searched} : ${byGraph} ? qv_graph(${graph}, abscissa, Do) : q_surface`;

const pressureChart: ChartDefinition = {
  kind: "chart",
  id: "pressure",
  title: ["Gronddruk door terreinbelasting, zonder stoot", "Ground pressure from the surface load, without impact"],
  xTitle: ["diepte [m]", "depth [m]"],
  yTitle: ["druk [kPa]", "pressure [kPa]"],
  series: [
    {
      name: ["onder het voertuig, als dat is opgegeven", "under the vehicle, where one is given"],
      look: "line",
      colour: seriesColours.blue,
      points: depths.map((depth) => [`given(q_vehicle) ? ${depth} : H`, pressure]),
    },
    { name: ["gebruikt", "used"], look: "markers", colour: seriesColours.red, points: [["H", "q_surface"]] },
    {
      name: ["ondergrens, met stoot", "floor, with impact"],
      look: "dashed",
      colour: seriesColours.green,
      points: [
        ["0", "20"],
        [depths.at(-1) as string, "20"],
      ],
    },
  ],
};

export const loadSections = [
  section(
    1,
    ["Star of flexibel", "Rigid or flexible"],
    line(load.n),
    remark("note", "n <= 1", ["De buis is star.", "The pipe is rigid."]),
    remark("note", `n > 1 && ${isStony}`, [
      "Een steenachtige buis houdt de belasting van een starre.",
      "A stony pipe keeps the load of a rigid one.",
    ]),
    remark("note", isFlexible, ["De buis is flexibel.", "The pipe is flexible."]),
    remark("inapplicable", `n >= ${highestRatio}`, [
      `Bij n = {n} gelden de formules niet: de richtlijn reikt tot n = ${highestRatio}.`,
      `At n = {n} the formulas do not apply: the guideline reaches to n = ${highestRatio}.`,
    ]),
  ),
  section(
    2,
    ["Grondbelasting", "Soil load"],
    line(load.g_soil_rigid, { when: isRigid }),
    either(line(load.onFlexiblePipe, { when: isFlexible }), typedOr(value(load.g_soil, "g_soil_rigid"))),
    line(load.G_soil),
    lowReading("g_soil", "g_soil_rigid", load.g_soil.label),
    warning("method", `${isRigid} && !given(g_soil_typed)`, [
      "Voorlopig: de gronddruk op een starre buis is afgestemd op één voorbeeld. Vul hem in als u hem kunt aflezen.",
      "Provisional: the soil pressure on a rigid pipe is fitted to one example. Type it if you can read it off a graph.",
    ]),
    remark("note", `given(g_soil_typed) && ${isFlexible}`, [
      "De afgelezen gronddruk geldt alleen voor een starre buis, en is niet gebruikt.",
      "The reading holds only for a rigid pipe, and is not used.",
    ]),
  ),
  section(
    3,
    ["Terreinbelasting", "Surface load"],
    line(axle_count, { when: usesCatalogue }),
    line(axle_load, { when: usesCatalogue }),
    { kind: "line", quantity: q_worst, sources: sources.map(({ step, when }) => ({ from: step, when })) },
    remark("note", undefined, railModel),
    remark("note", undefined, roadModel),
    remark("note", onRoad("LM1"), publicRoadModel),
    remark("note", usesLM71, publicRailModel),
    value({ ...Do.result, label: ["uitwendige middellijn", "outside diameter"] }, outside),
    either(
      line(qv_graph, { when: onRoad(graphs.I), with: { traffic: "'I'" } }),
      line(qv_graph, { when: onRoad(graphs.II), with: { traffic: "'II'" } }),
    ),
    either(
      value(q_vehicle, "q_worst", { when: "given(q_worst)" }),
      value(q_vehicle, "qv_graph", { when: "given(qv_graph)" }),
    ),
    lightestGraph("given(q_surface_typed) && !given(q_vehicle)"),
    typedOr(value(load.q_surface, "q_vehicle")),
    ...[load.span, load.S_impact, load.Q_surface, load.B].map((step) => line(step)),
    remark("note", "q_surface * S_impact < 20", [
      "De ondergrens van 20 kPa is maatgevend.",
      "The floor of 20 kPa governs.",
    ]),
    staleReading(`(given(q_surface_typed) || given(g_soil_typed) && ${isRigid})`),
    lowReading("q_surface", "q_vehicle", load.q_surface.label),
    ...uncomparedReading("q_surface", load.q_surface.label),
    provisionalGraph(`${onRoad(graphs.I)} && !given(q_surface_typed)`),
    warning("method", `${usesCatalogue} && !given(q_surface_typed)`, [
      "Voorlopig: de assen van het railvoertuig zijn op 1,5 m van elkaar aangenomen. Vul de werkelijke assen in.",
      "Provisional: the rail vehicle's axles are taken to be 1.5 m apart. Fill in the real axles.",
    ]),
    pressureChart,
  ),
];
