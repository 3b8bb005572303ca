import { inBoth, say, type Text } from "../../src/formula/language";
import { refusal } from "../../src/method/fault";
import type { Area, Position } from "../../src/sheet/model/address";
import { rowRuns } from "../../src/sheet/model/blocks";
import type { SheetModel } from "../../src/sheet/model/sheet";
import { freeSheetName } from "../../src/sheet/model/sheet-name";
import type { CellValue, SheetEdit, Snapshot } from "../../src/sheet/model/snapshot";
import { pause, stillCalculating } from "../waiting";
import type { Notice, OutgoingFile, SelectedCell, Workbook } from "../workbook";
import { knowsNewestFunction } from "./functions-known";
import { contentOf, inspect, readCells } from "./read";
import { callBytes, type Calls, run, send } from "./requests";
import { cellTouches, pageBreaks, pointNames, refusedOf, sheetTouches, type Touch } from "./touches";
import { columnsOf, contentsOf, looksOf, rangeOf, wholeRows, withContent } from "./write";

const manualMode: Text = [
  "Excel staat op handmatig berekenen: na een wijziging blijft het oude oordeel staan. Kies Formules › Berekeningsopties › Automatisch.",
  "Excel is set to calculate manually: after a change the old verdict stays. Choose Formulas › Calculation Options › Automatic.",
];

const single = (queue: Calls["queue"]): Calls => ({ bytes: 3 * callBytes, queue });

export class ExcelWorkbook implements Workbook {
  notify: (notice: Notice) => void = () => undefined;
  readonly inspect = inspect;
  private hasFunctions = false;

  /** `patience` is how long a read waits for Excel's calculation, in ms. */
  constructor(private readonly patience = 60_000) {}

  describe(): string {
    const { diagnostics, displayLanguage } = Office.context;
    return `Excel ${diagnostics.version}, ${diagnostics.platform}, ${displayLanguage}`;
  }

  /** A click in the pane does not end the editing of a cell. This read does not wait for that, and so fails. */
  ready(): Promise<void> {
    return Excel.run({}, async (context) => {
      context.workbook.worksheets.getActiveWorksheet().load("name");
      await context.sync();
    });
  }

  /** Once it knows them, it does not forget. */
  async knowsFunctions(): Promise<boolean> {
    return (this.hasFunctions ||= await knowsNewestFunction());
  }

  private async touchUp(sheetKey: string, touches: readonly Touch[]): Promise<void> {
    const refused = await refusedOf(sheetKey, touches);
    if (refused.length === 0) return;
    const lead: Text = ["Het blad rekent, maar Excel weigerde", "The sheet calculates, but Excel refused"];
    const text = inBoth(
      (language) => `${say(lead, language)} ${refused.map(({ what }) => say(what, language)).join(", ")}.`,
    );
    this.notify({ kind: "warning", text });
  }

  private recalculation({ calculationMode }: Excel.Application): Calls[] {
    if (calculationMode !== "Manual") return [];
    this.notify({ kind: "warning", text: manualMode });
    return [single((sheet) => sheet.calculate(true))];
  }

  async insertSheet(model: SheetModel, after?: string): Promise<string> {
    const { id, name } = await run(async (context) => {
      const { worksheets, application } = context.workbook;
      // Excel names the new sheet, so from here on its id can never be that of a sheet of the user's.
      const sheet = worksheets.add().load("id");
      worksheets.load("items/name");
      application.load("calculationMode");
      await context.sync();

      try {
        const names = worksheets.items.map((item) => item.name);
        const free = freeSheetName(model.name, names);
        sheet.name = free;
        if (after !== undefined && names.includes(after)) sheet.position = names.indexOf(after) + 1;
        // Freezing and selecting fail on a sheet that is not active.
        sheet.activate();
        await send(context, sheet, [
          ...columnsOf(model),
          ...looksOf(model.cells, model.rows),
          ...contentsOf(withContent(model.cells)),
          ...this.recalculation(application),
        ]);
        return { id: sheet.id, name: free };
      } catch (error) {
        // A failed batch is not rolled back. A new context, since this one may still hold calls that were never sent.
        await this.deleteSheet(sheet.id).catch(() => undefined);
        throw error;
      }
    });
    await this.touchUp(id, sheetTouches(model, name));
    return name;
  }

