import { formatNumber, type Language, say } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import type { Scalar } from "../formula/tree";
import type { Quantity } from "../method/quantity";
import type { Entries } from "../reports/case";
import { locations } from "../reports/definition";
import type { Position } from "./address";
import { draftOf } from "./build";
import { inRow } from "./layout/draft";
import { ids } from "./layout/formulas";
import { spelled } from "./layout/input-formulas";
import { type OpenedSheet, whole } from "./read";
import { cellAt, type CellContent } from "./snapshot";

/** A typed cell that is to get another value, or to be cleared. */
export interface InputChange extends Position {
  readonly quantity: Quantity;
  readonly location?: string;
  readonly from: CellContent;
  readonly value?: Scalar;
}

/** What it takes to give the inputs these values: the report's own, or those of the location with this id. */
export function inputChanges(sheet: OpenedSheet, entries: Entries, rowId?: number): InputChange[] {
  const { input, options, snapshot } = whole(sheet);
  const draft = draftOf(input, options);
  const fields =
    rowId === undefined
      ? input.report.inputs
      : (input.report.inputs.find(({ name }) => name === locations)?.columns ?? []);
  const location = input.tables[locations]?.[options.rowIds[locations]?.indexOf(rowId as number) ?? -1]?.name as
    string | undefined;
  return Object.entries(entries).flatMap(([key, wanted]) => {
    const field = fields.find(({ quantity }) => quantity.key === key);
    if (!field) return [];
    const position = draft.position(inRow(ids.typed(field.name), rowId));
    const from = cellAt(snapshot, position);
    const value =
      wanted !== undefined && field.quantity.options
        ? spelled(draft, wanted as Scalar)
        : (wanted as Scalar | undefined);
    return from.value === (value ?? "") ? [] : [{ ...position, quantity: field.quantity, location, from, value }];
  });
}

export function describeChange({ quantity, location, from, value }: InputChange, language: Language): string {
  const shown = (each: unknown): string =>
    each === undefined || each === ""
      ? say(["leeg", "blank"], language)
      : typeof each === "number"
        ? formatNumber(each, language)
        : optionLabel(quantity, String(each), language);
  const unit = value !== undefined && quantity.unit ? ` ${quantity.unit}` : "";
  return `${location ? `${location}: ` : ""}${say(quantity.label, language)}: ${from.formula ?? shown(from.value)} → ${shown(value)}${unit}`;
}
