import type { Entries } from "../engine/case";
import type { InputDefinition } from "../engine/definition";

/** Fills in what a file may leave out though a sheet may not. An explicit null stays blank. */
export function withFileDefaults(inputs: readonly InputDefinition[], entries: Entries): Entries {
  let filled = entries;
  for (const { quantity, fileDefault, fileMeanings } of inputs) {
    const meant = fileMeanings?.find(
      ({ value, where }) => entries[quantity.key] === value && entries[where[0]] === where[1],
    );
    if (meant) filled = { ...filled, [quantity.key]: meant.means };
    if (!fileDefault?.alongside.some((key) => entries[key] !== undefined) || quantity.key in entries) continue;
    filled = { ...filled, [quantity.key]: entries[fileDefault.from] };
  }
  return filled;
}
