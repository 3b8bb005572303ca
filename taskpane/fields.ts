import type { Entries } from "../src/engine/case";
import { capitalised } from "../src/formula/language";
import type { Scalar } from "../src/formula/tree";
import { readTyped } from "../src/input/named-value";
import { withUnit } from "../src/method/describe";
import type { Quantity } from "../src/method/quantity";
import type { PaneContext } from "./context";
import { labelled, select, textInput } from "./controls";

export interface Field {
  readonly key: string;
  readonly node: HTMLElement;
  readonly control: HTMLElement & { value: string };
  /** Nothing while it is blank. Throws the usual error for a value that is not allowed. */
  read(): Scalar | undefined;
}

/** A control for one quantity: a list for a choice, and else a box for a number. */
export function fieldFor({ say, language }: PaneContext, quantity: Quantity): Field {
  const { key, options } = quantity;
  const caption = quantity.unit ? withUnit(quantity, language) : capitalised(say(quantity.label));
  if (!options) {
    const control = textInput(caption, { inputmode: "decimal" });
    return { key, node: control, control, read: () => readTyped(quantity, control.value) };
  }
  const control = select([["", ""], ...options.map(({ label }, index) => [String(index), say(label)] as const)]);
  return {
    key,
    node: labelled(caption, control),
    control,
    read: () => (control.value ? options[Number(control.value)]?.value : undefined),
  };
}

export const entriesIn = (fields: readonly Field[]): Entries =>
  Object.fromEntries(fields.map(({ key, read }) => [key, read()]));
