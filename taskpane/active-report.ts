import { siteCodeOf } from "../src/engine/fingerprint";
import type { Report } from "../src/engine/report";
import { writeCase } from "../src/input/case-file";
import { refusal } from "../src/method/fault";
import { reportWithId } from "../src/reports/reports";
import type { Finding } from "../src/sheet/audit/finding";
import { verify } from "../src/sheet/audit/verify";
import { type OpenedSheet, openSheet } from "../src/sheet/stored/open";
import type { PaneContext } from "./context";
import { sheetKindOf } from "./sheet-marker";
import { readUntil, stillCalculating } from "./waiting";
import type { SelectedCell } from "./workbook";

export interface ActiveReport extends OpenedSheet {
  readonly selected: SelectedCell;
}

/** Reads the report on the active sheet, as it is now. */
export async function activeReport({ workbook }: PaneContext): Promise<ActiveReport> {
  const selected = await workbook.selectedCell();
  return { ...(await openSheet(await workbook.readSheet(selected.sheet))), selected };
}

export const changedMeanwhile = refusal([
  "Het blad is intussen gewijzigd. Probeer het opnieuw.",
  "The sheet has changed meanwhile. Try again.",
]);

/** Reads it again, since the user can edit the sheet while the pane shows a question or a list. */
export const reopened = async ({ workbook }: PaneContext, { snapshot }: OpenedSheet): Promise<OpenedSheet> =>
  openSheet(await workbook.readSheet(snapshot.name));

export const inputsOf = ({ input }: OpenedSheet): string =>
  JSON.stringify([writeCase({ ...input, site: undefined }), input.site && siteCodeOf(input.site)]);

/** Reads it again, provided that it still has the inputs that an answer was found for. */
export async function unchanged(pane: PaneContext, sheet: OpenedSheet): Promise<OpenedSheet> {
  const now = await reopened(pane, sheet);
  if (inputsOf(now) === inputsOf(sheet)) return now;
  throw refusal([
    "De invoer is intussen gewijzigd. Doe het opnieuw.",
    "The inputs have changed meanwhile. Do it again.",
  ]);
}

export const reportOnSheet = async ({ workbook }: PaneContext, sheet: string): Promise<Report | undefined> =>
  reportWithId((await sheetKindOf(workbook, sheet)).marker?.report);

const longestStale = 5000;

/** The active report with its findings. A wrong value without a cause may only be late, and gets time to arrive. */
export function checkedReport(pane: PaneContext): Promise<{ sheet: ActiveReport; findings: Finding[] }> {
  return readUntil(
    async () => {
      await pane.workbook.calculated?.();
      const sheet = await activeReport(pane);
      return { sheet, findings: verify(sheet) };
    },
    ({ findings }) => {
      const mayBeLate = findings[0]?.kind === "wrong value";
      if (mayBeLate) pane.workbook.notify(stillCalculating);
      return !mayBeLate;
    },
    longestStale,
  );
}
