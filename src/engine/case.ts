import type { Text } from "../formula/language";
import type { Scalar } from "../formula/tree";
import type { Unreadable } from "../method/fault";
import type { Site } from "../method/ground/site";
import { type Input, type Report, scalarInputs } from "./report";

/** What was typed, by key. A blank is left out. */
export type Entries = Readonly<Record<string, Scalar | Unreadable | undefined>>;

/**
 * How far a renewed case can be trusted. After a glance, only that it fails. With the verdict also that it passes, and
 * with the figures also the unity checks of one that fails.
 */
export type Rigour = "glance" | "verdict" | "figures";

export interface Case {
  readonly report: Report;
  readonly input: Entries;
  /** The rows of each table, by its key. A row with nothing in it is passed over. */
  readonly tables: Readonly<Record<string, readonly Entries[]>>;
  /** Values that were offered and not confirmed. An input counts as assumed while it still has that value. */
  readonly assumed?: Entries;
  /** Values that were offered and confirmed. They stay known as borrowed, in the same way. */
  readonly confirmed?: Entries;
  /** What the rows of a bore were chosen from. It counts only in their digest. */
  readonly site?: Site;
  /** Makes a changed copy of this case whole again, such as by choosing its rows afresh. Trials of other values use it. */
  readonly renew?: (changed: Case, rigour: Rigour) => Case;
}

export const emptyCase = (report: Report): Case => ({ report, input: {}, tables: {} });

export const isBlankRow = (row: Entries): boolean => Object.values(row).every((value) => value === undefined);

export const withInputs = (base: Case, changes: Entries): Case => ({ ...base, input: { ...base.input, ...changes } });

const markedInputs = ({ report, input }: Case, marks?: Entries): Input[] =>
  marks
    ? scalarInputs(report).filter(({ quantity: { key } }) => marks[key] !== undefined && marks[key] === input[key])
    : [];

export const assumedInputs = (input: Case): Input[] => markedInputs(input, input.assumed);

export const confirmedInputs = (input: Case): Input[] => markedInputs(input, input.confirmed);

export const assumedLead: Text = ["Aangenomen en nog niet bevestigd: ", "Assumed, and not yet confirmed: "];
