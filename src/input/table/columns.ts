import type { Text } from "../../formula/language";
import type { Named } from "../keys";

/** An input; "skipped" for a column that is not used; nothing for one without a header. */
export type Column = Named | "skipped" | undefined;

export interface Header {
  /** From the first row that belongs to it. */
  readonly firstRow: number;
  /** The row with the names. */
  readonly row: number;
  readonly firstDataRow: number;
  readonly columns: readonly Column[];
  /** The columns that are skipped, by their header or else their letter. */
  readonly unused: readonly string[];
  /** How it was read, where that could surprise. */
  readonly notes?: readonly Text[];
}
