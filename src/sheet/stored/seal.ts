import { positionOf } from "../model/address";
import { canonical, isAddress } from "../formulas/text";
import { digest, type SheetRecord, splitRow } from "./record";

/** Digests formulas in a way that does not depend on where the rows stand, or on how many a table has. */
export class Sealer {
  private readonly keys: ReadonlyMap<number, string>;

  constructor(
    private readonly tables: SheetRecord["tables"],
    positions: ReadonlyMap<string, number>,
    private readonly rowIds: Readonly<Record<string, readonly number[]>>,
    private readonly sheet = "",
  ) {
    this.keys = new Map([...positions].map(([key, index]) => [index, key]));
  }

  private tableRow(key: string): { block: string; table: string; rowId: number } | undefined {
    const [block, rowId] = splitRow(key);
    const table = this.tables[block];
    return table !== undefined && rowId !== undefined ? { block, table, rowId } : undefined;
  }

  /** A row by its key; in a table, as the formula's own row or the first. */
  private rowName(row: number, ownKey: string): string {
    const key = this.keys.get(row) ?? "?";
    const [target, own] = [this.tableRow(key), this.tableRow(ownKey)];
    if (!target) return key;
    if (target.table === own?.table && target.rowId === own.rowId) return `${target.block}#own`;
    return target.rowId === this.rowIds[target.table]?.[0] ? `${target.block}#first` : key;
  }

  /** Stored sheets hold these digests, so what goes into one never changes. */
  seal(formula: string, ownKey: string): string {
    const tokens = canonical(formula, this.sheet).split("\0");
    const rowId = String(this.tableRow(ownKey)?.rowId);
    const named = tokens.map((text, index) => {
      // A row's id breaks ties in a sort key.
      if (text === rowId && tokens.slice(index + 1, index + 5).join("") === "/10^9") return "id";
      if (!isAddress(text) || tokens[index + 1] === "(") return text;
      const { row, column } = positionOf(text);
      return `${column}@${this.rowName(row, ownKey)}`;
    });
    return digest(named.join(" "));
  }
}
