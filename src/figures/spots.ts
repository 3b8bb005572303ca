import type { Calculation } from "../engine/calculate";
import type { Values } from "../engine/values";
import { H } from "../method/pipe/inputs";

const coverIn = (place: Values): number => place.number(H.key) as number;

/** A calculation's values. Where the cover differs per row, those of the row that has the least. */
export const atLeastCover = ({ report, values }: Calculation): Values =>
  values.placesIn(report.variables.get(H.key).table).reduce((a, b) => (coverIn(b) < coverIn(a) ? b : a));
