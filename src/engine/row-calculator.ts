import { namesIn, type Value } from "../formula/tree";
import { InputError } from "../method/fault";
import { calculateLine, unityAt } from "./calculate";
import type { Case, Entries } from "./case";
import type { Check, Input, Line } from "./report";
import { soundResults } from "./soundness";
import { validate } from "./validate";
import type { Values } from "./values";

export interface RowResult {
  readonly values: Values;
  /** In the order of the calculator's checks, also where the row is exempt. Infinite where one cannot be calculated. */
  readonly unities: readonly number[];
}

/** Tries single rows of a table, without calculating the rest of the case again. It does not validate them. */
export class RowCalculator {
  /** What does not depend on the table's rows. */
  readonly values: Values;
  /** Those that are made per row, and that apply. */
  readonly checks: readonly Check[];
  private readonly columns: readonly Input[];
  private readonly lines: readonly Line[];

  /** A row gets what its checks need, and the keys in `wanted`. Throws an InputError for a fault outside the table. */
  constructor(
    input: Case,
    private readonly table: string,
    wanted: readonly string[] = [],
  ) {
    const { report } = input;
    const bare = { ...input, tables: { ...input.tables, [table]: [] } };
    const faults = validate(bare).faults.filter(({ key }) => key !== table);
    if (faults.length) throw new InputError(faults);
    this.values = soundResults(bare);
    this.checks = report.resolvedChecks.filter((check) => check.table === table && this.values.holds(check.when));

    const needed = new Set([
      ...wanted.map((key) => report.variables.get(key, table).name),
      ...this.checks.flatMap(({ values, limit }) => [
        ...values.map(({ variable }) => variable.name),
        ...namesIn(limit.tree),
      ]),
    ]);
    for (const { name, formula } of report.lines.toReversed())
      if (needed.has(name)) namesIn(formula.tree).forEach((each) => needed.add(each));
    this.lines = report.lines.filter((line) => line.table === table && needed.has(line.name));

    const { columns } = report.inputs.find(({ name }) => name === table) as Input;
    for (const column of columns) if (needed.has(column.name)) column.needs.forEach((each) => needed.add(each));
    this.columns = columns.filter(({ name }) => needed.has(name));
  }

  calculate(entries: Entries): RowResult {
    const row = this.values.newRow(this.table);
    for (const column of this.columns)
      row.set(column, (entries[column.quantity.key] as Value) ?? (column.fallback && row.run(column.fallback)));
    for (const line of this.lines) calculateLine(line, row);
    const unities = this.checks.map((check) => {
      const unity = unityAt(check, row) ?? NaN;
      return Number.isNaN(unity) ? Infinity : unity;
    });
    return { values: row, unities };
  }
}