  async editSheet(
    name: string,
    { deleteRows = [], insert, contents = [], heights = [], breaks }: SheetEdit,
  ): Promise<void> {
    const { rows = [], cells = [], charts = [] } = insert ?? {};
    await run(async (context) => {
      const application = context.workbook.application.load("calculationMode");
      const sheet = context.workbook.worksheets.getItem(name);
      await send(context, sheet, [
        ...deleteRows.map((row) => single(() => wholeRows(sheet, row).delete("Up"))),
        ...rowRuns(rows).map(({ first, count }) => single(() => wholeRows(sheet, first.index, count).insert("Down"))),
        ...looksOf(cells, rows),
        ...contentsOf(withContent(cells)),
        ...contentsOf(contents),
        ...looksOf(
          [],
          heights.map(({ row, height }) => ({ key: "", index: row, height, hidden: false })),
        ),
      ]);
      const recalculation = this.recalculation(application);
      if (recalculation.length > 0) await send(context, sheet, recalculation);
    });
    await this.touchUp(name, [
      ...(insert ? [...cellTouches(cells), pointNames(charts, name)] : []),
      ...(breaks ? [pageBreaks(breaks)] : []),
    ]);
  }

  deleteSheet(key: string): Promise<void> {
    return run(async (context) => {
      context.workbook.worksheets.getItem(key).delete();
      await context.sync();
    });
  }

  async readSheet(name: string): Promise<Snapshot> {
    for (const start = Date.now(); ; await pause()) {
      const { cells, isManual, isCalculating } = await readCells(name);
      if (isManual) this.notify({ kind: "warning", text: manualMode });
      if (!isCalculating) return { name, cells };
      if (Date.now() - start > this.patience)
        throw refusal([
          "Excel is nog niet klaar met rekenen. Probeer het zo opnieuw.",
          "Excel has not finished calculating. Try again in a moment.",
        ]);
      this.notify(stillCalculating);
    }
  }

  async handOver(file: OutgoingFile): Promise<void> {
    this.notify(await (await import("./hand-over")).handOver(file));
  }

  readAreas(areas: readonly (Area & { readonly sheet: string })[]): Promise<CellValue[][][]> {
    return run(async (context) => {
      const ranges = areas.map((area) => rangeOf(context.workbook.worksheets.getItem(area.sheet), area).load("values"));
      await context.sync();
      return ranges.map(({ values }) => values as CellValue[][]);
    });
  }

  selectedCell(): Promise<SelectedCell> {
    return run(async (context) => {
      const cell = context.workbook.getActiveCell().load("rowIndex,columnIndex,values,formulas");
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("name,id");
      await context.sync();
      const content = contentOf(cell.values[0]?.[0] as CellValue, cell.formulas[0]?.[0]);
      return { sheet: sheet.name, sheetId: sheet.id, row: cell.rowIndex, column: cell.columnIndex, ...content };
    });
  }

  select(name: string, { row, column }: Position): Promise<void> {
    return run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      sheet.activate();
      sheet.getCell(row, column).select();
      await context.sync();
    });
  }

  onChanged(listener: () => void): Promise<boolean> {
    return run(async (context) => {
      context.workbook.worksheets.onChanged.add(async () => listener());
      await context.sync();
      return true;
    }).catch(() => false);
  }

  onShownChanged(listener: (isShown: boolean) => void): void {
    void Office.addin
      ?.onVisibilityModeChanged(({ visibilityMode }) => listener(String(visibilityMode) !== "Hidden"))
      .catch(() => undefined);
  }

  onSelectionChanged(listener: () => void): void {
    Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, listener);
  }
}
