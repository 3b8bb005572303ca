import { calculate } from "../engine/calculate";
import type { Case, Entries } from "../engine/case";
import { type Report, scalarInputs } from "../engine/report";
import type { Text } from "../formula/language";
import { bore } from "./drilling/any-path/report";
import { hdd } from "./drilling/five-part/report";

/** Makes a case of one report into one of another. */
export interface Conversion {
  readonly from: Report;
  readonly to: Report;
  readonly label: Text;
  /** The inputs that the other report needs, and that this one does not have. */
  readonly asks: readonly string[];
  /** Throws an InputError for a case that cannot be calculated. */
  convert(input: Case, answers: Entries): Case;
}

const rounded = (value: number): number => Number(value.toFixed(6));

function toAnyPath(input: Case, answers: Entries): Case {
  const { values } = calculate(input);
  const used = (key: string): number => values.number(key) as number;
  const shared = scalarInputs(bore).map(({ quantity: { key } }) => [key, input.input[key]]);
  const exitHeight = used("exit_height") ?? Number((-used("depth_end")).toFixed(2));
  const parts: [key: string, radius?: string][] = [["L1"], ["L2", "R1"], ["L3"], ["L4", "R2"], ["L5"]];
  const segments = parts
    .filter(([key]) => used(key) > 0)
    .map(([key, radius]) => ({ name: key, length: rounded(used(key)), Rv: radius && used(radius) }));
  return {
    report: bore,
    input: {
      ...Object.fromEntries(shared),
      // The five-part report takes rollers for granted.
      rollers: "ja",
      ...answers,
      level_out: typeof answers.level_in === "number" ? rounded(answers.level_in + exitHeight) : undefined,
    },
    tables: { ...input.tables, segments },
  };
}

export const conversions: readonly Conversion[] = [
  {
    from: hdd,
    to: bore,
    label: ["Omzetten naar een gestuurde boring met elk tracé", "Convert to a drilling along any path"],
    asks: ["flood_defence", "level_in", "pipes", "D_pilot", "eta", "flow_pilot", "flow_ream", "flow_pull"],
    convert: toAnyPath,
  },
];
