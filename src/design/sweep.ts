import type { Case, Entries } from "../engine/case";
import { type Check, type Input, type Report, scalarInputs } from "../engine/report";
import type { Text } from "../formula/language";
import { refusal } from "../method/fault";
import { attempt, companionsOf, type Trial } from "./trial";

/** The inputs that can be swept: the numbers that the report has once. */
export const sweepable = (report: Report): Input[] =>
  scalarInputs(report).filter(
    ({ quantity, definition }) =>
      quantity.kind === "number" && !definition.fileDefault && definition.help.source !== "product",
  );

export const mostSweepPoints = 101;

/** Evenly spaced values, both ends included. */
export function spaced(from: number, to: number, count: number): number[] {
  if (!Number.isInteger(count) || count < 2 || count > mostSweepPoints) {
    throw refusal([
      `aantal punten: ${count} kan niet; toegestaan: 2 t/m ${mostSweepPoints}`,
      `number of points: ${count} is not possible; allowed: 2 to ${mostSweepPoints}`,
    ]);
  }
  return Array.from({ length: count }, (_, index) =>
    Number((from + ((to - from) * index) / (count - 1)).toPrecision(12)),
  );
}

export function sweep(base: Case, key: string, values: readonly Entries[string][]): { trials: Trial[]; notes: Text[] } {
  const { start, notes } = companionsOf(base, key);
  return { trials: values.map((value) => attempt(start, { [key]: value }, { rigour: "figures" })), notes };
}

/** The checks that have a unity check in any of the trials. */
export const checksMade = (trials: readonly Trial[]): Set<Check> =>
  new Set(
    trials
      .flatMap(({ calculation }) => calculation?.outcomes ?? [])
      .flatMap(({ check, unity }) => (unity === undefined ? [] : [check])),
  );
