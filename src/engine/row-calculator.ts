import { namesIn, type Value } from "../formula/tree";
import { InputError } from "../method/fault";
import { calculateLine, isExempt, unityAt } from "./calculate";
import type { Case, Entries } from "./case";
import { type Check, type Input, type Line, type Report, tableOfColumn } from "./report";
import { validate } from "./validate";
import type { Values } from "./values";

export interface RowResult {
  readonly values: Values;
  /** In the order of the calculator's checks. -Infinity where the row is exempt, Infinity where one cannot be calculated. */
  readonly unities: readonly number[];
}

export interface RowQuestion {
  readonly table: string;
  /** The column that places a row. What rests on that alone is worked out once for all the rows at one place. */
  readonly place: string;
  /** The keys that a row gets besides what its checks need. */
  readonly wanted: readonly string[];
  /** Values that stand in for results which rest on all the rows. */
  readonly assumed: Readonly<Record<string, number>>;
}

/** What is worked out for a row, in order. */
interface Plan {
  /** What rests on none of the rows, and is worked out once. */
  readonly outside: readonly Line[];
  readonly columns: readonly Input[];
  readonly perPlace: readonly Line[];
  readonly perRow: readonly Line[];
  /** The names outside the table that any of it reads. */
  readonly reads: readonly string[];
}

function planOf(report: Report, { table, place, wanted, assumed }: RowQuestion): Plan {
  const isOwn = (name: string): boolean => tableOfColumn(name) === table;
  const needed = new Set([
    ...[place, ...wanted].map((key) => report.variables.get(key, table).name),
    ...report.resolvedChecks
      .filter((check) => check.table === table)
      .flatMap(({ values, limit, exempt, when, acceptance }) => [
        ...[...values.map(({ variable }) => variable), exempt, acceptance?.reason].flatMap((each) => each?.name ?? []),
        ...[limit, when, acceptance?.where].flatMap((formula) => (formula ? namesIn(formula.tree) : [])),
      ]),
  ]);
  for (const { name, formula } of report.lines.toReversed())
    if (needed.has(name) && isOwn(name)) namesIn(formula.tree).forEach((each) => needed.add(each));
  const { columns } = report.inputs.find(({ name }) => name === table) as Input;
  for (const column of columns) if (needed.has(column.name)) column.needs.forEach((each) => needed.add(each));

  const onRows = new Set<string>();
  const restsOnRows = (name: string): boolean => name === table || isOwn(name) || onRows.has(name);
  const others = report.lines.filter(({ name }) => !isOwn(name) && !(name in assumed));
  for (const { name, formula } of others) if (namesIn(formula.tree).some(restsOnRows)) onRows.add(name);

  const placed = new Set([report.variables.get(place, table).name]);
  const lines = report.lines.filter(({ name }) => isOwn(name) && needed.has(name));
  for (const { name, formula } of lines)
    if (namesIn(formula.tree).every((each) => !isOwn(each) || placed.has(each))) placed.add(name);
  return {
    outside: others.filter(({ name }) => !onRows.has(name)),
    columns: columns.filter(({ name }) => needed.has(name) && !placed.has(name)),
    perPlace: lines.filter(({ name }) => placed.has(name)),
    perRow: lines.filter(({ name }) => !placed.has(name)),
    reads: [...needed].filter((name) => !isOwn(name)),
  };
}

const plans = new WeakMap<Report, WeakMap<RowQuestion, Plan>>();

function keptPlan(report: Report, question: RowQuestion): Plan {
  const ofReport = plans.get(report) ?? new WeakMap<RowQuestion, Plan>();
  plans.set(report, ofReport);
  if (!ofReport.has(question)) ofReport.set(question, planOf(report, question));
  return ofReport.get(question) as Plan;
}

/** Tries single rows of a table, without calculating the rest of the case again. It does not validate them. */
export class RowCalculator {
  /** What does not depend on the table's rows. */
  readonly values: Values;
  /** Those that are made per row, and that may apply. */
  readonly checks: readonly Check[];
  private readonly plan: Plan;

  /** Throws an InputError for a fault outside the table. */
  constructor(
    input: Case,
    private readonly question: RowQuestion,
  ) {
    const [{ report }, { table }] = [input, question];
    const { values, faults: all } = validate({ ...input, tables: { ...input.tables, [table]: [] } });
    const faults = all.filter(({ key }) => key !== table);
    if (faults.length) throw new InputError(faults);
    [this.values, this.plan] = [values, keptPlan(report, question)];
    for (const [key, value] of Object.entries(question.assumed)) values.setKey(key, value);
    for (const line of this.plan.outside) for (const place of values.placesIn(line.table)) calculateLine(line, place);
    const mayApply = ({ when }: Check): boolean =>
      namesIn(when.tree).some((name) => tableOfColumn(name) === table) || this.values.holds(when);
    this.checks = report.resolvedChecks.filter((check) => check.table === table && mayApply(check));
  }

  /** Two calculators for which this is the same give the same rows. */
  get grounds(): string {
    const { values } = this;
    return JSON.stringify(
      this.plan.reads.map((name) => values.placesIn(tableOfColumn(name)).map((place) => place.get(name))),
    );
  }

  /** Calculates rows at one place. */
  at(place: number): (entries: Entries) => RowResult {
    const { columns, perPlace, perRow } = this.plan;
    const placed = this.values.newRow(this.question.table);
    placed.setKey(this.question.place, place);
    for (const line of perPlace) calculateLine(line, placed);
    return (entries) => {
      const row = placed.copyRow();
      for (const column of columns)
        row.set(column, (entries[column.quantity.key] as Value) ?? (column.fallback && row.run(column.fallback)));
      for (const line of perRow) calculateLine(line, row);
      const unities = this.checks.map((check) => {
        const unity = isExempt(check, row) ? -Infinity : (unityAt(check, row) ?? NaN);
        return Number.isNaN(unity) ? Infinity : unity;
      });
      return { values: row, unities };
    };
  }
}
