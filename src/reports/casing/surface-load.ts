import {
  type ChartDefinition,
  either,
  input,
  line,
  remark,
  section,
  seriesColours,
  typedOr,
  value,
  warning,
} from "../../engine/definition";
import { group, type Topic } from "../../engine/topic";
import { inBoth, say } from "../../formula/language";
import { optionLabel } from "../../formula/print-text";
import * as casing from "../../method/casing/inputs";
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
  vehicle,
} from "../../method/casing/vehicles";
import { Do } from "../../method/pipe/section";
import { qv_graph } from "../../method/pipe/traffic";
import { between } from "../../method/quantity";
import { calculatedWhenBlank } from "../common/hints";
import {
  coverOfReading,
  lightestGraph,
  lowReading,
  provisionalGraph,
  readOff,
  staleReading,
  uncomparedReading,
} from "../common/readings";
import { isRigid } from "./soil-load";

export const isRail = "surface == 'spoor'";
export const isRoad = "surface == 'weg'";
const takesVehicle = `(${isRail} && !given(axles) || ${isRoad} && !given(wheels))`;
const isForRoad = `(vehicle == 'LM1' || vehicle == '${graphs.I}' || vehicle == '${graphs.II}')`;
const onRail = `${isRail} && !given(axles) && given(vehicle)`;
const onRoad = (choice: string): string => `${isRoad} && !given(wheels) && vehicle == '${choice}'`;
const usesLM71 = `${onRail} && vehicle == 'LM71'`;
const usesCatalogue = `${onRail} && vehicle != 'LM71' && !${isForRoad}`;

const isUnread = "!given(q_surface_typed)";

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

export const surfaceLoad: Topic = {
  inputs: [
    group(["Terreinbelasting", "Surface load"])(
      input(casing.surface, {
        help: {
          safe: "fact",
          source: "design",
          meaning: [
            "Of er een spoor of een weg boven de buis ligt.",
            "Whether a railway or a road lies above the pipe.",
          ],
        },
      }),
      input(
        { ...load.q_surface, label: ["gronddruk, afgelezen", "ground pressure, as read"], range: between(0.01, 2000) },
        {
          overridesResult: true,
          required: false,
          hint: calculatedWhenBlank,
          loadModel: readOff,
          help: {
            safe: "higher",
            source: "guideline",
            meaning: [
              "De druk van het verkeer op de buis, als u die zelf van de grafiek afleest.",
              "The traffic's pressure on the pipe, if you read it off the graph yourself.",
            ],
          },
        },
      ),
      coverOfReading("q_surface", "g_soil"),
      input(vehicle, {
        applies: takesVehicle,
        required: isUnread,
        hint: ["weg: LM1 of een grafiek; spoor: LM71 of a t/m n", "road: LM1 or a graph; rail: LM71 or a to n"],
        fileMeanings: [{ value: "i", where: ["surface", "weg"], means: graphs.I }],
        loadModel: (choice) =>
          inBoth((language) => `${say(vehicle.label, language)} ${optionLabel(vehicle, choice as string, language)}`),
        help: {
          safe: "heavier",
          source: "authority",
          meaning: ["Het lastmodel dat over de buis rijdt.", "The load model that drives over the pipe."],
        },
      }),
      input(casing.rail_class, {
        applies: usesLM71,
        hint: ["volgens de spoorbeheerder", "as the railway's owner sets it"],
        help: {
          safe: "higher",
          source: "authority",
          meaning: [
            "De factor waarmee de lasten van LM71 op dit spoor worden vermenigvuldigd.",
            "The factor that the loads of LM71 are multiplied by on this line.",
          ],
        },
      }),
      input(casing.double_track, {
        default: "'nee'",
        applies: isRail,
        help: {
          safe: "yes",
          source: "design",
          meaning: ["Of er een tweede spoor naast ligt.", "Whether a second track lies beside it."],
        },
      }),
      input(casing.sleeper_length, {
        default: 2.6,
        applies: isRail,
        help: {
          safe: "lower",
          source: "authority",
          meaning: [
            "De lengte van een dwarsligger, waarover de aslast spreidt.",
            "The length of a sleeper, over which the axle's load spreads.",
          ],
        },
      }),
      input(casing.sleeper_width, {
        default: 0.25,
        applies: isRail,
        help: {
          safe: "lower",
          source: "authority",
          meaning: ["De breedte van een dwarsligger.", "The width of a sleeper."],
        },
      }),
    ),
  ],
  calls: [...sources.map(({ step }) => step), qv_graph],
  rules: [
    {
      blames: vehicle,
      violated: `given(vehicle) && ${isUnread} && ${takesVehicle} && ${isRoad} && !${isForRoad}`,
      message: [
        "{vehicle} rijdt niet op de weg; toegestaan: LM1, grafiek I, grafiek II, of eigen wielen",
        "{vehicle} does not run on a road; allowed: LM1, graph I, graph II, or own wheels",
      ],
    },
    {
      blames: vehicle,
      violated: `${onRail} && ${isUnread} && ${isForRoad}`,
      message: [
        "{vehicle} rijdt niet op het spoor; toegestaan: LM71, a t/m n, of eigen assen",
        "{vehicle} does not run on rails; allowed: LM71, a to n, or own axles",
      ],
    },
  ],
  sections: [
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
  ],
  overrules: { vehicle: ["q_surface", "H_read"], surface: ["q_surface", "H_read"] },
};
