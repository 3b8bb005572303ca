import type { Entries } from "../src/engine/case";
import type { InputDefinition } from "../src/engine/definition";
import { capitalised } from "../src/formula/language";
import type { Scalar } from "../src/formula/tree";
import { readTyped } from "../src/input/named-value";
import { asTyped } from "../src/input/number";
import { shifted } from "../src/input/units";
import { withUnit } from "../src/method/describe";
import type { Quantity } from "../src/method/quantity";
import type { PaneContext } from "./context";
import { labelled, select, showIn, textInput } from "./controls";

export interface Field {
  readonly key: string;
  readonly node: HTMLElement;
  readonly control: HTMLElement & { value: string };
  /** Nothing while it is blank. Throws the usual error for a value that is not allowed. */
  read(): Scalar | undefined;
  /** Leaves alone what the user is typing. */
  show(value: Entries[string]): void;
}

function choiceField({ say }: PaneContext, { key, label, options = [] }: Quantity): Field {
  const words = options.map(({ label: own, meaning }) => say(own) + (meaning ? `: ${say(meaning)}` : ""));
  const control = select([["", ""], ...words.map((word, index) => [String(index), word] as const)]);
  return {
    ...{ key, control, node: labelled(capitalised(say(label)), control) },
    read: () => (control.value ? options[Number(control.value)]?.value : undefined),
    show: (value) => showIn(control, String(options.findIndex((option) => option.value === value)).replace("-1", "")),
  };
}

/** A control for one quantity: a list for a choice, and else a box. `saidIn` is the unit in which a number is asked. */
export function fieldFor(pane: PaneContext, quantity: Quantity, saidIn?: InputDefinition["saidIn"]): Field {
  if (quantity.options) return choiceField(pane, quantity);
  const { key, kind, range } = quantity;
  const { name = quantity.unit, shift = 0 } = saidIn ?? {};
  const asAsked = (value?: number): number | undefined => value && shifted(value, -shift);
  const asked = { ...quantity, unit: name, range: { ...range, min: asAsked(range.min), max: asAsked(range.max) } };
  const caption = name ? withUnit(asked, pane.language) : capitalised(pane.say(quantity.label));
  const control = textInput(caption, { inputmode: kind === "number" && "decimal" });
  function read(): Scalar | undefined {
    if (kind === "text") return control.value.trim() || undefined;
    const value = readTyped(asked, control.value);
    return value && shifted(value, shift);
  }
  const show: Field["show"] = (value) =>
    showIn(control, typeof value === "number" ? asTyped(shifted(value, -shift), pane.language) : String(value ?? ""));
  return { key, node: control, control, read, show };
}

export const entriesIn = (fields: readonly Field[]): Entries =>
  Object.fromEntries(fields.map(({ key, read }) => [key, read()]));
