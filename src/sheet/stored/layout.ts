import type { Position } from "../model/address";
import { inRow } from "../layout/draft";
import type { Form } from "./marker";
import { cellsOf, type RecordedCell, type RecordedRow, type SheetRecord, splitRow } from "./record";
import { Sealer } from "./seal";

/** A cell of the record, at the place where it stands now. */
export interface PlacedCell extends Position {
  readonly key: string;
  /** With the id of its row, in a table. Empty for a cell that is found by no id. */
  readonly id: string;
  /** Left out for a cell without a formula. */
  readonly seal?: string;
}

/** Where a stored sheet has its cells and what they should hold, going by its record and not by today's report. */
export class StoredLayout {
  /** The ids of each table's rows, from the top down. */
  readonly rowIds: Readonly<Record<string, readonly number[]>>;
  private readonly named = new Map<string, { key: string; column: number }>();
  private readonly sealer: Sealer;

  constructor(
    readonly record: SheetRecord,
    /** Where each key in the first column stands. */
    readonly positions: ReadonlyMap<string, number>,
    private readonly form: Form,
    sheet: string,
  ) {
    const rows = [...positions.keys()].map(splitRow);
    const idsOf = (table: string): number[] =>
      rows.flatMap(([block, rowId]) => (block === `input:${table}` && rowId !== undefined ? [rowId] : []));
    this.rowIds = Object.fromEntries(Object.values(record.tables).map((table) => [table, idsOf(table)]));
    this.sealer = new Sealer(record.tables, positions, this.rowIds, sheet);
    for (const [key, row] of Object.entries(record.rows))
      for (const [column, id] of cellsOf(row)) if (id) this.named.set(id, { key, column });
  }

  /** The ids that the record has, without those of a table's rows. */
  ids(): string[] {
    return [...this.named.keys()];
  }

  /** Nothing for a cell that this sheet never had, or whose row is deleted. */
  find(id: string): Position | undefined {
    const [bare, rowId] = this.named.has(id) ? [id] : splitRow(id);
    const place = this.named.get(bare);
    const row = place && this.positions.get(place.key + (rowId ?? ""));
    return place && row !== undefined ? { row, column: place.column } : undefined;
  }

  private recorded(key: string): { row?: RecordedRow; table?: string; rowId?: number } {
    const [block, rowId] = splitRow(key);
    const table = rowId === undefined ? undefined : this.record.tables[block];
    if (table) return { row: this.record.rows[`${block}#`], table, rowId };
    return { row: Object.hasOwn(this.record.rows, key) ? this.record.rows[key] : undefined };
  }

  /** The columns that the report uses in the row with this key. Nothing for a row that is not the report's. */
  columnsOf(key: string): number[] | undefined {
    const [, ...cells] = this.recorded(key).row ?? [];
    return this.recorded(key).row && cells.map((cell) => (typeof cell === "number" ? cell : cell[0]));
  }

  cellsIn(key: string): PlacedCell[] {
    const { row: recorded, table, rowId } = this.recorded(key);
    const row = this.positions.get(key) as number;
    const isFirst = table !== undefined && this.rowIds[table]?.[0] === rowId;
    const placed = ([column, id, seal, firstRowSeal]: RecordedCell): PlacedCell => ({
      ...{ row, column, key },
      id: id && inRow(id, rowId),
      seal: (isFirst && firstRowSeal) || seal,
    });
    return recorded ? cellsOf(recorded).map(placed) : [];
  }

  /** Whether this is the formula that the sheet was written with. */
  isOwn({ key, seal = "" }: PlacedCell, formula: string): boolean {
    const allowed = seal.includes("/") ? [seal.split("/")[this.form === "plain" ? 1 : 0]] : seal.split("=");
    return allowed.includes(this.sealer.seal(formula, key));
  }

  /** The keys of the rows that the sheet needs, and that have been deleted. */
  missingRows(): string[] {
    const needed = Object.entries(this.record.rows).flatMap(([key, [isNeeded]]) => {
      const ids = key.endsWith("#") && this.rowIds[this.record.tables[key.slice(0, -1)] as string];
      return !isNeeded ? [] : ids ? (ids.length ? ids : [1]).map((rowId) => key + rowId) : [key];
    });
    return needed.filter((key) => !this.positions.has(key));
  }
}
