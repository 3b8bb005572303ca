import type { Value } from "./tree";

/** The values that a formula reads. */
export interface Frame {
  /** A table is one of these: the list of its rows. */
  readonly scalars: Value[];
  /** The table row being calculated. */
  row: Value[];
}

export interface Slot {
  readonly index: number;
  readonly inRow: boolean;
  /** For a table's column, the scalar that holds its rows. */
  readonly rowsAt?: number;
}

export type Compiled = (frame: Frame) => Value | boolean;
