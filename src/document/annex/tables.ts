import type { LineDefinition, RowTable, StageTable } from "../../engine/definition";
import type { Values } from "../../engine/values";
import type { Variable } from "../../engine/variables";
import { branchFinder } from "../../formula/branches";
import { say, type Text } from "../../formula/language";
import { isStep } from "../../method/step";
import { type Block, paragraph, plain } from "../model";
import {
  checkColumn,
  governingRow,
  legendOf,
  type ResultColumn,
  resultTable,
  toldApart,
  valueColumn,
} from "./result-columns";
import { evaluatorIn, type Worked, type Working } from "./working";

/** The equations under a heading, then the table and its legend. A table without equations needs no heading. */
function withEquations(
  { language }: Working,
  title: Text,
  table: readonly Block[],
  columns: readonly (readonly [ResultColumn, readonly Worked[]])[],
): Block[] {
  const equations = columns.flatMap(([, worked]) => worked.flatMap(({ blocks }) => blocks));
  const heading = equations.length ? [paragraph("heading3", say(title, language))] : [];
  return table.length ? [...heading, ...equations, ...table, ...legendOf(columns, language)] : [];
}

/** Each branch that any row takes, in the first of these rows that takes it. */
function workedIn(working: Working, definition: LineDefinition, rows: readonly Values[], rowLabel: string): Worked[] {
  const branchIn = branchFinder(working.lineOf(definition).formula.tree);
  const firsts = new Set(new Map(rows.toReversed().map((row) => [branchIn(evaluatorIn(row)), row])).values());
  return rows
    .filter((row) => firsts.has(row))
    .flatMap((row) => working.work(definition, row, `${rowLabel} ${row.name}`) ?? []);
}

/** `fallback` is the row to work out where none of the table's own columns says which governs. */
export function rowTableBlocks(
  working: Working,
  { table, title, columns: all, governs }: RowTable,
  hidden: readonly Values[],
  fallback?: number,
): Block[] {
  const { calculation, language } = working;
  const { report, values } = calculation;
  const rows = values.placesIn(table);
  const columns = all.filter(
    (column) => typeof column === "string" || column.kind === "check" || column.printed !== "never",
  );
  const ofVariable = (variable: Variable): ResultColumn =>
    valueColumn(
      variable.quantity,
      rows.map((row) => [variable, evaluatorIn(row)(variable)]),
      language,
    );
  const results = toldApart(
    columns.map((column) => {
      if (typeof column === "string") return ofVariable(report.variables.get(column, table));
      return column.kind === "line" ? ofVariable(working.lineOf(column)) : checkColumn(calculation, column, language);
    }),
  );
  const governing = governingRow(
    governs ? [ofVariable(report.variables.get(governs, table))] : results.filter(({ isCheck }) => isCheck),
  );
  const label = report.inputs.find(({ name }) => name === table)?.definition.rowLabel as Text;
  const first = rows[governing ?? fallback ?? Math.floor(rows.length / 2)];
  const order = [...new Set([first ?? [], rows.filter((row) => !hidden.includes(row)), rows].flat())];
  const worked = columns.map((column, index) => {
    const isLine = typeof column !== "string" && column.kind === "line";
    return [
      results[index] as ResultColumn,
      isLine ? workedIn(working, column, order, say(label, language)) : [],
    ] as const;
  });
  const names = rows.map((row) => (row === first || !hidden.includes(row) ? row.name : undefined));
  return withEquations(working, title, resultTable(title, { label, names, governing }, results, language), worked);
}

export function stageTableBlocks(working: Working, { title, stages, columns }: StageTable): Block[] {
  const { calculation, language } = working;
  const valueIn = evaluatorIn(calculation.values);
  const results = columns.map((column) => {
    if (column.kind === "check") return checkColumn(calculation, column, language);
    const each = column.lines.map((line) =>
      typeof line === "string" ? calculation.report.variables.get(line) : working.lineOf(line),
    );
    return valueColumn(
      column.heading,
      each.map((variable) => [variable, valueIn(variable)]),
      language,
    );
  });
  const checks = results.filter(({ isCheck }) => isCheck);
  const governing = governingRow(checks.length ? checks : results.slice(-1));
  const worked = columns.map((column, index): [ResultColumn, Worked[]] => {
    const result = results[index] as ResultColumn;
    if (column.kind === "check") return [result, []];
    const { lines, legend } = column;
    if (!isStep(legend)) return [result, [{ blocks: [], aside: plain(say(legend, language)) }]];
    const line = [lines[governing ?? 0], ...lines.toReversed()].find((each) => typeof each === "object");
    return [result, [(line && working.work(line)) ?? []].flat()];
  });
  const rows = { label: ["fase", "stage"] as const, names: stages.map((stage) => say(stage, language)), governing };
  return withEquations(working, title, resultTable(title, rows, results, language), worked);
}
