import type { Scalar } from "../formula/tree";
import { InputError, notAllowed, Unreadable, valueFault } from "../method/fault";
import { accepts, type Quantity, spellingsOf, squeezed } from "../method/quantity";
import { type DecimalSign, readNumber } from "./number";

/** A number that its cell shows with a unit. */
export class Measured {
  constructor(
    readonly value: number,
    readonly unit: string,
  ) {}

  toString(): string {
    return `${this.value} ${this.unit}`;
  }
}

/** A cell that a merged one on its left reaches over. */
export class Spanned {
  constructor(readonly value: unknown) {}
}

export const isBlank = (raw: unknown): boolean =>
  raw === undefined || raw instanceof Spanned || raw === null || (typeof raw === "string" && raw.trim() === "");

/** Desktop Excel hands a blank cell to a function as 0. */
export const isLeftOut = (raw: unknown): boolean => isBlank(raw) || raw === 0;

const spellings = new WeakMap<object, Map<string, Scalar>>();

function optionSpelled({ options = [] }: Quantity, text: string): Scalar | undefined {
  const known =
    spellings.get(options) ??
    new Map(options.flatMap((option) => spellingsOf(option).map((spelling) => [spelling, option.value])));
  spellings.set(options, known);
  return known.get(squeezed(text));
}

/** Reads what a cell, an argument or a file holds for a quantity. Its range is checked later, with the other inputs. */
export function readValue(
  quantity: Quantity,
  raw: unknown,
  decimalSign?: DecimalSign,
): Scalar | Unreadable | undefined {
  if (isBlank(raw)) return undefined;
  if (Array.isArray(raw) && Array.isArray(raw[0]))
    return new Unreadable(`${raw.length} × ${raw[0].length}`, [
      "is een bereik van cellen, en hier hoort één waarde",
      "is a range of cells, where one value belongs",
    ]);
  if (typeof raw === "object") return new Unreadable(JSON.stringify(raw), notAllowed);
  if (quantity.kind === "number" && typeof raw === "number") return raw;
  const text = String(raw);
  // As Excel's TRIM does, so that a sheet and a file agree on whether two names are the same.
  if (quantity.kind === "text") return text.trim().replace(/ +/g, " ");
  if (quantity.kind === "number") return readNumber(text, decimalSign);
  const number = readNumber(text, decimalSign);
  const option =
    optionSpelled(quantity, text) ?? (typeof number === "number" ? optionSpelled(quantity, String(number)) : undefined);
  return option ?? new Unreadable(text.trim(), notAllowed);
}

/** A typed number, or nothing for a blank. Throws the usual error for anything that the quantity does not allow. */
export function readOptionalNumber(quantity: Quantity, raw: unknown): number | undefined {
  const value = readValue(quantity, raw);
  if (value === undefined || (typeof value === "number" && accepts(quantity, value))) return value;
  throw new InputError([valueFault(quantity, value)]);
}
