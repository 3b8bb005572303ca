type Control = HTMLElement & { value: string; checked?: boolean; type?: string };

/** What shows the sheet needs no keeping. */
const controlsIn = (panel: HTMLElement): Control[] =>
  [
    ...panel.querySelectorAll<Control>("select, textarea:not([readonly]), fluent-text-input, input[type=checkbox]"),
  ].filter((control) => !control.closest("[data-stored]"));

export interface KeptValues {
  /** Where the forms are those of one sheet. */
  readonly sheet: string | undefined;
  readonly values: readonly (string | boolean | undefined)[];
}

const sheetOf = (panel: HTMLElement): string | undefined =>
  panel.querySelector<HTMLElement>("[data-sheet]")?.dataset.sheet;

export const valuesIn = (panel: HTMLElement): KeptValues => ({
  sheet: sheetOf(panel),
  values: controlsIn(panel).map((control) => (control.type === "checkbox" ? control.checked : control.value)),
});

/** Types the values again, in the same view in another language. One by one, since a choice may fill the next list. */
export function restoreValues(panel: HTMLElement, { sheet, values }: KeptValues): void {
  if (sheetOf(panel) !== sheet || controlsIn(panel).length !== values.length) return;
  values.forEach((value, index) => {
    const control = controlsIn(panel)[index];
    if (!control || value === undefined || value === (typeof value === "boolean" ? control.checked : control.value))
      return;
    Object.assign(control, typeof value === "boolean" ? { checked: value } : { value });
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
  });
}
