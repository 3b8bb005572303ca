import { type Calculation, isExempt, unityAt, verdictWithoutStrict } from "../../engine/calculate";
import { isBlankRow } from "../../engine/case";
import { resultTables } from "../../engine/report";
import { verdictText } from "../../engine/result";
import { soundResults } from "../../engine/soundness";
import type { Values } from "../../engine/values";
import { outcomeLabels } from "../../engine/verdict";
import { say } from "../../formula/language";
import { optionLabel } from "../../formula/print-text";
import type { Scalar, Value } from "../../formula/tree";
import { checkId } from "../layout/checks";
import { inRow } from "../layout/draft";
import { notApplicable } from "../layout/formulas";
import { secondVerdictId, verdictId } from "../layout/verdict";
import type { OpenedSheet } from "../stored/open";

const shownUnity = (unity: number | undefined): Scalar =>
  unity === undefined ? "" : Number.isFinite(unity) ? unity : "∞";

/** The rows of one of the sheet's tables, each with its calculated values unless it is blank. */
export function calculatedRows(
  { input, options }: OpenedSheet,
  table: string,
  values: Values,
): { rowId: number; row?: Values }[] {
  const remaining = [...values.placesIn(table)];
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
    [verdictId, verdictText(calculation, language)],
    [secondVerdictId, say(outcomeLabels[calculation ? verdictWithoutStrict(calculation) : "onvolledig"], language)],
  ]);

  const results = calculation?.values ?? soundResults(input);
  const tables = new Map(resultTables(report).map(({ name }) => [name, calculatedRows(sheet, name, results)]));
  const inputs = calculation
    ? report.inputs.flatMap((field) => (tables.has(field.name) ? field.columns : field.columns.length ? [] : field))
    : [];
  for (const variable of [...inputs, ...report.lines]) {
    const { name, table, quantity } = variable;
    const shown = (value: Value): Scalar =>
      typeof value === "string" ? optionLabel(quantity, value, language) : ((value as number | undefined) ?? "");
    if (!table) values.set(name, shown(results.of(variable)));
    else for (const { rowId, row } of tables.get(table) ?? []) values.set(inRow(name, rowId), shown(row?.of(variable)));
  }

  for (const check of report.resolvedChecks) {
    const outcome = calculation?.outcomes.find((each) => each.check === check);
    values.set(checkId(check, "unity"), shownUnity(outcome?.unity));
    values.set(
      checkId(check, "status"),
      calculation ? say(outcome ? outcomeLabels[outcome.status] : notApplicable, language) : "",
    );
    const setEach = (id: number, place?: Values, stage?: number): void => {
      const unity = calculation && place && !isExempt(check, place) ? unityAt(check, place, stage) : undefined;
      values.set(inRow(checkId(check, "each:unity"), id), shownUnity(unity));
    };
    if (check.table) for (const { rowId, row } of tables.get(check.table) ?? []) setEach(rowId, row);
    else if (check.values.length > 1) check.values.forEach((_, stage) => setEach(stage, results, stage));
  }
  return values;
}
