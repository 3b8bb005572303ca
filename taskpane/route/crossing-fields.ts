import type { Entries } from "../../src/engine/case";
import { capitalised, type Language } from "../../src/formula/language";
import { optionLabel } from "../../src/formula/print-text";
import { chainage, type Measure } from "../../src/method/ground/site";
import { water_level } from "../../src/method/hdd/bore-inputs";
import { bed_level, from, kind, to } from "../../src/method/hdd/crossing";
import { H_min } from "../../src/method/pipe/inputs";
import { freeText, type Quantity } from "../../src/method/quantity";
import { surveyedCrossing } from "../../src/site/measure";
import type { PaneContext } from "../context";
import { type Child, element } from "../dom";
import { entriesIn, type Field, fieldFor } from "../fields";

export interface CrossingFields {
  readonly content: Child;
  /** With its chainages counted from the entry. They are typed as the survey has them. */
  read(measure: Measure): Entries;
  clear(): void;
  isBlank(): boolean;
}

const surveyed = (end: Quantity): Quantity => ({ ...end, range: chainage.range });

/** A crossing without a name is called after its kind. */
export function withName(row: Entries, others: readonly Entries[], language: Language): Entries {
  const base = capitalised(optionLabel(kind, String(row.kind ?? "overig"), language));
  const free = [base, ...others.map((_, index) => `${base} ${index + 2}`)].find(
    (name) => !others.some((other) => other.name === name),
  );
  return { ...row, name: row.name ?? free };
}

/** The fields of one crossing. Only a water has a water level and a bed. */
export function crossingFields(pane: PaneContext): CrossingFields {
  const quantities = [
    kind,
    freeText("name", ["naam", "name"]),
    surveyed(from),
    surveyed(to),
    H_min,
    water_level,
    bed_level,
  ];
  const fields = quantities.map((quantity) => fieldFor(pane, quantity));
  const [what] = fields as [Field];
  const row = (start: number, end: number): HTMLElement =>
    element(
      "div",
      { class: "side-by-side" },
      fields.slice(start, end).map(({ node }) => node),
    );
  const ofWater = row(5, 7);
  const follow = (): void => void (ofWater.hidden = what.read() !== "water");
  const inView = (): Field[] => (ofWater.hidden ? fields.slice(0, 5) : fields);
  what.control.addEventListener("change", follow);
  follow();
  return {
    content: [row(0, 2), row(2, 4), row(4, 5), ofWater],
    read: (measure) => surveyedCrossing(entriesIn(inView()), measure),
    isBlank: () => inView().every(({ control }) => !control.value.trim()),
    clear() {
      for (const { control } of fields) control.value = "";
      follow();
    },
  };
}
