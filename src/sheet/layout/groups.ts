import { symbolRuns } from "../../formula/print-text";
import type { InputGroup } from "../../engine/definition";
import type { Input } from "../../engine/report";
import { addChart, placeChart } from "./charts";
import { type Draft, type DraftRow, inRow } from "./draft";
import { numberFormat } from "./formulas";
import { addHeading, fullWidth, single } from "./headings";
import { addColumnLegends, addInputTable } from "./input-table";
import { addInput, inputFor, inputKey } from "./inputs";

/** A chart beside a table is no higher than this many of the table's rows, with what stands above them. */
const rowsBeside = 10;

function addResult(draft: Draft, key: string, columns: number): DraftRow {
  const { name, quantity } = draft.report.variables.get(key);
  const row = draft.addRow(`preview:${name}`).text({ column: 1, span: columns - 2 }, "text", quantity.label);
  row.put(single(columns - 1), "result", { formula: () => draft.ref(name), format: numberFormat(quantity) });
  row.rich(single(columns), "smallLine", symbolRuns(` ${quantity.unit}`)).keepWithNext = true;
  return row;
}

/** What a narrow table shapes stands above it and beside it, so that it is seen while the table is typed. */
function addTableWithPreview(
  draft: Draft,
  table: Input,
  { chart, results = [] }: NonNullable<InputGroup["preview"]>,
): void {
  const column = table.columns.length + 2;
  const top = draft.addRow(`chart:${chart.id}`);
  Object.assign(top, { height: 24, isAnchor: true, keepWithNext: true });
  for (const key of results) addResult(draft, key, column - 1);
  addInputTable(draft, table);
  placeChart(draft, chart, () => {
    const rowId = draft.rowIds(table.name)[rowsBeside];
    const [row, end] = [top.key, inRow(inputKey(table.name), rowId)].map((key) => draft.rowIndex(key)) as [
      number,
      number,
    ];
    return { row, rows: end - row, column, columns: fullWidth(draft).span - column + 1 };
  });
}

export function addGroup(draft: Draft, { title, inputs: definitions, preview }: InputGroup): void {
  addHeading(draft, `inputs:${definitions[0]?.quantity.key}`, title, "subheading");
  const inputs = definitions.map((definition) => inputFor(draft.report.inputs, definition));
  for (const input of inputs) {
    if (input.columns.length === 0) addInput(draft, input);
    else {
      const fitsBeside = preview && input.columns.length < fullWidth(draft).span / 2;
      if (fitsBeside) addTableWithPreview(draft, input, preview);
      else addInputTable(draft, input);
      if (preview && !fitsBeside) addChart(draft, preview.chart);
      addColumnLegends(draft, input);
    }
  }
}
