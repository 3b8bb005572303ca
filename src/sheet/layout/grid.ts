import type { Quantity } from "../../method/quantity";
import type { Report } from "../../engine/report";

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
  readonly isWide: boolean;
  /** The first of the hidden columns on the right. */
  readonly hidden: number;
  slot(from: SlotName, to?: SlotName): Span;
  widthOf(span: Span): number;
  /** The cells of an input's row. A long choice takes the place of the unit too. */
  inputSpans(isLong?: boolean): Record<"typed" | "unit" | "used" | "status", Span>;
}

export const hasLongOptions = ({ options = [] }: Quantity): boolean =>
  options.some(({ label }) => label.some((text) => text.length > 12));

function grid(slots: Record<SlotName, number[]>, beyond: readonly number[] = []): Grid {
  const widths = [...slotNames.flatMap((name) => slots[name]), ...beyond];
  const isWide = beyond.length > 0;
  const start = (name: SlotName): number =>
    1 + slotNames.slice(0, slotNames.indexOf(name)).reduce((total, before) => total + slots[before].length, 0);
  const slot: Grid["slot"] = (from, to = from) => ({
    column: start(from),
    span: start(to) + slots[to].length - start(from),
  });
  const widthOf: Grid["widthOf"] = ({ column, span }) =>
    widths.slice(column - 1, column - 1 + span).reduce((a, b) => a + b, 0);

  function inputSpans(isLong = false): ReturnType<Grid["inputSpans"]> {
    if (!isWide) {
      return isLong
        ? { status: slot("formula"), typed: slot("filled", "value"), unit: slot("unit"), used: slot("unit", "basis") }
        : { status: slot("formula", "filled"), typed: slot("value"), unit: slot("unit"), used: slot("basis") };
    }
    // On a wide sheet the input stands next to its label, and its status after it.
    const at = (offset: number, span: number): Span => ({ column: start("formula") + offset, span });
    const status = at(4, start("basis") - start("formula") - 3);
    return { typed: at(0, 2), unit: at(2, 1), used: isLong ? at(2, 2) : at(3, 1), status };
  }

  return { widths, isWide, hidden: widths.length + 1, slot, widthOf, inputSpans };
}

const tail = { value: [60], unit: [42], basis: [57] };

// A table's cells cannot be merged, since users paste into them. So a report with tables has more, narrower columns.
const withoutTables = grid({ label: [144], symbol: [45], formula: [147], filled: [156], ...tail });
const withNarrowTables = grid({ label: [72, 72], symbol: [54], formula: [72, 72], filled: [75, 75], ...tail });

/** The steps fit a screen of 1366 px beside the pane. Only the widest tables run on to the right. */
function withWideTable(columns: readonly Quantity[]): Grid {
  const widths = [
    ...columns.map((column, index) => (hasLongOptions(column) ? 108 : index > 0 && column.kind === "text" ? 200 : 44)),
    44,
  ];
  const slots = {
    label: widths.slice(0, 4),
    symbol: widths.slice(4, 5),
    formula: widths.slice(5, 8),
    filled: widths.slice(8, 12),
  };
  return grid({ ...slots, value: [54], unit: [44], basis: [57] }, widths.slice(15));
}

export function gridFor({ inputs }: Report): Grid {
  const widest = inputs.map(({ quantity }) => quantity.columns ?? []).reduce((a, b) => (b.length > a.length ? b : a));
  if (widest.length === 0) return withoutTables;
  return widest.length < withNarrowTables.widths.length - 3 ? withNarrowTables : withWideTable(widest);
}
