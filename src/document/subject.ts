import type { Calculation } from "../engine/calculate";
import type { Case } from "../engine/case";
import type { Statement } from "../engine/statement";
import type { Values } from "../engine/values";
import { type Language, say, type Text } from "../formula/language";
import { parseMessage } from "../formula/message";
import type { Samples } from "../site/samples";

/** What every part of a document is made from. */
export interface Subject {
  readonly input: Case;
  readonly calculation: Calculation;
  readonly language: Language;
  /** Of a bore whose scan still holds. */
  readonly samples?: Samples;
}

export const listOf = (items: readonly string[], language: Language): string =>
  new Intl.ListFormat(say(["nl", "en-GB"], language)).format(items);

/** The sentences that the report has for one part, as far as they apply. */
export function statementsFor(
  { calculation: { report, values }, language }: Subject,
  wanted: Statement["part"],
): string[] {
  const written = (text: Text, place: Values): string =>
    place.write(parseMessage(text, report.variables.scope(place.table)), language);
  return report.statements
    .filter(({ part, when }) => part === wanted && (!when || values.evaluate(when)))
    .map(({ message, listing }) => {
      if (!listing) return written(message, values);
      const items = values.placesIn(listing.table).map((row) => written(listing.item, row));
      return `${written(message, values)} ${listOf(items, language)}.`;
    });
}
