import type { Text } from "../src/formula/language";

/** What the pane shows of a report and its sheet does not hold. While there is any, the sheet's verdict is not of what the user sees. */
export class Drafts {
  listener?: () => void;
  /** What to do about each, by the key of its sheet. */
  private readonly all = new Map<number, Text>();
  private readonly keysByName = new Map<string, number>();
  private readonly namesById = new Map<string, string>();
  private lastKey = 0;

  /** It stays the same when the sheet is renamed. */
  keyOf(sheet: string): number {
    if (!this.keysByName.has(sheet)) this.keysByName.set(sheet, ++this.lastKey);
    return this.keysByName.get(sheet) as number;
  }

  set(key: number, next: Text | undefined): void {
    if (next) this.all.set(key, next);
    else if (!this.all.delete(key)) return;
    this.listener?.();
  }

  /** Follows a sheet that has got another name, by the id that its spreadsheet gives it. */
  recognise(id: string, sheet: string): void {
    const before = this.namesById.get(id);
    if (before === sheet) return;
    const [deleted] = [...this.namesById].find(([, name]) => name === sheet) ?? [];
    if (deleted !== undefined && this.namesById.delete(deleted)) this.forget(sheet);
    this.namesById.set(id, sheet);
    if (before === undefined) return;
    this.keysByName.set(sheet, this.keyOf(before));
    this.keysByName.delete(before);
  }

  /** For a new sheet, which may have the name of one that was deleted. */
  forget(sheet: string): void {
    this.set(this.keyOf(sheet), undefined);
    this.keysByName.delete(sheet);
  }

  of(sheet: string): Text | undefined {
    return this.all.get(this.keyOf(sheet));
  }

  get sheets(): string[] {
    return [...this.keysByName].filter(([, key]) => this.all.has(key)).map(([sheet]) => sheet);
  }
}
