import type { Scalar } from "../formula/tree";
import type { Unreadable } from "../method/fault";
import type { Site } from "../method/ground/site";
import type { Report } from "./report";

/** What was typed, by key. A blank is left out. */
export type Entries = Readonly<Record<string, Scalar | Unreadable | undefined>>;

export interface Case {
  readonly report: Report;
  readonly input: Entries;
  /** The rows of each table, by its key. A row with nothing in it is passed over. */
  readonly tables: Readonly<Record<string, readonly Entries[]>>;
  /** What the rows of a bore were chosen from. No result depends on it. */
  readonly site?: Site;
}

export const emptyCase = (report: Report): Case => ({ report, input: {}, tables: {} });

export const isBlankRow = (row: Entries): boolean => Object.values(row).every((value) => value === undefined);

export const withInputs = (base: Case, changes: Entries): Case => ({ ...base, input: { ...base.input, ...changes } });
