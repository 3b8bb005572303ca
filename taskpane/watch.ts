import type { Seen } from "./seen";
import { sheetKindOf } from "./sheet-marker";
import { pause } from "./waiting";
import type { Workbook } from "./workbook";

/** Arrow keys and a calculation give a burst of events, and only the last one counts. */
const settleTime = 150;
/** A read that takes longer is waiting for a calculation. */
const slowRead = 1000;

/** Follows the active sheet. A selection costs one small read; the sheet is read again only after a change. A shut pane reads nothing. */
export class Watch {
  seen: Seen = {};
  listener: () => void = () => undefined;
  /** Hears that what was seen may no longer hold, while the next read waits. */
  outdatedListener: () => void = () => undefined;
  private isChanged = true;
  private hearsChanges = false;
  private isShown = true;
  private latest = 0;
  private reading: Promise<void> = Promise.resolve();

  constructor(private readonly workbook: Workbook) {
    workbook.onSelectionChanged(() => void this.soon());
    workbook.onShownChanged?.((isShown) => {
      this.isShown = isShown;
      void this.soon();
    });
    void workbook
      .onChanged(() => {
        this.isChanged = true;
        void this.soon();
      })
      .then((hears) => (this.hearsChanges = hears));
  }

  private async soon(): Promise<void> {
    const request = ++this.latest;
    await pause(settleTime);
    if (request === this.latest && this.isShown) await this.inTurn();
  }

  /** After the pane has written, or may have. */
  refresh(): Promise<void> {
    this.isChanged = true;
    return this.inTurn();
  }

  private inTurn(): Promise<void> {
    return (this.reading = this.reading
      .then(async () => {
        const timer = setTimeout(() => {
          this.seen = { ...this.seen, isOutdated: true };
          this.outdatedListener();
        }, slowRead);
        this.seen = await this.read().catch((error: unknown) => ({ error }));
        clearTimeout(timer);
        this.listener();
      })
      .catch(reportError));
  }

  private async read(): Promise<Seen> {
    const { workbook, seen } = this;
    const selected = await workbook.selectedCell();
    if (selected.sheet === seen.selected?.sheet && this.hearsChanges && !this.isChanged) return { ...seen, selected };
    this.isChanged = false;
    const kind = await sheetKindOf(workbook, selected.sheet);
    if (!kind.marker) return { selected, ...kind };
    // Reading a report is loaded when it is first needed, to keep the first load small.
    const { seenReport } = await import("./seen-report");
    return { selected, ...kind, report: await seenReport(await workbook.readSheet(selected.sheet), seen.report) };
  }
}
