import { type PaneContext } from "./context";
import "@fluentui/web-components/button/define.js";
import "@fluentui/web-components/text-input/define.js";
import { readOptionalNumber } from "../src/input/value";
import { InputError, valueFault } from "../src/method/fault";
import type { Quantity } from "../src/method/quantity";
import { type Child, element } from "./dom";

type Appearance = "primary" | "outline" | "subtle";

export const button = (label: string, onclick: () => void, appearance: Appearance = "outline"): HTMLElement =>
  element("fluent-button", { appearance, onclick }, label);

export const buttonRow = (...buttons: Child[]): HTMLElement => element("div", { class: "buttons" }, buttons);

/** A button that reads as a link. */
export const link = (label: Child, onclick: () => void): HTMLElement =>
  element("button", { class: "link", type: "button", onclick }, label);

export type TextInput = HTMLElement & { value: string };

export function textInput(label: Child, attributes: Parameters<typeof element>[1] = {}): TextInput {
  // Without one, its value is undefined until it is on the page.
  return element<TextInput>(
    "fluent-text-input",
    { value: "", ...attributes },
    element("span", { class: "caption" }, label),
  );
}

/** The number in a field. Throws the usual error where it is none, or lies outside the quantity's range. */
export function numberIn(field: TextInput, quantity: Quantity): number {
  const value = readOptionalNumber(quantity, field.value);
  if (value === undefined) throw new InputError([valueFault(quantity, value)]);
  return value;
}

export type Options = readonly (readonly [value: string, label: string])[];

export const optionsOf = (options: Options): Child =>
  options.map(([value, label]) => element("option", { value }, label));

/** A native list: it opens beyond the pane's edge, and works alike in every web view that Excel uses. */
export function select(options: Options, onchange?: () => void): HTMLSelectElement {
  return element<HTMLSelectElement>("select", { onchange }, optionsOf(options));
}

export const labelled = (label: Child, control: HTMLElement): HTMLElement =>
  element("label", { class: "field" }, element("span", { class: "caption" }, label), control);

export const heading = (text: string): HTMLElement => element("h2", {}, text);

export const hint = (...text: Child[]): HTMLElement => element("p", { class: "hint" }, text);

export function checkbox(label: string, checked: boolean, onchange: (checked: boolean) => void): HTMLElement {
  const box = element<HTMLInputElement>("input", { type: "checkbox", onchange: () => onchange(box.checked) });
  box.checked = checked;
  return element("label", { class: "tick" }, box, label);
}

/** Content that stays out of the way until it is opened. */
export const folded = (title: string, ...content: Child[]): HTMLDetailsElement =>
  element<HTMLDetailsElement>("details", {}, element("summary", {}, title), content);

/**
 * A box that hands over each text that `take` accepts, while it is typed. Waiting until it is left would move the page under
 * the click that leaves it. A text that is still refused then gets its error, and `restore` puts the last good one back.
 */
export function liveInput(
  pane: PaneContext,
  label: string,
  take: (text: string) => void,
  restore: () => void,
): TextInput {
  let isRefused = false;
  const field = textInput(label, {
    inputmode: "decimal",
    oninput() {
      try {
        take(field.value);
        isRefused = false;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        isRefused = true;
      }
    },
    onfocusout() {
      if (isRefused && !pane.attempt(() => take(field.value))) restore();
      isRefused = false;
    },
  });
  return field;
}

/** Shows a text in a box, unless the user is typing there. */
export function showIn(control: HTMLElement & { value: string }, text: string): void {
  if (!control.matches(":focus-within") || control instanceof HTMLSelectElement) control.value = text;
}

/** A click selects all its text. */
export function copyBox(label: string, text: string, rows: number): HTMLElement {
  const box = element<HTMLTextAreaElement>(
    "textarea",
    { rows: String(rows), wrap: "off", readonly: true, onfocus: () => box.select() },
    text,
  );
  return labelled(label, box);
}
