import type { Frame } from "../formula/frame";
import { inBoth, say, type Text } from "../formula/language";
import type { Value } from "../formula/tree";
import { faultOn, InputError } from "../method/fault";
import { assumedInputs, type Case } from "./case";
import { type Check, type Input, type Line, type Remark, type Report, rowsOf } from "./report";
import { nameKey, validate } from "./validate";
import { passes, type Status, unityOf, type Verdict } from "./verdict";

/** A check at its governing stage or row. */
export interface Outcome {
  readonly check: Check;
  readonly value?: number;
  readonly limit?: number;
  readonly unity?: number;
  readonly status: Status;
  readonly at?: Text;
}

export interface Calculation {
  readonly report: Report;
  readonly frame: Frame;
  /** The checks that apply. */
  readonly outcomes: readonly Outcome[];
  /** The remarks that apply, each with its row if it has one. */
  readonly remarks: readonly { readonly remark: Remark; readonly row: Value[] }[];
  readonly verdict: Verdict;
  readonly assumed: readonly Input[];
}

const noRow: readonly Value[][] = [[]];

/** Results that keep the value which they have in another calculation, with the same rows. */
export interface Pinned {
  readonly names: readonly string[];
  readonly frame: Frame;
}

/** Calculates a case. Throws an InputError that lists every fault. */
export function calculate(input: Case, pinned?: Pinned): Calculation {
  const { report } = input;
  const { frame, faults } = validate(input);
  if (faults.length) throw new InputError(faults);

  for (const line of report.lines) {
    const { index } = line.slot;
    if (pinned?.names.includes(line.name)) {
      if (!line.table) frame.scalars[index] = pinned.frame.scalars[index];
      else {
        const kept = rowsOf(report, pinned.frame, line.table);
        rowsOf(report, frame, line.table).forEach((row, place) => (row[index] = kept[place]?.[index]));
      }
    } else if (!line.table) frame.scalars[index] = resultOf(line, frame);
    else for (frame.row of rowsOf(report, frame, line.table)) frame.row[index] = resultOf(line, frame);
  }

  const remarks: Calculation["remarks"][number][] = [];
  for (const remark of report.remarks) {
    for (frame.row of remark.table ? rowsOf(report, frame, remark.table) : noRow)
      if (remark.when.run(frame)) remarks.push({ remark, row: frame.row });
  }
  const outcomes = report.resolvedChecks
    .filter(({ when }) => when.run(frame))
    .map((check) => outcomeOf(report, check, frame));
  return { report, frame, outcomes, remarks, verdict: verdictOf(outcomes, remarks), assumed: assumedInputs(input) };
}

function resultOf(line: Line, frame: Frame): Value {
  const result = line.formula.run(frame) as Value;
  if (typeof result !== "number" || Number.isFinite(result)) return result;
  const problem: Text = ["is met deze invoer niet te berekenen", "cannot be calculated from these inputs"];
  throw new InputError([faultOn(line.quantity, (language) => say(problem, language))]);
}

export const rowName = (report: Report, table: string, row: readonly Value[]): string =>
  row[report.variables.get(nameKey, table).slot.index] as string;

function outcomeOf(report: Report, check: Check, frame: Frame): Outcome {
  let worst: Outcome | undefined;
  for (frame.row of check.table ? rowsOf(report, frame, check.table) : noRow) {
    const { row } = frame;
    if (check.exempt && row[check.exempt.slot.index] === 1) continue;
    const limit = check.limit.run(frame) as number | undefined;
    for (const { variable, stage } of check.values) {
      const value = (check.table ? row : frame.scalars)[variable.slot.index] as number | undefined;
      if (value === undefined || limit === undefined) return { check, value, limit, status: "niet getoetst" };
      const unity = unityOf(check.definition, value, limit);
      if (worst && unity <= (worst.unity as number)) continue;
      const at = check.table ? inBoth(() => rowName(report, check.table as string, row)) : stage;
      worst = { check, value, limit, unity, at, status: passes(check.definition, unity) ? "voldoet" : "voldoet niet" };
    }
  }
  return worst ?? { check, status: "niet getoetst" };
}

/** A failed check settles the matter, even where another has no limit. The sheet follows the same order. */
function verdictOf(outcomes: readonly Outcome[], remarks: Calculation["remarks"]): Verdict {
  const has = (effect: string): boolean => remarks.some(({ remark }) => remark.definition.effect === effect);
  const failing = outcomes.filter(({ status }) => status === "voldoet niet");
  if (has("incomplete")) return "onvolledig";
  if (has("inapplicable") || failing.some(({ check }) => check.definition.scope)) return "methode niet van toepassing";
  if (failing.length) return "voldoet niet";
  return outcomes.length && outcomes.every(({ status }) => status === "voldoet") ? "voldoet" : "onvolledig";
}

/** The check with the highest unity check. */
export function governingOutcome({ outcomes }: Calculation): Outcome | undefined {
  let worst: Outcome | undefined;
  for (const outcome of outcomes) if ((outcome.unity ?? -Infinity) > (worst?.unity ?? -Infinity)) worst = outcome;
  return worst;
}
