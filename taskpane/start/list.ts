import { type Entries, isBlankRow } from "../../src/engine/case";
import type { Report } from "../../src/engine/report";
import { withShared } from "../../src/engine/shared-values";
import type { Text } from "../../src/formula/language";
import { sharedValuesOf } from "../../src/input/assumed-text";
import { listNames, listReports, PipeList } from "../../src/input/pipe-list";
import { refusal } from "../../src/method/fault";
import { between, number } from "../../src/method/quantity";
import { reportWithId } from "../../src/reports/reports";
import { xlsxOf } from "../../src/sheet/files";
import { listSheet, mostListRows } from "../../src/sheet/tools/list-sheet";
import { addPipes, caseInList, type OpenedList, openList, pipesIn } from "../../src/sheet/tools/open-list";
import { activeReport, reportOnSheet } from "../active-report";
import type { PaneContext, View } from "../context";
import { button, buttonRow, heading, hint, labelled, numberIn, select, textInput } from "../controls";
import { element } from "../dom";
import { insertReport } from "../insert";
import { sheetKindOf } from "../sheet-marker";
import { tableSource, type TableSource } from "../table-source";
import { functionsLag } from "../usable-form";

const spareRows = 20;

const rowCount = number("rows", "", "", ["aantal rijen", "number of rows"], between(1, mostListRows));

const activeList = async ({ workbook }: PaneContext): Promise<OpenedList> =>
  openList(await workbook.readSheet((await workbook.selectedCell()).sheet));

/** The inputs of the active report, if it is of this kind. A list has no room for its texts and its tables. */
async function sharedFromReport(pane: PaneContext, report: Report): Promise<Entries> {
  if ((await reportOnSheet(pane, (await pane.workbook.selectedCell()).sheet)) !== report) return {};
  const { input } = await activeReport(pane);
  if (Object.values(input.tables).some((rows) => !rows.every(isBlankRow)))
    throw refusal([
      "Een lijst heeft geen plaats voor de eigen assen of wielen van dit rapport. Ga naar een ander blad.",
      "A list has no room for this report's own axles or wheels. Go to another sheet.",
    ]);
  const values = Object.entries(input.input).filter(([key]) => report.variables.get(key).quantity.kind !== "text");
  return sharedValuesOf({ ...input, input: Object.fromEntries(values) });
}

async function save(pane: PaneContext): Promise<void> {
  const opened = await activeList(pane);
  const [entries, { report, shared }] = [pipesIn(opened), opened.list];
  const model = listSheet(report, pane.language, Math.max(entries.length, 1), { entries, shared, isFixed: true });
  await pane.workbook.handOver({ name: `${opened.snapshot.name}.xlsx`, content: await xlsxOf(model, pane.language) });
}

export const listView: View = {
  render(pane) {
    const { say, language, workbook } = pane;
    const kind = select(listReports.map(({ id, name }) => [id, say(name)]));
    const rows = textInput(say(["Aantal rijen", "Number of rows"]), { value: "100" });
    const chosen = (): Report => reportWithId(kind.value) as Report;

    async function insert(count: number, entries: readonly Entries[] = [], own: Entries = {}): Promise<Text> {
      if (!(await workbook.knowsFunctions())) throw refusal(functionsLag);
      const fromReport = await sharedFromReport(pane, chosen());
      const shared = withShared(chosen(), fromReport, own);
      const name = await workbook.insertSheet(listSheet(chosen(), language, count, { entries, shared }));
      const [nl, en] = isBlankRow(fromReport)
        ? ["", ""]
        : [" De waarden voor alle rijen komen uit het rapport.", " The values for all rows come from the report."];
      return entries.length
        ? [
            `Het blad "${name}" is ingevoegd, met ${entries.length} leidingen.${nl}`,
            `The sheet "${name}" is inserted, with ${entries.length} pipes.${en}`,
          ]
        : [`Het blad "${name}" is ingevoegd.${nl}`, `The sheet "${name}" is inserted.${en}`];
    }

    async function takeOver(source: TableSource): Promise<Text> {
      const opened = (await sheetKindOf(workbook, (await workbook.selectedCell()).sheet)).isList
        ? await activeList(pane)
        : undefined;
      const report = opened?.list.report ?? chosen();
      const grid = await source(listNames(report));
      const pasted = new PipeList(grid, report);
      const shared = opened?.list.shared ?? (await sharedFromReport(pane, report));
      const entries = new PipeList(grid, report, shared).pasted(pane.tell);
      if (!opened)
        return insert(
          Math.max(entries.length, Math.min(entries.length + spareRows, mostListRows)),
          entries,
          pasted.shared,
        );
      const pipes = entries.map((own) => withShared(report, pasted.shared, own));
      await workbook.editSheet(opened.snapshot.name, addPipes(opened, pipes, language));
      return [`Aan de lijst toegevoegde leidingen: ${pipes.length}.`, `Pipes added to the list: ${pipes.length}.`];
    }

    async function openRow(): Promise<Text | void> {
      const { sheet, row } = await workbook.selectedCell();
      return insertReport(pane, caseInList(await workbook.readSheet(sheet), row));
    }

    const content = element(
      "div",
      {},

      hint(
        say([
          "Een rij per leiding. Wat alle leidingen delen staat eenmaal boven de lijst, en komt uit het rapport dat open staat.",
          "A row per pipe. What all pipes share stands once above the list, and comes from the report that is open.",
        ]),
      ),
      labelled(say(["Soort leidingen", "Kind of pipes"]), kind),
      rows,
      buttonRow(
        button(
          say(["Lege lijst invoegen", "Insert an empty list"]),
          () => pane.act(() => insert(numberIn(rows, rowCount))),
          "primary",
        ),
      ),
      tableSource(pane, takeOver),
      hint(
        say([
          "Bijvoorbeeld: naam; diameter; SDR; druk [bar]; dekking; grondwater. Een open lijst wordt aangevuld.",
          "For instance: name; diameter; SDR; pressure [bar]; cover; groundwater. An open list is added to.",
        ]),
      ),
      heading(say(["De open lijst", "The open list"])),
      hint(
        say([
          "Selecteer voor een rapport een cel in de rij van een leiding.",
          "For a report, select a cell in a pipe's row.",
        ]),
      ),
      buttonRow(
        button(say(["Open als rapport", "Open as a report"]), () => pane.act(openRow)),
        button(say(["Lijst als xlsx", "List as xlsx"]), () => pane.act(() => save(pane))),
      ),
    );
    return { content };
  },
};
