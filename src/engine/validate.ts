import { inBoth, type Language, say, type Text } from "../formula/language";
import { allowedClause, type Fault, faultOn, located, quoted, Unreadable, valueFault } from "../method/fault";
import { accepts, inRange, type Quantity } from "../method/quantity";
import { type Case, type Entries, isBlankRow } from "./case";
import { type Input, type InputRule, tableOfColumn } from "./report";
import { nameKey, Values } from "./values";

export const rowWord: Text = ["rij", "row"];
export const repeatedName: Text = ["komt al in een eerdere rij voor", "already occurs in an earlier row"];

export const rowPlace = ({ label }: Quantity, index: number, name?: string): Text =>
  inBoth((language) => `${say(label, language)}, ${say(rowWord, language)} ${index + 1}${name ? ` (${name})` : ""}`);

/** The names of the inputs that have a fault. */
type Failed = Set<string>;

interface TableRow {
  readonly values: Values;
  readonly failed: Failed;
  readonly report: (fault: Fault) => void;
}

export interface Validation {
  readonly values: Values;
  readonly faults: Fault[];
  /** The inputs with a fault of their own or a broken rule: in a table's row, or without one anywhere. */
  faulty(row?: Values): ReadonlySet<string>;
}

/** Takes the inputs and their defaults, and lists every fault. */
export function validate({ report, input, tables }: Case): Validation {
  const values = Values.blank(report.variables);
  const faults: Fault[] = [];
  const failed: Failed = new Set();
  const rowsOf = new Map<string, TableRow[]>();
  const top: TableRow = { values, failed, report: (fault) => faults.push(fault) };

  const blames: [row: TableRow, name: string][] = [];

  // What is about another table, or about a whole one, waits until all its rows are sound.
  const blocked = (needs: readonly string[], row: TableRow): boolean =>
    failed.size > 0 &&
    needs.some((name) => (row !== top && tableOfColumn(name) === row.values.table ? row.failed : failed).has(name));

  function take(field: Input, entries: Entries, row: TableRow): void {
    const typed = entries[field.quantity.key];
    if (typed === undefined) {
      if (blocked(field.needs, row)) return;
      const fallback = field.fallback && row.values.run(field.fallback);
      row.values.set(field, fallback);
      if (fallback !== undefined || !row.values.holds(field.required)) return;
    } else if (!(typed instanceof Unreadable) && accepts(field.quantity, typed)) {
      row.values.set(field, typed);
      return;
    }
    row.failed.add(field.name);
    failed.add(field.name);
    row.report(valueFault(field.quantity, typed));
  }

  function takeTable(table: Input): void {
    const names = new Set<string>();
    const rows = (tables[table.quantity.key] ?? []).flatMap((entries, index): TableRow[] => {
      if (isBlankRow(entries)) return [];
      const name = typeof entries[nameKey] === "string" ? entries[nameKey] : undefined;
      const place = rowPlace(table.quantity, index, name);
      const row: TableRow = {
        values: values.newRow(table.name),
        failed: new Set(),
        report: (fault) => faults.push({ ...located(fault, place), table: table.name, row: index }),
      };
      for (const column of table.columns) take(column, entries, row);
      // Excel compares text without regard to case, and the sheet must find the same faults.
      if (name && names.has(name.toLowerCase())) {
        const { quantity } = report.variables.get(nameKey, table.name);
        row.report(faultOn(quantity, (language) => `${quoted(name)} ${say(repeatedName, language)}`));
      }
      if (name) names.add(name.toLowerCase());
      return [row];
    });
    rowsOf.set(table.name, rows);

    values.setRows(
      table.name,
      rows.map((row) => row.values),
    );

    const needed = rows.length > 0 || (!blocked(table.needs, top) && values.holds(table.required));
    if (needed && !inRange(rows.length, table.quantity.range)) {
      failed.add(table.name);
      const count = (language: Language): string => `${rows.length} ${say(["ingevuld", "filled in"], language)}`;
      const fault = faultOn(table.quantity, (language) => count(language) + allowedClause(table.quantity, language));
      top.report({ ...fault, isBlank: rows.length === 0 });
    }
  }

  function test(rule: InputRule, row: TableRow): void {
    if (blocked(rule.needs, row) || !row.values.holds(rule.violated)) return;
    blames.push([row, rule.blames.name]);
    row.report(faultOn(rule.blames.quantity, (language) => row.values.write(rule.message, language)));
  }

  for (const variable of report.variables.typed) {
    const typed = input[variable.quantity.key];
    values.set(variable, typed instanceof Unreadable ? NaN : typed);
  }
  for (const field of report.inputs) {
    if (field.quantity.kind === "table") takeTable(field);
    else take(field, input, top);
  }
  for (const rule of report.inputRules) {
    for (const row of rule.blames.table ? (rowsOf.get(rule.blames.table) ?? []) : [top]) test(rule, row);
  }

  function faulty(within?: Values): Set<string> {
    const row = within && [...rowsOf.values()].flat().find((each) => each.values === within);
    const blamed = blames.filter(([at]) => !row || at === row).map(([, name]) => name);
    return new Set([...(row ?? top).failed, ...blamed]);
  }
  return { values, faults, faulty };
}
