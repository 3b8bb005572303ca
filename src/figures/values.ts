import type { Value } from "../formula/tree";
import { type Calculation, rowName } from "../engine/calculate";
import { rowsOf } from "../engine/report";

export interface Values {
  readonly numbers: Readonly<Record<string, number | undefined>>;
  readonly words: Readonly<Record<string, string | undefined>>;
  readonly location?: string;
}

/** A calculation's values by key. Where the cover differs per row, with those of the row that has the least. */
export function valuesAtLeastCover({ report, frame }: Calculation): Values {
  const { table, slot } = report.variables.get("H");
  const coverIn = (row: Value[]): number => row[slot.index] as number;
  const row = table ? rowsOf(report, frame, table).reduce((a, b) => (coverIn(b) < coverIn(a) ? b : a)) : [];
  const all = report.variables
    .all()
    .filter((each) => (each.table === undefined || each.table === table) && !each.name.endsWith("_typed"))
    .map((each) => [each.quantity.key, (each.table ? row : frame.scalars)[each.slot.index]] as const);
  const ofType = <T>(type: string): Record<string, T> =>
    Object.fromEntries(all.filter(([, value]) => typeof value === type)) as Record<string, T>;
  return { numbers: ofType("number"), words: ofType("string"), location: table && rowName(report, table, row) };
}
