import type { Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import { symbolRuns } from "../../formula/print-text";
import { isStep, ownCall } from "../../method/step";
import { type CheckDefinition, locations, type LocationTable, type StageTable } from "../../reports/definition";
import type { Check, Line, Remark } from "../../reports/report";
import { nameKey } from "../../reports/validate";
import type { Variable } from "../../reports/variables";
import { checkId, infinite, unityFormat, unityFormula } from "./checks";
import { type Draft, type DraftRow, inRow } from "./draft";
import { excel, gated, numberFormat } from "./formulas";
import { addHeading, addTableEnd, addTableHead, type ColumnHead, single, staysOnOnePage } from "./headings";
import { addLegend, basesOf, remarkFormula, valueCell } from "./lines";
import { remarkId } from "./verdict";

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
  const id = inRow(checkId(check, "each"), instance);
  row.put(single(column), "result", {
    id,
    subject: { name: check.definition.key, rowId: instance, isCheck: true },
    formula: () => gated(draft, unityFormula(check, draft.ref(value), excel(draft, check.limit.tree, rowId)), rowId),
    format: unityFormat,
    highlights: [
      {
        column: row.helper(
          `${id}:fails`,
          () => `IF(ISNUMBER(${draft.ref(id)}),IF(${draft.ref(id)}>1,1,0),IF(${draft.ref(id)}=${infinite},1,0))`,
        ),
        test: "=1",
        tone: "bad",
      },
    ],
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
    const noCapacity = refs.map((ref) => `${ref}=${infinite}`).join(",");
    return `IF(OR(${noCapacity}),1E+99,IF(COUNT(${refs.join(",")})=0,"",MAX(${refs.join(",")})))`;
  });
  const isMarked = row.helper(`${rank}:top`, () => `IF(${draft.ref(rank)}=${draft.ref(`top:${block}`, "$")},1,0)`);
  const formula = (): string => `IF(${draft.ref(`${rank}:top`)}=1,${excelText(draft.say(governingMark))},"")`;
  row.share({ highlights: [{ column: isMarked, test: "=1", tone: "marked" }] });
  row.put({ column, span: 1 }, "mark", { formula });
}

export function addStageTable(draft: Draft, table: StageTable): void {
  const block = `table:${table.id}`;
  const first = draft.grid.slot("symbol").column;
  addHeading(draft, block, table.title, "subheading");
  for (const column of table.columns) {
    if (column.kind === "check") continue;
    const { legend, heading, lines } = column;
    const bases = lines.flatMap((line) => basesOf(draft.report.lineOf.get(line) as Line));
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

  const checks = table.columns.filter((column) => column.kind === "check").map((column) => checkFor(draft, column));
  table.stages.forEach((label, stage) => {
    const row = draft.addRow(inRow(block, stage)).text(draft.grid.slot("label"), "text", label);
    row.keepWithNext = stage < table.stages.length - 1;
    for (const { definition } of checks) draft.name(inRow(`stage:${definition.key}`, stage), row.key, 1);
    table.columns.forEach((column, index) => {
      if (column.kind === "stages") {
        const line = draft.report.lineOf.get(column.lines[stage] as (typeof column.lines)[number]) as Line;
        row.put(single(first + index), "number", valueCell(draft, line));
      } else {
        const check = checkFor(draft, column);
        putUnity(draft, row, first + index, check, stage, check.values[stage]?.variable.name as string);
      }
    });
    putMark(
      draft,
      row,
      block,
      first + table.columns.length,
      stage,
      checks.map((check) => checkId(check, "each")),
    );
  });
}

export function addLocationTable(draft: Draft, table: LocationTable): void {
  const { report } = draft;
  const block = `table:${table.id}`;
  addHeading(draft, block, table.title, "subheading");
  const columns = table.columns.map((column): Variable | Line | Check => {
    if (typeof column === "string") return report.variables.get(column, locations);
    return column.kind === "check" ? checkFor(draft, column) : (report.lineOf.get(column) as Line);
  });
  for (const column of columns) {
    if ("formula" in column)
      addLegend(draft, column.name, column.quantity, column.formula.tree, basesOf(column)).keepWithNext = true;
  }
  const head = addTableHead(draft, block, [
    { span: single(1), runs: [{ text: draft.say(["locatie", "location"]) }], unit: "", style: "head" },
    ...columns.map((column, index) =>
      "values" in column ? unityHead(draft, column.definition, index + 2) : headOf(column.quantity, index + 2),
    ),
  ]);
  head.helper(`top:${block}`, () => `MAX(${draft.column(`rank:${block}`, locations)})`);

  const unities = columns.filter((column) => "values" in column).map((check) => checkId(check, "each"));
  const ranked = table.governs ? [report.variables.get(table.governs).name] : unities;
  const remarks = report.remarks.filter(({ definition }) => table.remarks?.includes(definition));
  const rowIds = draft.rowIds(locations);
  for (const rowId of rowIds) {
    const row = draft.addRow(inRow(block, rowId));
    row.keepWithNext = staysOnOnePage(rowIds.length);
    row.put(single(1), "symbol", { formula: () => draft.ref(inRow(`${locations}.${nameKey}`, rowId)) });
    columns.forEach((column, index) => {
      const place = single(index + 2);
      if ("formula" in column) row.put(place, "number", valueCell(draft, column, rowId));
      else if ("values" in column)
        putUnity(
          draft,
          row,
          place.column,
          column,
          rowId,
          inRow(column.values[0]?.variable.name as string, rowId),
          rowId,
        );
      else
        row.put(place, "number", {
          subject: { name: column.name, rowId },
          formula: () => draft.ref(inRow(column.name, rowId)),
          format: numberFormat(column.quantity),
        });
    });
    putMark(draft, row, block, columns.length + 2, rowId, ranked);
    putRemarks(draft, row, columns.length + 4, remarks, rowId);
  }
  addTableEnd(draft, block);
}

/** A row's notes stand at its end. Its warnings go to hidden cells, from which the verdict gathers them. */
function putRemarks(draft: Draft, row: DraftRow, column: number, remarks: readonly Remark[], rowId: number): void {
  const notes = remarks.filter(({ definition }) => definition.effect === "note");
  if (notes.length) {
    row.put(single(column), "aside", {
      formula: () => gated(draft, notes.map((note) => remarkFormula(draft, note, rowId)).join("&"), rowId),
    });
  }
  for (const remark of remarks.filter((other) => !notes.includes(other))) {
    const id = remarkId(draft, remark);
    row.helper(inRow(id, rowId), () => gated(draft, remarkFormula(draft, remark, rowId), rowId));
    row.helper(inRow(`${id}:flag`, rowId), () => `IF(${draft.ref(inRow(id, rowId))}="",0,1)`);
  }
}
