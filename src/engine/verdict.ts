import type { Text } from "../formula/language";
import type { CheckDefinition } from "./definition";

export type Status = "voldoet" | "voldoet niet" | "aanvaard" | "niet getoetst";
export type Verdict = "voldoet" | "voldoet niet" | "onvolledig" | "methode niet van toepassing";

/** What a person reads for "voldoet" while a check is accepted. */
export const withAcceptedRisk = "voldoet, met aanvaard risico";

export type ShownVerdict = Verdict | typeof withAcceptedRisk;

export const outcomeLabels: Record<Status | ShownVerdict, Text> = {
  [withAcceptedRisk]: [withAcceptedRisk, "passes, with an accepted risk"],
  aanvaard: ["aanvaard", "accepted"],
  voldoet: ["voldoet", "passes"],
  "voldoet niet": ["voldoet niet", "fails"],
  "niet getoetst": ["niet getoetst", "not checked"],
  onvolledig: ["onvolledig", "incomplete"],
  "methode niet van toepassing": ["methode niet van toepassing", "method does not apply"],
};

/** What stands before the names of the checks that decide a verdict. */
export const reasonLeads = {
  governing: ["Maatgevend: ", "Governing: "],
  failing: ["Voldoet niet aan: ", "Fails on: "],
  untested: ["Niet getoetst, want de grens ontbreekt: ", "Not checked, for want of a limit: "],
  outOfScope: ["Buiten het bereik van de vereenvoudigde methode: ", "Outside the scope of the simplified method: "],
} as const satisfies Record<string, Text>;

export const strictMeaning: Text = [
  "Strikt: dezelfde toets, zonder een verlichting waar de gepubliceerde methode op rekent. Beide moeten voldoen.",
  "Strict: the same check, without a relief that the published method counts on. Both must pass.",
];

export const withoutStrictLead: Text = ["Zonder de strikte waarden: ", "Without the strict values: "];

export const uncheckedLead: Text = ["Niet getoetst: ", "Not checked: "];

/** Demand over capacity. Infinite, and so failing, where there is no capacity. */
export function unityOf({ atLeast }: CheckDefinition, value: number, limit: number): number {
  const capacity = atLeast ? value : limit;
  return capacity > 0 ? (atLeast ? limit : value) / capacity : Infinity;
}

export const passes = ({ scope }: CheckDefinition, unity: number): boolean => (scope ? unity < 1 : unity <= 1);

/** An accepted check decides nothing. */
export const isMet = (status: Status): boolean => status === "voldoet" || status === "aanvaard";

export const isOurs = ({ origin }: CheckDefinition): boolean => origin !== "published";

export const isTwinOf = (strict: CheckDefinition, { key }: CheckDefinition): boolean => strict.key === `${key}_strict`;
