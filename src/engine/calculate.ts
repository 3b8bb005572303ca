import { inBoth, say, type Text } from "../formula/language";
import type { Value } from "../formula/tree";
import { faultOn, InputError } from "../method/fault";
import { assumedInputs, type Case } from "./case";
import { digestOf, siteCodeOf } from "./fingerprint";
import { type Check, digestKey, type Input, type Line, type Remark, type Report, siteCodeKey } from "./report";
import { validate } from "./validate";
import type { Values } from "./values";
import type { Variable } from "./variables";
import { isMet, passes, type Status, unityOf, type Verdict } from "./verdict";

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
  readonly values: Values;
  /** The checks that apply. */
  readonly outcomes: readonly Outcome[];
  /** The remarks that apply, each with its place: the report, or a row. */
  readonly remarks: readonly { readonly remark: Remark; readonly place: Values }[];
  readonly verdict: Verdict;
  readonly assumed: readonly Input[];
}

/** Results that keep the value which they have in another calculation, with the same rows. */
export interface Pinned {
  readonly names: readonly string[];
  readonly values: Values;
}

/** Calculates a case. Throws an InputError that lists every fault. */
export function calculate(input: Case, pinned?: Pinned): Calculation {
  const { report } = input;
  const { values, faults } = validate(input);
  if (faults.length) throw new InputError(faults);
  if (report.seal && values.get(report.seal) !== undefined)
    values.set(report.variables.get(digestKey), digestOf(input));
  if (report.seal) values.set(report.variables.get(siteCodeKey), siteCodeOf(input.site));

  for (const line of report.lines) {
    const kept = pinned?.names.includes(line.name) && pinned.values.placesIn(line.table);
    if (kept) values.placesIn(line.table).forEach((place, index) => place.set(line, kept[index]?.of(line)));
    else if (!line.table) requireFinite(line, calculateLine(line, values));
    else for (const row of values.placesIn(line.table)) requireFinite(line, calculateLine(line, row));
  }
  const remarks: Calculation["remarks"][number][] = [];
  for (const remark of report.remarks)
    for (const place of values.placesIn(remark.table)) if (place.holds(remark.when)) remarks.push({ remark, place });
  const outcomes = report.resolvedChecks
    .filter(({ when }) => values.holds(when))
    .map((check) => outcomeOf(check, values));
  return { report, values, outcomes, remarks, verdict: verdictOf(outcomes, remarks), assumed: assumedInputs(input) };
}

/** Works a result out from the values before it, and keeps it among them. */
export function calculateLine(line: Line, place: Values): Value {
  const result = place.run(line.formula);
  place.set(line, result);
  return result;
}

function requireFinite({ quantity }: Line, result: Value): void {
  if (typeof result !== "number" || Number.isFinite(result)) return;
  const problem: Text = ["is met deze invoer niet te berekenen", "cannot be calculated from these inputs"];
  throw new InputError([faultOn(quantity, (language) => say(problem, language))]);
}

export const isExempt = ({ exempt }: Check, row: Values): boolean => exempt !== undefined && row.of(exempt) === 1;

/** A check's unity check in one place, and for a check with stages at one of those. Nothing without both its sides. */
export function unityAt(check: Check, place: Values, stage = 0): number | undefined {
  const value = place.of(check.values[stage]?.variable as Variable);
  const limit = place.run(check.limit);
  return typeof value === "number" && typeof limit === "number" ? unityOf(check.definition, value, limit) : undefined;
}

function outcomeAt(check: Check, place: Values, index: number): Outcome {
  const { variable, stage } = check.values[index] as Check["values"][number];
  const value = place.of(variable) as number | undefined;
  const limit = place.run(check.limit) as number | undefined;
  if (value === undefined || limit === undefined) return { check, value, limit, status: "niet getoetst" };
  const unity = unityOf(check.definition, value, limit);
  const at = check.table ? inBoth(() => place.name as string) : stage;
  return { check, value, limit, unity, at, status: passes(check.definition, unity) ? "voldoet" : "voldoet niet" };
}

/** A check at the worst of its places, or of some of them. */
export function outcomeOf(check: Check, values: Values, places = values.placesIn(check.table)): Outcome {
  let worst: { unity: number; place: Values; stage: number } | undefined;
  for (const place of places) {
    if (isExempt(check, place)) continue;
    for (let stage = 0; stage < check.values.length; stage++) {
      const unity = unityAt(check, place, stage);
      if (unity === undefined) return outcomeAt(check, place, stage);
      if (!worst || !(unity <= worst.unity)) worst = { unity, place, stage };
    }
  }
  if (!worst) return { check, status: "niet getoetst" };
  const outcome = outcomeAt(check, worst.place, worst.stage);
  const { acceptance } = check;
  const isAccepted =
    outcome.status === "voldoet niet" &&
    acceptance &&
    values.of(acceptance.reason) !== undefined &&
    values.holds(acceptance.when);
  return isAccepted ? { ...outcome, status: "aanvaard" } : outcome;
}

/** A failed check settles the matter, even where another has no limit. The sheet follows the same order. */
function verdictOf(outcomes: readonly Outcome[], remarks: Calculation["remarks"]): Verdict {
  const has = (effect: string): boolean => remarks.some(({ remark }) => remark.definition.effect === effect);
  const failing = outcomes.filter(({ status }) => status === "voldoet niet");
  if (has("incomplete")) return "onvolledig";
  if (has("inapplicable") || failing.some(({ check }) => check.definition.scope)) return "methode niet van toepassing";
  if (failing.length) return "voldoet niet";
  return outcomes.length && outcomes.every(({ status }) => isMet(status)) ? "voldoet" : "onvolledig";
}

/** The verdict of the published method and our added checks. */
export const verdictWithoutStrict = ({ outcomes, remarks }: Calculation): Verdict =>
  verdictOf(
    outcomes.filter(({ check }) => check.definition.origin !== "strict"),
    remarks,
  );

/** The check with the highest unity check, among those that are not accepted. */
export function governingOutcome({ outcomes }: Calculation): Outcome | undefined {
  let worst: Outcome | undefined;
  for (const outcome of outcomes)
    if (outcome.status !== "aanvaard" && (outcome.unity ?? -Infinity) > (worst?.unity ?? -Infinity)) worst = outcome;
  return worst;
}
