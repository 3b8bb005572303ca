import published from "../../../examples/trench-2020-liquid.json";
import type { Guide } from "../../engine/definition";

const offeredKeys = ["edition", "S", "dT", "alpha", "beta", "fv", "fz", "mu", "H_work"] as const;

/** What an engineer knows of a pipe in a trench. The rest is as in the published trench of 2020, which has the heavier values of the two. */
export const guide: Guide = {
  invitation: [
    "Tien vragen over een leiding in open sleuf geven een oordeel.",
    "Ten questions about a pipe in an open trench give a verdict.",
  ],
  questions: [
    [{ key: "medium" }, { key: "pd", unit: { name: "bar", shift: -1 } }],
    [
      { key: "material", isNeeded: true },
      { key: "SDR", isNeeded: true },
    ],
    [{ key: "De", label: ["diameter", "diameter"] }, { key: "H" }],
    [{ key: "soil_type", label: ["grond bij de leiding", "soil at the pipe"], isNeeded: true }],
    [
      { key: "gws", label: ["grondwaterdiepte", "groundwater depth"] },
      { key: "traffic", label: ["verkeer", "traffic"] },
    ],
    [{ key: "flood_defence", label: ["in of bij een dijk", "in or near a dike"], isNeeded: true }],
  ],
  source: [
    "Van een persleiding in klei uit 2020; het zijn geen normwaarden.",
    "Of a pressure main in clay from 2020; they are no norm values.",
  ],
  offers: (answers) =>
    Object.fromEntries(
      offeredKeys
        .filter((key) => key !== "H_work" || answers.flood_defence !== "nee")
        .map((key) => [key, published.input[key]]),
    ),
};
