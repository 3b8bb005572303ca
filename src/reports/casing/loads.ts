import { highestRatio } from "../../method/casing/cross-section";
import * as load from "../../method/casing/loads";
import { axle_count, axle_load, q_axles, q_train, q_wheels, railModel, roadModel } from "../../method/casing/vehicles";
import { lowReading, staleReading } from "../common";
import { type ChartDefinition, either, line, remark, section, seriesColours, typedOr, value } from "../definition";
import { isRail, isRoad } from "./inputs";

const isRigid = "n <= 1";

const sources = [
  { step: q_axles, when: `${isRail} && given(axles)` },
  { step: q_train, when: `${isRail} && given(vehicle)` },
  { step: q_wheels, when: `${isRoad} && given(wheels)` },
];
const usesCatalogue = `${isRail} && !given(axles) && given(vehicle)`;

export const vehicleSteps = sources.map(({ step }) => step);

const q_vehicle = {
  ...q_axles.result,
  key: "q_vehicle",
  label: ["gronddruk onder het voertuig, berekend", "ground pressure under the vehicle, calculated"],
} as const;

/** Ten depths down to twice the cover, or 5 m. Without a vehicle they all fall on the reading. */
const depths = Array.from({ length: 10 }, (_, index) => `min(max(2 * H, 5), 100) * ${index + 1} / 10`);

const pressureAt = (depth: string): string =>
  `${sources.map(({ step, when }) => `${when} ? ${step.result.key}(${depth})`).join(" : ")} : q_surface`;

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
      points: depths.map((depth) => [`given(q_vehicle) ? ${depth} : H`, pressureAt(depth)]),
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
    remark("note", isRigid, ["De buis is star.", "The pipe is rigid."]),
    remark("note", "n > 1", ["De buis is flexibel.", "The pipe is flexible."]),
    remark("inapplicable", `n >= ${highestRatio}`, [
      `Bij n = {n} gelden de formules niet: de richtlijn reikt tot n = ${highestRatio}.`,
      `At n = {n} the formulas do not apply: the guideline reaches to n = ${highestRatio}.`,
    ]),
  ),
  section(
    2,
    ["Grondbelasting", "Soil load"],
    line(load.g_soil_rigid, { when: isRigid }),
    either(line(load.onFlexiblePipe, { when: "n > 1" }), typedOr(value(load.g_soil, "g_soil_rigid"))),
    line(load.G_soil),
    lowReading("g_soil", "g_soil_rigid"),
    remark("warning", `${isRigid} && !given(g_soil_typed)`, [
      "Voorlopig: de gronddruk op een starre buis is gepast op één voorbeeld. Vul g_soil in als u die kunt aflezen.",
      "Provisional: the soil pressure on a rigid pipe is fitted to one example. Type g_soil if you can read it off a graph.",
    ]),
    remark("note", "given(g_soil_typed) && n > 1", [
      "De afgelezen gronddruk geldt alleen voor een starre buis, en is niet gebruikt.",
      "The reading holds only for a rigid pipe, and is not used.",
    ]),
  ),
  section(
    3,
    ["Terreinbelasting", "Surface load"],
    line(axle_count, { when: usesCatalogue }),
    line(axle_load, { when: usesCatalogue }),
    { kind: "line", quantity: q_vehicle, sources: sources.map(({ step, when }) => ({ from: step, when })) },
    remark("note", undefined, railModel),
    remark("note", undefined, roadModel),
    typedOr(value(load.q_surface, "q_vehicle")),
    ...[load.span, load.S_impact, load.Q_surface, load.B].map((step) => line(step)),
    remark("note", "q_surface * S_impact < 20", [
      "De ondergrens van 20 kPa is maatgevend.",
      "The floor of 20 kPa governs.",
    ]),
    staleReading(`(given(q_surface_typed) || given(g_soil_typed) && ${isRigid})`),
    lowReading("q_surface", "q_vehicle"),
    remark("warning", `${usesCatalogue} && !given(q_surface_typed)`, [
      "Voorlopig: de assen van het railvoertuig zijn op 1,5 m van elkaar aangenomen. Vul de werkelijke assen in.",
      "Provisional: the rail vehicle's axles are taken to be 1.5 m apart. Fill in the real axles.",
    ]),
    pressureChart,
  ),
];
