import { closest } from "fastest-levenshtein";
import type { Text } from "../formula/language";
import { type Fault, quoted } from "../method/fault";

const longestKey = 80;

/** The fault for a key that does not exist, with the nearest one that does. */
export function unknownKey(key: string, known: readonly string[]): Fault {
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const nearest = known[lowered.indexOf(closest(key.slice(0, longestKey).toLowerCase(), lowered))] ?? "";
  const text: Text = [
    `onbekende sleutel ${quoted(key)}; bedoelt u "${nearest}"?`,
    `unknown key ${quoted(key)}; did you mean "${nearest}"?`,
  ];
  return { text, key };
}
