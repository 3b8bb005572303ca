import type { Text } from "../src/formula/language";

interface Draft {
  readonly sheet: string;
  /** What to do about it. */
  readonly next: Text;
}

/** What the pane shows of a report and its sheet does not hold. While there is any, the sheet's verdict is not of what the user sees. */
export class Drafts {
  listener?: () => void;
  private readonly all = new Map<string, Draft>();

  /** `source` names the form that it stands in. */
  set(source: string, draft: Draft | undefined): void {
    if (draft) this.all.set(source, draft);
    else if (!this.all.delete(source)) return;
    this.listener?.();
  }

  of(sheet: string): Text | undefined {
    return [...this.all.values()].find((draft) => draft.sheet === sheet)?.next;
  }
}
