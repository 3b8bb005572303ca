import type { Text } from "../src/formula/language";

/** What the pane shows of a report and its sheet does not hold. While there is any, the sheet's verdict is not of what the user sees. */
export class Drafts {
  listener?: () => void;
  /** Drops the forms that hold a sheet's drafts. */
  dropForms?: (sheet: string) => void;
  /** What to do about each, by the name of its sheet. */
  private readonly all = new Map<string, Text>();

  set(sheet: string, next: Text | undefined): void {
    if (next) this.all.set(sheet, next);
    else if (!this.all.delete(sheet)) return;
    this.listener?.();
  }

  /** For a sheet that has the name of one that was deleted or renamed. */
  forget(sheet: string): void {
    this.dropForms?.(sheet);
    this.set(sheet, undefined);
  }

  of(sheet: string): Text | undefined {
    return this.all.get(sheet);
  }

  get sheets(): string[] {
    return [...this.all.keys()];
  }
}
