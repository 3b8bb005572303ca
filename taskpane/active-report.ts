import type { Report } from "../src/reports/report";
import { reportWithId } from "../src/reports/reports";
import { readMarker } from "../src/sheet/marker";
import { type OpenedSheet, openSheet } from "../src/sheet/read";
import type { PaneContext } from "./context";
import type { SelectedCell } from "./workbook";

export interface ActiveReport extends OpenedSheet {
  readonly selected: SelectedCell;
}

/** Reads the report on the active sheet, as it is now. */
export async function activeReport({ workbook }: PaneContext): Promise<ActiveReport> {
  const selected = await workbook.selectedCell();
  return { ...openSheet(await workbook.readSheet(selected.sheet)), selected };
}

/** Reads it again, since the user can edit the sheet while the pane shows a question or a list. */
export const reopened = async ({ workbook }: PaneContext, { snapshot }: OpenedSheet): Promise<OpenedSheet> =>
  openSheet(await workbook.readSheet(snapshot.name));

/** A report's marker is in its first column. Looking there spares reading all of a large sheet that is no report. */
export async function reportOnSheet({ workbook }: PaneContext, sheet: string): Promise<Report | undefined> {
  const [keys = []] = await workbook.readAreas([{ sheet, row: 0, column: 0, rows: 500, columns: 1 }]);
  return reportWithId(keys.flat().map(readMarker).find(Boolean)?.report);
}
