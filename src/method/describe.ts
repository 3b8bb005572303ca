import { capitalised, type Language, say, type Text } from "../formula/language";
import { formatValue } from "../formula/print-text";
import type { Body } from "../formula/tree";
import { allowedValues, type Quantity } from "./quantity";
import type { Argument, Step } from "./step";

export const withUnit = ({ label, unit }: Quantity, language: Language): string =>
  `${capitalised(say(label, language))} [${unit || "-"}]`;

export const signatureOf = ({ fn, args }: Step, separator = ", "): string =>
  `NEN.${fn}(${args.map(({ quantity, optional }) => (optional ? `[${quantity.key}]` : quantity.key)).join(separator)})`;

/** What an argument allows, and what it is when left out. */
export function argumentLimits({ quantity, optional, default: fallback }: Argument, language: Language): string {
  const columns = quantity.columns?.map(({ key, unit }) => `${key} [${unit}]`).join(", ");
  const allowed = columns ?? allowedValues(quantity, language);
  if (fallback !== undefined)
    return `${allowed}; ${say(["standaard", "default"], language)} ${formatValue(fallback, quantity, language)}`;
  return optional ? `${allowed}; ${say(["mag weg", "optional"], language)}` : allowed;
}

/** The address of a function's help page, from the root of the site. */
export const helpPath = (fn: string): string => `help/${fn.toLowerCase()}.html`;

/** What stands in the place of a formula, for a step that has none. */
export const inWords = (body: Body): Text =>
  body.kind === "search" ? body.explanation : ["Opgezocht in een tabel.", "Looked up in a table."];
