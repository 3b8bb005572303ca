import type { CheckDefinition, LineDefinition, RowTable, StageColumn, StageTable } from "../../engine/definition";
import type { Check, Line, Remark } from "../../engine/report";
import { unityFormat } from "../../engine/unity-text";
import { nameKey } from "../../engine/values";
import type { Variable } from "../../engine/variables";
import type { Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import { symbolRuns } from "../../formula/print-text";
import type { Tree } from "../../formula/tree";
import { isStep, ownCall } from "../../method/step";
import { checkId, hasLimitPerRow, infinite, unityFormula } from "./checks";
import { type Draft, type DraftCell, type DraftRow, inRow } from "./draft";
import { excel, gated, ids, numberFormat } from "./formulas";
import { addHeading, addTableEnd, addTableHead, type ColumnHead, single, staysOnOnePage } from "./headings";
import { addLegend, basesOf, remarkFormula, valueCell } from "./lines";
import { remarkId } from "./warnings";

const governingMark: Text = ["◄ maatgevend", "◄ governing"];

const checkFor = (draft: Draft, definition: CheckDefinition): Check =>
  draft.report.resolvedChecks.find((check) => check.definition === definition) as Check;

const headOf = ({ symbol, unit }: { symbol: string; unit: string }, column: number): ColumnHead => ({
  span: single(column),
  runs: symbolRuns(symbol),
  unit,
});

function unityHead(draft: Draft, definition: CheckDefinition, column: number): ColumnHead {
  const { symbol } =
    typeof definition.value === "string"
      ? draft.report.variables.get(definition.value).quantity
      : definition.value.heading;
  return { span: single(column), runs: [{ text: "UC " }, ...symbolRuns(symbol)], unit: "" };
}

function putUnity(
  draft: Draft,
  row: DraftRow,
  column: number,
  check: Check,
  instance: number,
  value: string,
  rowId?: number,
): void {
  const id = inRow(checkId(check, "each:unity"), instance);
  draft.name(inRow(checkId(check, "each:name"), instance), row.key, 1);
  row.put(single(column), "result", {
    id,
    subject: { name: check.definition.key, rowId: instance, isCheck: true },
    formula() {
      const unity = unityFormula(check, draft.ref(value), excel(draft, check.limit.tree, rowId));
      const unlessExempt = check.exempt ? `IF(${excel(draft, check.exempt, rowId)}=1,"",${unity})` : unity;
      return gated(draft, unlessExempt, check.table, rowId);
    },
    format: unityFormat(check.definition),
    // In a comparison, text such as ∞ counts as larger than any number. On an empty cell the colour shows nothing.
    highlights: [{ column, test: ">1", tone: "failing" }],
  });
}

/** Marks the row whose own highest value, among the cells with these ids, is the highest of the table. */
function putMark(
  draft: Draft,
  row: DraftRow,
  block: string,
  column: number,
  instance: number,
  cells: readonly string[],
): void {
  const rank = inRow(`rank:${block}`, instance);
  row.helper(rank, () => {
    const refs = cells.map((id) => draft.ref(inRow(id, instance)));
    // The engine that stores a file's values takes no text among the arguments of MAX.
    const numbers = refs.map((ref) => (refs.length > 1 ? `IF(ISNUMBER(${ref}),${ref},0)` : ref));
    const noCapacity = refs.map((ref) => `${ref}=${infinite}`).join(",");
    return `IF(OR(${noCapacity}),1E+99,IF(COUNT(${refs.join(",")})=0,"",MAX(${numbers.join(",")})))`;
  });
  const formula = (): string =>
    `IF(AND(${draft.ref(ids.faults, "$")}=0,${draft.ref(rank)}=${draft.ref(`top:${block}`, "$")}),${excelText(draft.say(governingMark))},"")`;
  row.share({ highlights: [{ column, test: '<>""', tone: "marked" }] });
  row.put({ column, span: 1 }, "mark", { formula });
}

/** A value that another row calculates. */
const repeated = (draft: Draft, { name, quantity }: Variable, rowId?: number): Partial<DraftCell> => ({
  subject: { name, rowId },
  formula: () => draft.ref(inRow(name, rowId)),
  format: numberFormat(quantity),
});

export function addStageTable(draft: Draft, table: StageTable): void {
  const { lineOf, variables } = draft.report;
  const block = `stages:${table.id}`;
  const first = draft.grid.slot("symbol").column;
  addHeading(draft, block, table.title, "subheading");
  for (const column of table.columns) {
    if (column.kind === "check") continue;
    const { legend, heading, lines } = column;
    const bases = lines.flatMap((line) => (typeof line === "string" ? [] : basesOf(lineOf.get(line) as Line)));
    addLegend(
      draft,
      `${block}:${heading.key}`,
      heading,
      isStep(legend) ? ownCall(legend) : legend,
      bases,
    ).keepWithNext = true;
  }
  const head = addTableHead(draft, block, [
    { span: draft.grid.slot("label"), runs: [{ text: draft.say(["fase", "stage"]) }], unit: "", style: "head" },
    ...table.columns.map((column, index) =>
      column.kind === "check" ? unityHead(draft, column, first + index) : headOf(column.heading, first + index),
    ),
  ]);
  const ranks = [0, table.stages.length - 1].map((stage) => inRow(`rank:${block}`, stage)) as [string, string];
  head.helper(`top:${block}`, () => `MAX(${draft.between(...ranks)})`);

  const unities = table.columns
    .filter((column) => column.kind === "check")
    .map((column) => checkId(checkFor(draft, column), "each:unity"));
  table.stages.forEach((label, stage) => {
    const row = draft.addRow(inRow(block, stage)).text(draft.grid.slot("label"), "text", label);
    row.keepWithNext = stage < table.stages.length - 1;
    table.columns.forEach((column, index) => {
      const place = single(first + index);
      if (column.kind === "check") {
        const check = checkFor(draft, column);
        putUnity(draft, row, place.column, check, stage, check.values[stage]?.variable.name as string);
        draft.name(
          inRow(checkId(check, "each:value"), stage),
          row.key,
          first + table.columns.indexOf(column.value as StageColumn),
        );
        return;
      }
      const line = column.lines[stage] as LineDefinition | string;
      row.put(
        place,
        "number",
        typeof line === "string" ? repeated(draft, variables.get(line)) : valueCell(draft, lineOf.get(line) as Line),
      );
    });
    const end = first + table.columns.length;
    draft.name(inRow(`last:${block}`, stage), row.key, end - 1);
    putMark(draft, row, block, end, stage, unities.length ? unities : [`last:${block}`]);
  });
}

export const resultBlock = (id: string): string => `table:${id}`;

export function addRowTable(draft: Draft, table: RowTable): void {
  const { report } = draft;
  const block = resultBlock(table.id);
  const rowLabel = report.inputs.find(({ name }) => name === table.table)?.definition.rowLabel as Text;
  addHeading(draft, block, table.title, "subheading");
  const columns = table.columns.map((column): Variable | Line | Check => {
    if (typeof column === "string") return report.variables.get(column, table.table);
    return column.kind === "check" ? checkFor(draft, column) : (report.lineOf.get(column) as Line);
  });
  for (const column of columns) {
    if ("formula" in column)
      addLegend(draft, column.name, column.quantity, column.formula.tree, basesOf(column)).keepWithNext = true;
  }
  const head = addTableHead(draft, block, [
    { span: single(1), runs: [{ text: draft.say(rowLabel) }], unit: "", style: "head" },
    ...columns.map((column, index) =>
      "values" in column ? unityHead(draft, column.definition, index + 2) : headOf(column.quantity, index + 2),
    ),
  ]);
  const unities = columns.filter((column) => "values" in column).map((check) => checkId(check, "each:unity"));
  const ranked = table.governs ? [report.variables.get(table.governs, table.table).name] : unities;
  if (ranked.length) head.helper(`top:${block}`, () => `MAX(${draft.column(`rank:${block}`, table.table)})`);

  /** The table of checks looks a row up by its place, which is only the same within one table. */
  function columnOf(tree: Tree): number {
    const index = columns.findIndex((column) => "name" in column && tree.kind === "name" && column.name === tree.name);
    if (index < 0) throw new Error(`A check in ${block} needs a column that the table lacks`);
    return index + 2;
  }

  const remarks = report.remarks.filter(({ definition }) => table.remarks?.includes(definition));
  const rowIds = draft.rowIds(table.table);
  for (const rowId of rowIds) {
    const row = draft.addRow(inRow(block, rowId));
    row.keepWithNext = staysOnOnePage(rowIds.length);
    row.put(single(1), "symbol", { formula: () => draft.ref(inRow(`${table.table}.${nameKey}`, rowId)) });
    columns.forEach((column, index) => {
      const place = single(index + 2);
      if (!("values" in column)) {
        row.put(
          place,
          "number",
          "formula" in column ? valueCell(draft, column, rowId) : repeated(draft, column, rowId),
        );
        return;
      }
      const variable = column.values[0]?.variable as Variable;
      putUnity(draft, row, place.column, column, rowId, inRow(variable.name, rowId), rowId);
      draft.name(inRow(checkId(column, "each:value"), rowId), row.key, columnOf(variable));
      if (hasLimitPerRow(column))
        draft.name(inRow(checkId(column, "each:limit"), rowId), row.key, columnOf(column.limit.tree));
    });
    if (ranked.length) putMark(draft, row, block, columns.length + 2, rowId, ranked);
    putRemarks(draft, row, columns.length + 4, remarks, rowId);
  }
  addTableEnd(draft, block);
}

/** A row's notes stand at its end. Its warnings go to hidden cells, from which the verdict gathers them. */
function putRemarks(draft: Draft, row: DraftRow, column: number, remarks: readonly Remark[], rowId: number): void {
  const notes = remarks.filter(({ definition }) => definition.effect === "note");
  if (notes.length) {
    row.put(single(column), "aside", {
      formula: () =>
        gated(draft, notes.map((note) => remarkFormula(draft, note, rowId)).join("&"), notes[0]?.table, rowId),
    });
  }
  for (const remark of remarks.filter((other) => !notes.includes(other))) {
    const id = remarkId(draft, remark);
    draft.name(inRow(`${id}:name`, rowId), row.key, 1);
    row.helper(inRow(id, rowId), () => gated(draft, remarkFormula(draft, remark, rowId), remark.table, rowId));
    row.helper(inRow(`${id}:flag`, rowId), () => `IF(${draft.ref(inRow(id, rowId))}="",0,1)`);
  }
}
