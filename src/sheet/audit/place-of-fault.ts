import type { Fault } from "../../method/fault";
import { inRow } from "../layout/draft";
import { ids } from "../layout/formulas";
import type { Position } from "../model/address";
import type { OpenedSheet } from "../stored/open";

/** The cell in which a fault is mended. For a table as a whole, its first. */
export function placeOfFault(
  { layout, input }: OpenedSheet,
  { key = "", table, row = 0 }: Fault,
): Position | undefined {
  const whole = input.report.inputs.find(({ name }) => name === key)?.quantity.columns?.[0];
  const [home, column] = whole ? [key, whole.key] : [table, key];
  return layout.find(home ? inRow(ids.typed(`${home}.${column}`), layout.rowIds[home]?.[row]) : ids.typed(key));
}
