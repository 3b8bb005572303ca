import { isBlankRow } from "../../src/engine/case";
import { type Input, tableInputs } from "../../src/engine/report";
import type { Text } from "../../src/formula/language";
import { columnNames, entriesForSheet, readOwnTable } from "../../src/input/table/rows";
import { refusal } from "../../src/method/fault";
import { between, number } from "../../src/method/quantity";
import {
  addRows,
  checkSize,
  formulasUnder,
  idsIn,
  removeRow,
  replaceRows,
  rowIdAt,
} from "../../src/sheet/edits/table-rows";
import { placingFor } from "../../src/site/measure";
import { activeReport, type ActiveReport, reopened } from "../active-report";
import { overwriting } from "../apply";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, numberIn, textInput, type TextInput } from "../controls";
import type { Child } from "../dom";
import { tableSource, type TableSource } from "../table-source";

const rowCount = number("rows", "", "", ["aantal rijen", "number of rows"], between(1, 200), 0);

/** The table in which the selected cell stands, or the report's only table. */
function tableOf(sheet: ActiveReport): Input {
  const tables = tableInputs(sheet.input.report);
  const table = tables.find((each) => tables.length === 1 || rowIdAt(sheet, each, sheet.selected.row) !== undefined);
  if (table) return table;
  throw refusal(
    tables.length
      ? ["Selecteer eerst een cel in de tabel.", "Select a cell in the table first."]
      : ["Dit rapport heeft geen tabel.", "This report has no table."],
  );
}

async function add(pane: PaneContext, field: TextInput): Promise<Text> {
  const count = Math.round(numberIn(field, rowCount));
  const sheet = await activeReport(pane);
  const edit = addRows(
    sheet,
    tableOf(sheet),
    Array.from({ length: count }, () => ({})),
  );
  await pane.workbook.editSheet(sheet.selected.sheet, edit);
  await pane.workbook.select(sheet.selected.sheet, { row: edit.insert?.rows[0]?.index ?? 0, column: 1 });
  return count === 1
    ? ["Er is een rij toegevoegd.", "A row is added."]
    : [`Er zijn ${count} rijen toegevoegd.`, `${count} rows are added.`];
}

async function remove(pane: PaneContext): Promise<Text | void> {
  const sheet = await activeReport(pane);
  const table = tableOf(sheet);
  const rowId = rowIdAt(sheet, table, sheet.selected.row);
  if (rowId === undefined)
    throw refusal(["Selecteer eerst een cel in de rij die weg moet.", "Select a cell in the row to remove first."]);
  const edit = removeRow(sheet, table, rowId);
  const index = idsIn(sheet, table).indexOf(rowId);
  const entries = sheet.input.tables[table.name]?.[index] ?? {};
  if (!isBlankRow(entries)) {
    const row = `${index + 1}${typeof entries.name === "string" ? ` (${entries.name})` : ""}`;
    const question: Text = [`Rij ${row} bevat invoer. Verwijderen?`, `Row ${row} holds input. Remove it?`];
    if (!(await pane.confirm(question, ["Verwijderen", "Remove"]))) return;
    // The sheet may have changed while the question stood open.
    const now = await reopened(pane, sheet);
    await pane.workbook.editSheet(sheet.selected.sheet, removeRow(now, table, rowId));
  } else await pane.workbook.editSheet(sheet.selected.sheet, edit);
  return ["De rij is verwijderd.", "The row is removed."];
}

async function takeOver(pane: PaneContext, source: TableSource): Promise<Text | void> {
  const sheet = await activeReport(pane);
  const table = tableOf(sheet);
  const read = entriesForSheet(readOwnTable(await source(columnNames(table)), table, pane.tell));
  const rows = read.map(placingFor(sheet.input, table.name, pane.tell));
  checkSize(table, rows.length);
  const filled = (sheet.input.tables[table.name] ?? []).filter((row) => !isBlankRow(row)).length;
  const question: Text = [
    `De ${filled} ingevulde rijen vervangen door deze ${rows.length}?`,
    `Replace the ${filled} filled rows by these ${rows.length}?`,
  ];
  const lost = overwriting(pane, formulasUnder(sheet, replaceRows(sheet, table, rows)));
  if (filled + lost.length > 0 && !(await pane.confirm(question, ["Vervangen", "Replace"], lost))) return;
  await pane.workbook.editSheet(sheet.snapshot.name, replaceRows(await reopened(pane, sheet), table, rows));
  return [`Er zijn ${rows.length} rijen overgenomen.`, `${rows.length} rows are taken over.`];
}

export function tableRowControls(pane: PaneContext): Child {
  const { say } = pane;
  const count = textInput(say(["Aantal nieuwe rijen", "Number of new rows"]), { value: "1", inputmode: "numeric" });
  return [
    heading(say(["Rijen van een tabel", "Rows of a table"])),
    hint(
      say([
        "Segmenten, locaties, assen of wielen: selecteer een cel in de tabel. Een lege rij telt niet mee.",
        "Segments, locations, axles or wheels: select a cell in the table. A blank row does not count.",
      ]),
    ),
    count,
    buttonRow(
      button(say(["Toevoegen", "Add"]), () => pane.act(() => add(pane, count))),
      button(say(["Rij verwijderen", "Remove row"]), () => pane.act(() => remove(pane))),
    ),
    tableSource(pane, (source) => takeOver(pane, source)),
  ];
}
