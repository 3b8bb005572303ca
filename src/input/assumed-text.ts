import { assumedInputs, type Case, type Entries } from "../engine/case";
import { freeText, type Quantity } from "../method/quantity";
import type { Names } from "./keys";
import { readNamed } from "./named-value";

/** A list keeps which of its values are assumed in a column of text, such as "fv=10; fz=10". Clearing it confirms them. */
export const assumedValues: Quantity = freeText("assumed", ["aangenomen", "assumed"]);

/** A case's inputs as the shared values of a list. */
export function sharedValuesOf(input: Case): Entries {
  const pairs = assumedInputs(input).map(({ quantity: { key } }) => `${key}=${input.input[key]}`);
  return pairs.length ? { ...input.input, [assumedValues.key]: pairs.join("; ") } : input.input;
}

export function assumedIn(entries: Entries, names: Names): Entries {
  const pairs = String(entries[assumedValues.key] ?? "")
    .split(";")
    .flatMap((pair) => {
      const [key = "", value] = pair.split("=");
      const named = key ? names.find(key) : undefined;
      return named ? [[named.quantity.key, readNamed(named, value ?? entries[named.quantity.key], ".")]] : [];
    });
  return Object.fromEntries(pairs) as Entries;
}
