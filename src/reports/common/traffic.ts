import { explanation, input, line, section, typedOr, value } from "../../engine/definition";
import type { Help } from "../../engine/help";
import { group, type Topic } from "../../engine/topic";
import type { Text } from "../../formula/language";
import * as q from "../../method/pipe/inputs";
import { axle, qv, Qv, qv_graph, wheel, wheelOverhead } from "../../method/pipe/traffic";
import { between } from "../../method/quantity";
import { calculatedWhenBlank } from "./hints";
import {
  coverOfReading,
  lightestGraph,
  lowReading,
  provisionalGraph,
  readOff,
  staleReading,
  uncomparedReading,
} from "./readings";

const loadModels: Readonly<Record<string, Text>> = {
  I: ["grafiek I (Load Model 3)", "graph I (Load Model 3)"],
  II: ["grafiek II (Fatigue Load Model 2, lorry 4)", "graph II (Fatigue Load Model 2, lorry 4)"],
  "1/2 II": [
    "de helft van grafiek II (Fatigue Load Model 2, lorry 4)",
    "half of graph II (Fatigue Load Model 2, lorry 4)",
  ],
  geen: ["geen verkeer", "no traffic"],
};

export const trafficHelp: Help = {
  safe: "heavier",
  source: "authority",
  meaning: [
    "De grafiek van de verkeerslast: I voor zwaar verkeer, II voor overige wegen en bermen, ½ II voor velden.",
    "The graph of the traffic load: I for heavy traffic, II for other roads and verges, ½ II for fields.",
  ],
};

export const trafficInputs = [
  input(q.traffic, {
    required: "!given(qv_typed)",
    hint: [
      "I: zwaar verkeer; II: overige wegen, bermen; 1/2 II: velden",
      "I: heavy traffic; II: other roads, verges; 1/2 II: fields",
    ],
    loadModel: (graph) => loadModels[graph as string] as Text,
    help: trafficHelp,
  }),
  input(
    { ...qv, label: ["verkeersdruk, afgelezen", "traffic pressure, as read"], range: between(0.01, 1000) },
    {
      overridesResult: true,
      required: false,
      hint: calculatedWhenBlank,
      loadModel: readOff,
      help: {
        safe: "higher",
        source: "norm",
        meaning: [
          "De verkeersdruk op de buis, als u die zelf van de grafiek afleest.",
          "The traffic's pressure on the pipe, if you read it off the graph yourself.",
        ],
      },
    },
  ),
  coverOfReading("qv"),
];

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

/** For a pipe under one load, as the section with this number. A drilling has the same per location. */
export const oneTrafficLoad = (number: number): Topic => ({
  inputs: [group(["Verkeer", "Traffic"])(...trafficInputs)],
  sections: [
    section(number, ["Verkeersbelasting", "Traffic load"], ...trafficExplanations, ...trafficLines, ...trafficRemarks),
  ],
  overrules: { traffic: ["qv", "H_read"] },
});
