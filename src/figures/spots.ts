import type { Calculation, Outcome } from "../engine/calculate";
import type { Values } from "../engine/values";
import { H } from "../method/pipe/inputs";

const coverIn = (place: Values): number => place.number(H.key) as number;

/** A calculation's values. Where the cover differs per row, those of the row that has the least. */
export const atLeastCover = ({ report, values }: Calculation): Values =>
  values.placesIn(report.variables.get(H.key).table).reduce((a, b) => (coverIn(b) < coverIn(a) ? b : a));

/** Where the cover differs per row: the row with the highest unity check, accepted or not, and that check. */
export function governingSpot({ report, values, outcomes }: Calculation): { values: Values; outcome?: Outcome } {
  const { table } = report.variables.get(H.key);
  const [outcome] = outcomes
    .filter(({ check, at }) => table && at && check.table === table)
    .sort((a, b) => (b.unity as number) - (a.unity as number) || 0);
  const places = values.placesIn(table);
  return { values: places.find(({ name }) => name === outcome?.at?.[0]) ?? (places[0] as Values), outcome };
}
