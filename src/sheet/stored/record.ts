// What a report sheet records of itself, so that any later release can read it and tell tampering from age.

/**
 * A cell with a formula, or with an id by which it is found. The seal is a digest of the formula. Where the two forms
 * differ it has both, calls first: parted by "=" if either is right in any sheet, and else by "/". The first row of a
 * table has a seal of its own where that differs.
 */
export type RecordedCell = readonly [column: number, id: string, seal?: string, firstRowSeal?: string];

/** A bare number is the column of a label. A row that is needed is one that formulas refer to. */
export type RecordedRow = readonly [isNeeded: 0 | 1, ...cells: (number | RecordedCell)[]];

export interface SheetRecord {
  /** The first of the hidden columns on the right. */
  readonly edge: number;
  /** The number of columns. */
  readonly width: number;
  /** Per block of rows that grows with a table of inputs, that table. */
  readonly tables: Readonly<Record<string, string>>;
  /** By key. The rows of a block stand once, as `<block>#`. */
  readonly rows: Readonly<Record<string, RecordedRow>>;
}

export const cellsOf = ([, ...cells]: RecordedRow): RecordedCell[] => cells.filter((cell) => typeof cell !== "number");

/** The record stands right of the edge mark, in at most this many cells. */
export const recordCells = 16;

/** Well below the 8,192 characters that Excel takes wherever a formula could stand. */
export const longestPart = 8000;

export function recordParts(text: string): string[] {
  const parts = text.match(new RegExp(`.{1,${longestPart}}`, "g")) ?? [];
  if (parts.length > recordCells) throw new Error(`The record needs ${parts.length} cells`);
  return parts;
}

/** FNV-1a, in base 36. It catches a slip, and is no defence against a forger: the fresh calculation is. */
export function digest(text: string, length = 5): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36).padStart(length, "0").slice(-length);
}

export const layoutDigits = 7;

/** The block and the id of a table's row, from a key or a cell id such as `input:locations#3`. */
export function splitRow(key: string): [block: string, rowId?: number] {
  const [, block, rowId] = /^(.*)#(\d+)$/.exec(key) ?? [];
  return block === undefined ? [key] : [block, Number(rowId)];
}
