import { distance } from "fastest-levenshtein";
import { inBoth, type Language, say } from "../formula/language";
import { type Fault, quoted } from "../method/fault";

export const longestKey = 120;
const mostListed = 12;

const sorted = (text: string): string => [...text].sort().join("");

/** Two swapped letters count as one slip. */
function slipsBetween(a: string, b: string): number {
  // Another first letter makes another word, where that is short.
  const edits = distance(a, b) + (a[0] !== b[0] && a.length < 7 ? 2 : 0);
  return edits === 2 && sorted(a) === sorted(b) ? 1 : edits;
}

/** The known text that was probably meant. Any short word is near any other, so the slips allowed grow with the length. */
export function likelyMeant(text: string, known: readonly string[]): string | undefined {
  const typed = text.slice(0, longestKey).toLowerCase();
  const allowed = [3, 7, 14].filter((length) => typed.length >= length).length;
  const slips = known.map((each) => slipsBetween(typed, each.toLowerCase()));
  const least = Math.min(...slips);
  const nearest = known.filter((_, index) => slips[index] === least);
  return least <= allowed ? (nearest.find(({ length }) => length === typed.length) ?? nearest[0]) : undefined;
}

export const unknownKeyWith = (key: string, advice: (language: Language) => string): Fault => ({
  key,
  text: inBoth(
    (language) => `${say(["onbekende sleutel", "unknown key"], language)} ${quoted(key)}${advice(language)}`,
  ),
});

export const didYouMean = (meant: string, language: Language): string =>
  `; ${say(["bedoelt u", "did you mean"], language)} ${meant}?`;

/** The fault for a key that does not exist, with the one that is likely meant, or else those of a short list. */
export function unknownKey(key: string, known: readonly string[]): Fault {
  const meant = likelyMeant(key, known);
  return unknownKeyWith(key, (language) => {
    if (meant) return didYouMean(`"${meant}"`, language);
    return known.length > mostListed ? "" : `; ${say(["toegestaan", "allowed"], language)}: ${known.join(", ")}`;
  });
}
