import { say } from "../formula/language";
import type { Rows, Value } from "../formula/tree";
import { allowedClause, type Fault, faultOn, InputError, located, Unreadable, valueFault } from "../method/fault";
import { accepts, inRange, type Quantity } from "../method/quantity";
import type { Step } from "../method/step";
import { rowPlace } from "../engine/validate";
import { isLeftOut, readValue } from "./value";

/** Converts what Excel passes to a function. A left-out argument is null, and a blank is null, empty text or 0. */
export const readArguments = (step: Step, raw: readonly unknown[]): (Value | Unreadable)[] =>
  step.args.map(({ quantity }, index) =>
    quantity.columns ? readRange(quantity, raw[index]) : readValue(quantity, raw[index]),
  );

function readRange(quantity: Quantity, raw: unknown): Rows | undefined {
  const { columns = [] } = quantity;
  const faults: Fault[] = [];
  const rows = ((Array.isArray(raw) ? raw : [[raw]]) as unknown[][]).flatMap((cells, index) => {
    // Desktop Excel turns a blank row into zeros. No real row is all zeros, since its load would be 0.
    if (cells.every(isLeftOut)) return [];
    const place = rowPlace(quantity, index);
    if (cells.length !== columns.length) {
      const keys = columns.map(({ key }) => key).join(", ");
      const problem = [
        `${cells.length} kolommen; nodig zijn: ${keys}`,
        `${cells.length} columns; needed are: ${keys}`,
      ] as const;
      throw new InputError([faultOn(quantity, (language) => say(problem, language))]);
    }
    const values = columns.map((column, at) => {
      const value = readValue(column, cells[at]);
      if (value === undefined || value instanceof Unreadable || !accepts(column, value))
        faults.push(located(valueFault(column, value), place));
      return value as number;
    });
    return [values];
  });
  if (rows.length > 0 && !inRange(rows.length, quantity.range)) {
    faults.push(faultOn(quantity, (language) => `${rows.length}${allowedClause(quantity, language)}`));
  }
  if (faults.length) throw new InputError(faults);
  return rows.length ? rows : undefined;
}
