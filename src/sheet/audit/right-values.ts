import type { Calculation } from "../../engine/calculate";
import { isBlankRow } from "../../engine/case";
import { resultTables, rowsOf } from "../../engine/report";
import { soundResults } from "../../engine/soundness";
import { outcomeLabels, unityOf } from "../../engine/verdict";
import type { Frame } from "../../formula/frame";
import { say } from "../../formula/language";
import { optionLabel } from "../../formula/print-text";
import type { Scalar, Value } from "../../formula/tree";
import { checkId } from "../layout/checks";
import { inRow } from "../layout/draft";
import { notApplicable } from "../layout/formulas";
import { verdictId } from "../layout/verdict";
import type { OpenedSheet } from "../stored/open";

const shownUnity = (unity: number | undefined): Scalar =>
  unity === undefined ? "" : Number.isFinite(unity) ? unity : "∞";

/** The rows of one of the sheet's tables, each with its calculated values unless it is blank. */
export function calculatedRows(
  { input, options }: OpenedSheet,
  table: string,
  frame: Frame,
): { rowId: number; row?: Value[] }[] {
  const remaining = [...rowsOf(input.report, frame, table)];
  return (options.rowIds[table] ?? []).map((rowId, index) => ({
    rowId,
    row: isBlankRow(input.tables[table]?.[index] ?? {}) ? undefined : remaining.shift(),
  }));
}

/** What the sheet's results, checks and verdict must be, by cell id, given a fresh calculation from its inputs. */
export function rightValues(sheet: OpenedSheet, calculation?: Calculation): Map<string, Scalar> {
  const { input, options } = sheet;
  const { report } = input;
  const { language } = options;
  const values = new Map<string, Scalar>([
    [verdictId, say(outcomeLabels[calculation?.verdict ?? "onvolledig"], language)],
  ]);

  const frame = calculation?.frame ?? soundResults(input);
  const tables = new Map(resultTables(report).map(({ name }) => [name, calculatedRows(sheet, name, frame)]));
  const inputs = calculation
    ? report.inputs.flatMap((field) => (tables.has(field.name) ? field.columns : field.columns.length ? [] : field))
    : [];
  for (const { name, table, slot, quantity } of [...inputs, ...report.lines]) {
    const shown = (value: Value): Scalar =>
      typeof value === "string" ? optionLabel(quantity, value, language) : ((value as number | undefined) ?? "");
    if (!table) values.set(name, shown(frame.scalars[slot.index]));
    else for (const { rowId, row } of tables.get(table) ?? []) values.set(inRow(name, rowId), shown(row?.[slot.index]));
  }

  for (const check of report.resolvedChecks) {
    const outcome = calculation?.outcomes.find((each) => each.check === check);
    values.set(checkId(check, "unity"), shownUnity(outcome?.unity));
    values.set(
      checkId(check, "status"),
      calculation ? say(outcome ? outcomeLabels[outcome.status] : notApplicable, language) : "",
    );
    const instances = check.table
      ? (tables.get(check.table) ?? []).map(({ rowId, row }) => ({
          id: rowId,
          row,
          value: row?.[check.values[0]?.variable.slot.index as number],
        }))
      : check.values.map(({ variable }, id) => ({
          id,
          row: [],
          value: calculation?.frame.scalars[variable.slot.index],
        }));
    for (const { id, row, value } of check.table || instances.length > 1 ? instances : []) {
      const isExempt = check.exempt && row?.[check.exempt.slot.index] === 1;
      const limit = calculation && row && !isExempt && check.limit.run({ ...calculation.frame, row });
      const unity =
        typeof value === "number" && typeof limit === "number" ? unityOf(check.definition, value, limit) : undefined;
      values.set(inRow(checkId(check, "each:unity"), id), shownUnity(unity));
    }
  }
  return values;
}
