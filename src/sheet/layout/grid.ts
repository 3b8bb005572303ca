import type { Report } from "../../reports/report";

/** Neighbouring columns that one cell is merged over. */
export interface Span {
  readonly column: number;
  readonly span: number;
}

const slotNames = ["label", "symbol", "formula", "filled", "value", "unit", "basis"] as const;

export type SlotName = (typeof slotNames)[number];

export interface Grid {
  /** Of the visible columns, in points. They follow the hidden key column. */
  readonly widths: readonly number[];
  readonly landscape: boolean;
  /** The first of the hidden columns on the right. */
  readonly hidden: number;
  slot(from: SlotName, to?: SlotName): Span;
  widthOf(span: Span): number;
}

function grid(slots: Record<SlotName, number[]>, landscape = false): Grid {
  const widths = slotNames.flatMap((name) => slots[name]);
  const start = (name: SlotName): number =>
    1 + slotNames.slice(0, slotNames.indexOf(name)).reduce((total, before) => total + slots[before].length, 0);
  return {
    widths,
    landscape,
    hidden: widths.length + 1,
    slot: (from, to = from) => ({ column: start(from), span: start(to) + slots[to].length - start(from) }),
    widthOf: ({ column, span }) => widths.slice(column - 1, column - 1 + span).reduce((a, b) => a + b, 0),
  };
}

const tail = { value: [60], unit: [42], basis: [57] };
const even = (count: number): number[] => new Array<number>(count).fill(51);

// A table's cells cannot be merged, since users paste into them. So a report with tables has more, narrower columns.
const withoutTables = grid({ label: [144], symbol: [45], formula: [147], filled: [156], ...tail });
const withNarrowTables = grid({ label: [72, 72], symbol: [54], formula: [72, 72], filled: [75, 75], ...tail });
const withWideTables = grid(
  { label: even(4), symbol: even(1), formula: even(5), filled: even(5), value: [54], unit: even(1), basis: [57] },
  true,
);

export function gridFor({ inputs }: Report): Grid {
  const widest = Math.max(...inputs.map(({ columns }) => columns.length));
  if (widest === 0) return withoutTables;
  return widest < withNarrowTables.widths.length - 3 ? withNarrowTables : withWideTables;
}
