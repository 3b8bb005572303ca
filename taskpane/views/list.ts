import type { Text } from "../../src/formula/language";
import { listNames, listReports, PipeList } from "../../src/input/pipe-list";
import { between, number } from "../../src/method/quantity";
import type { Report } from "../../src/reports/report";
import { reportWithId } from "../../src/reports/reports";
import { caseInList, listSheet, mostListRows } from "../../src/sheet/tools/list-sheet";
import type { View } from "../context";
import { button, buttonRow, heading, hint, labelled, numberIn, select, textInput } from "../controls";
import { element } from "../dom";
import { insertReport } from "../insert";
import { type TableSource, tableSource } from "../table-source";

const spareRows = 20;

const rowCount = number("rows", "", "", ["aantal rijen", "number of rows"], between(1, mostListRows));

export const listView: View = {
  render(pane) {
    const { say, language, workbook } = pane;
    const kind = select(listReports.map(({ id, name }) => [id, say(name)]));
    const rows = textInput(say(["Aantal rijen", "Number of rows"]), { value: "100" });
    const chosen = (): Report => reportWithId(kind.value) as Report;

    async function insert(): Promise<Text> {
      const name = await workbook.insertSheet(listSheet(chosen(), language, numberIn(rows, rowCount)));
      return [`Het blad "${name}" is ingevoegd.`, `The sheet "${name}" is inserted.`];
    }

    async function takeOver(source: TableSource): Promise<Text> {
      const entries = new PipeList(await source(listNames(chosen())), chosen()).entries();
      const count = Math.max(entries.length, Math.min(entries.length + spareRows, mostListRows));
      const name = await workbook.insertSheet(listSheet(chosen(), language, count, entries));
      return [
        `Het blad "${name}" is ingevoegd, met ${entries.length} leidingen.`,
        `The sheet "${name}" is inserted, with ${entries.length} pipes.`,
      ];
    }

    async function openRow(): Promise<Text> {
      const { sheet, row } = await workbook.selectedCell();
      return insertReport(pane, caseInList(await workbook.readSheet(sheet), row));
    }

    const content = element(
      "div",
      {},
      heading(say(["Leidingenlijst", "Pipe list"])),
      hint(
        say([
          "Een rij per leiding, allemaal getoetst met één functie.",
          "A row per pipe, all checked by one function.",
        ]),
      ),
      labelled(say(["Soort leidingen", "Kind of pipes"]), kind),
      rows,
      buttonRow(button(say(["Lege lijst invoegen", "Insert an empty list"]), () => pane.act(insert), "primary")),
      tableSource(pane, takeOver),
      heading(say(["Van rij naar rapport", "From a row to a report"])),
      hint(say(["Selecteer een cel in de rij van een leiding.", "Select a cell in a pipe's row."])),
      buttonRow(button(say(["Open als rapport", "Open as a report"]), () => pane.act(openRow))),
    );
    return { content };
  },
};
