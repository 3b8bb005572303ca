import published from "../../../examples/trench-2020-liquid.json";
import type { Case, Entries } from "../../engine/case";
import { trench } from "./report";

/** What an engineer knows of a pipe in a trench, in pairs that belong together. */
export const askedKeys = [
  ["medium", "pd"],
  ["material", "SDR"],
  ["De", "H"],
  ["soil_type"],
  ["gws", "traffic"],
  ["flood_defence"],
];

const offeredKeys = ["edition", "S", "dT", "alpha", "beta", "fv", "fz", "mu", "H_work"] as const;

/** The rest, as in the published trench of 2020. It lies in clay, and has the heavier values of the two. */
export const offeredValues: Entries = Object.fromEntries(offeredKeys.map((key) => [key, published.input[key]]));

/** A trench from the answers. What is offered and not confirmed stays marked as assumed. */
export function guidedCase(answers: Entries, confirmed: readonly string[] = []): Case {
  const offered = Object.entries(offeredValues).filter(
    ([key]) => answers[key] === undefined && (key !== "H_work" || answers.flood_defence !== "nee"),
  );
  return {
    report: trench,
    input: { ...answers, ...Object.fromEntries(offered) },
    tables: {},
    assumed: Object.fromEntries(offered.filter(([key]) => !confirmed.includes(key))),
  };
}
