import { inBoth, say, type Text } from "../../formula/language";
import { type Quantity, variant } from "../../method/quantity";
import { quantityOf, type Step } from "../../method/step";

export interface Period {
  readonly suffix: "early" | "late";
  /** A quantity as it is in this period. */
  of(source: Quantity | Step): Quantity;
  /** Binds each key to its value in this period. */
  own(...keys: string[]): Record<string, string>;
  titled(text: Text): Text;
}

function period(suffix: Period["suffix"], subscript: string, label: Text): Period {
  return {
    suffix,
    of: (source) => variant(quantityOf(source), suffix, subscript, label),
    own: (...keys) => Object.fromEntries(keys.map((key) => [key, `${key}_${suffix}`])),
    titled: (text) => inBoth((language) => `${say(text, language)}, ${say(label, language)}`),
  };
}

export const early = period("early", "I", ["1e en 2e jaar", "first 2 years"]);
export const late = period("late", "II", ["na 2 jaar", "after 2 years"]);
