import type { Entries } from "../../engine/case";
import { formatNumber, type Language, say } from "../../formula/language";
import { optionLabel } from "../../formula/print-text";
import type { Scalar } from "../../formula/tree";
import type { Quantity } from "../../method/quantity";
import { draftOf } from "../build";
import { inRow } from "../layout/draft";
import { ids } from "../layout/formulas";
import { spelled } from "../layout/input-formulas";
import type { Position } from "../model/address";
import { cellAt, type CellContent, type SheetEdit } from "../model/snapshot";
import { editable, type OpenedSheet } from "../stored/open";

/** A typed cell that is to get another value, or to be cleared. */
export interface InputChange extends Position {
  readonly quantity: Quantity;
  readonly location?: string;
  readonly from: CellContent;
  readonly value?: Scalar;
}

/** New values for the report's own inputs, or with an id for those of one row of a table. */
export interface NewValues {
  readonly entries: Entries;
  readonly table?: string;
  readonly rowId?: number;
}

/** The cells that must change for the inputs to have these values. A key that the report lacks is passed over. */
export function inputChanges(sheet: OpenedSheet, wanted: readonly NewValues[]): InputChange[] {
  const { input, options, snapshot } = editable(sheet);
  const draft = draftOf(input, options);
  return wanted.flatMap(({ entries, table = "", rowId }) => {
    const columns = input.report.inputs.find(({ name }) => name === table)?.columns ?? [];
    const location = input.tables[table]?.[options.rowIds[table]?.indexOf(rowId as number) ?? -1]?.name as
      string | undefined;
    return Object.entries(entries).flatMap(([key, entry]) => {
      const field = (rowId === undefined ? input.report.inputs : columns).find(({ quantity }) => quantity.key === key);
      if (!field) return [];
      const position = draft.position(inRow(ids.typed(field.name), rowId));
      const from = cellAt(snapshot, position);
      const value =
        entry !== undefined && field.quantity.options ? spelled(draft, entry as Scalar) : (entry as Scalar | undefined);
      return from.value === (value ?? "") ? [] : [{ ...position, quantity: field.quantity, location, from, value }];
    });
  });
}

export function describeChange({ quantity, location, from, value }: InputChange, language: Language): string {
  const shown = (each: unknown): string =>
    each === undefined || each === ""
      ? say(["leeg", "blank"], language)
      : typeof each === "number"
        ? formatNumber(Number(each.toPrecision(7)), language)
        : optionLabel(quantity, String(each), language);
  const unit = value !== undefined && quantity.unit ? ` ${quantity.unit}` : "";
  return `${location ? `${location}: ` : ""}${say(quantity.label, language)}: ${from.formula ?? shown(from.value)} → ${shown(value)}${unit}`;
}

/** Gives these values one mark, and takes the other off. A blank value loses both. */
export function marking(
  sheet: OpenedSheet,
  entries: Entries,
  mark: "assumed" | "confirmed",
): NonNullable<SheetEdit["contents"]> {
  const { input, options, layout } = editable(sheet);
  const draft = draftOf(input, options);
  return Object.entries(entries).flatMap(([key, value]) =>
    (["assumed", "confirmed"] as const).map((each) => ({
      ...(layout.find(ids[each](key)) as Position),
      value: each === mark && value !== undefined ? spelled(draft, value as Scalar) : undefined,
    })),
  );
}
