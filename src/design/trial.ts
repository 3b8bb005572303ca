import { calculate, type Calculation, governingOutcome, type Outcome, type Pinned } from "../engine/calculate";
import { type Case, type Entries, type Rigour, withInputs } from "../engine/case";
import { resultTables } from "../engine/report";
import { outcomeName, reasonOf } from "../engine/result";
import { inBoth, type Language, say, type Text } from "../formula/language";
import { type Fault, InputError } from "../method/fault";
import { SDR } from "../method/pipe/catalogue";
import { H_read } from "../method/pipe/inputs";

/** A case with some inputs changed: calculated, or refused. */
export interface Trial {
  readonly calculation?: Calculation;
  readonly faults?: readonly Fault[];
  readonly passes: boolean;
}

interface Terms {
  readonly pinned?: Pinned;
  readonly rigour?: Rigour;
}

export function attempt(base: Case, changes?: Entries, { pinned, rigour = "verdict" }: Terms = {}): Trial {
  try {
    const changed = changes ? withInputs(base, changes) : base;
    const calculation = calculate(changes && base.renew ? base.renew(changed, rigour) : changed, pinned);
    return { calculation, passes: calculation.verdict === "voldoet" };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { faults: error.faults, passes: false };
  }
}

/** Where renewing a case is slow, a search goes by glances first. What it finds then stands only if it truly passes. */
export function searchedIn<T>(base: Case, search: (base: Case) => T, changesOf: (found: T) => Entries | undefined): T {
  const { renew } = base;
  if (!renew) return search(base);
  const found = search({ ...base, renew: (changed) => renew(changed, "glance") });
  const changes = changesOf(found);
  return !changes || attempt(base, changes).passes ? found : search(base);
}

/** The check that decides a trial: the worst one, unless all that were made pass and another was not made. */
export function decidingOutcome({ calculation }: Trial): Outcome | undefined {
  const worst = calculation && governingOutcome(calculation);
  if (!calculation || worst?.status === "voldoet niet" || calculation.verdict === "voldoet") return worst;
  return calculation.verdict === "onvolledig"
    ? calculation.outcomes.find(({ status }) => status === "niet getoetst")
    : undefined;
}

/** What decides a trial. `check` is null where that is no check but a fault in the input, or the method's reach. */
export interface Governing {
  readonly check: string | null;
  readonly label: string;
}

export function governingOf(trial: Trial, language: Language): Governing {
  const outcome = decidingOutcome(trial);
  if (outcome && outcome.status !== "niet getoetst")
    return { check: outcome.check.definition.key, label: outcomeName(outcome, language) };
  const label = trial.calculation
    ? reasonOf(trial.calculation, language)
    : say(trial.faults?.[0]?.text as Text, language);
  return { check: outcome?.check.definition.key ?? null, label };
}

/**
 * What changes along with an input that is varied. A reading holds for one cover and one diameter, so it gives way to
 * the calculated pressure; a bend's wall follows the pipe's; and another wall has another SDR.
 */
export function companionsOf(base: Case, key: string): { start: Case; changes: Entries; notes: Text[] } {
  const names = resultTables(base.report).map(({ name }) => name);
  const rows = names.flatMap((name) => base.tables[name] ?? []);
  const cleared = (base.report.sizing.clears[key] ?? []).filter((each) =>
    [base.input, ...rows].some((row) => row[each] !== undefined),
  );
  const changes = Object.fromEntries(cleared.map((each) => [each, undefined]));
  const named = cleared.filter((each) => each !== H_read.key && each !== SDR.key);
  const labelOf = (each: string): Text =>
    inBoth((language) => say(base.report.variables.get(each).quantity.label, language).replace(/,.*/, ""));
  const [own, list] = [
    labelOf(key),
    inBoth((language) => named.map((each) => say(labelOf(each), language)).join(", ")),
  ];
  const note: Text = [
    `Bij het variëren van de ${own[0]} is de ingevulde ${list[0]} losgelaten, en berekend.`,
    `In varying the ${own[1]}, the typed ${list[1]} is set aside, and calculated.`,
  ];
  const tables = {
    ...base.tables,
    ...Object.fromEntries(
      names.map((name) => [name, (base.tables[name] ?? []).map((row) => ({ ...row, ...changes }))]),
    ),
  };
  return { start: { ...withInputs(base, changes), tables }, changes, notes: named.length ? [note] : [] };
}
