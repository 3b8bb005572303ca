import type { Guide } from "../../engine/guide";

/** The guideline sets no limits, so they are asked for, and nothing is offered. */
export const guide: Guide = {
  invitation: [
    "Vragen over de buis, de dekking en wat erover rijdt geven een oordeel.",
    "Questions about the pipe, the cover and what drives over it give a verdict.",
  ],
  questions: [
    [{ key: "Di" }, { key: "dn" }],
    [{ key: "stony" }, { key: "E" }],
    [{ key: "H" }, { key: "gws", label: ["grondwaterdiepte", "groundwater depth"] }],
    [{ key: "surface" }],
    [{ key: "vehicle" }],
    [{ key: "rail_class" }],
    [{ key: "P_test" }, { key: "test_setup" }],
    [{ key: "beta" }, { key: "safety_required", isNeeded: true }],
    [
      { key: "sigma_limit", isNeeded: true, when: ({ stony }) => stony === "nee" },
      { key: "deflection_limit", isNeeded: true },
    ],
  ],
  offers: () => ({}),
};
