import type { Quantity } from "../../method/quantity";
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
  /** How many columns a screen of 1366 px shows beside the pane. */
  readonly onScreen: number;
  /** The cells of an input's row. A long choice takes the place of the unit too. */
  inputSpans(isLong?: boolean): Record<"typed" | "unit" | "used" | "status", Span>;
}

export const hasLongOptions = ({ options = [] }: Quantity): boolean =>
  options.some(({ label }) => label.some((text) => text.length > 12));

/** In points. */
const screenWidth = 700;

function grid(slots: Record<SlotName, number[]>, landscape = false): Grid {
  const widths = slotNames.flatMap((name) => slots[name]);
  const start = (name: SlotName): number =>
    1 + slotNames.slice(0, slotNames.indexOf(name)).reduce((total, before) => total + slots[before].length, 0);
  const slot: Grid["slot"] = (from, to = from) => ({
    column: start(from),
    span: start(to) + slots[to].length - start(from),
  });
  const widthOf: Grid["widthOf"] = ({ column, span }) =>
    widths.slice(column - 1, column - 1 + span).reduce((a, b) => a + b, 0);

  function inputSpans(isLong = false): ReturnType<Grid["inputSpans"]> {
    if (!landscape) {
      return isLong
        ? { status: slot("formula"), typed: slot("filled", "value"), unit: slot("unit"), used: slot("unit", "basis") }
        : { status: slot("formula", "filled"), typed: slot("value"), unit: slot("unit"), used: slot("basis") };
    }
    // On a wide sheet the input stands next to its label, and its status after it.
    const at = (offset: number, span: number): Span => ({ column: start("formula") + offset, span });
    const status = at(4, widths.length - start("formula") - 3);
    return { typed: at(0, 2), unit: at(2, 1), used: isLong ? at(2, 2) : at(3, 1), status };
  }

  const onScreen = landscape
    ? widths.findLastIndex((_, index) => widthOf({ column: 1, span: index + 1 }) <= screenWidth) + 1
    : widths.length;
  return { widths, landscape, hidden: widths.length + 1, slot, widthOf, onScreen, inputSpans };
}

const tail = { value: [60], unit: [42], basis: [57] };

// A table's cells cannot be merged, since users paste into them. So a report with tables has more, narrower columns.
const withoutTables = grid({ label: [144], symbol: [45], formula: [147], filled: [156], ...tail });
const withNarrowTables = grid({ label: [72, 72], symbol: [54], formula: [72, 72], filled: [75, 75], ...tail });

const fewestWide = 18;

/** A column for each of the widest table's, and one for its status. */
function withWideTable(columns: readonly Quantity[]): Grid {
  const count = Math.max(fewestWide, columns.length + 1);
  const usual = count > fewestWide ? 46 : 51;
  const widths = Array.from({ length: count - 3 }, (_, index) =>
    columns[index] && hasLongOptions(columns[index]) ? 108 : usual,
  );
  const middle = 5 + Math.floor((widths.length - 5) / 2);
  const part = (from: number, to?: number): number[] => widths.slice(from, to);
  return grid(
    {
      label: part(0, 4),
      symbol: part(4, 5),
      formula: part(5, middle),
      filled: part(middle),
      value: [54],
      unit: [usual],
      basis: [57],
    },
    true,
  );
}

export function gridFor({ inputs }: Report): Grid {
  const widest = inputs.map(({ quantity }) => quantity.columns ?? []).reduce((a, b) => (b.length > a.length ? b : a));
  if (widest.length === 0) return withoutTables;
  return widest.length < withNarrowTables.widths.length - 3 ? withNarrowTables : withWideTable(widest);
}
