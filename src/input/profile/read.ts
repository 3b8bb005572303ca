import { inBoth, say, type Text } from "../../formula/language";
import { worded } from "../../formula/wording";
import type { ProfilePoint, Site } from "../../method/ground/site";
import { columnName, type Grid } from "../table/grid";
import { type PlacedRow, placedRows } from "../table/placed-rows";
import { readTable } from "../table/rows";
import { skippedNotes, type SkippedRow, type Tell } from "../table/skipped";
import { type Picks, picksOf, profileHeader } from "./columns";
import { lineOf, refuseOtherLength, windingNotes, withChainages } from "./coordinates";
import { pickable } from "./names";
import { refuseSeveralLines } from "./one-line";
import { hasNoData, profileOf, runsBackward } from "./points";

/** A profile in the chainages of its own file. */
export interface Surveyed extends Pick<Site, "profile" | "line"> {
  readonly picks: Picks;
  /** With the points and the header, these are all its rows. */
  readonly skipped: readonly SkippedRow[];
}

export const extentOf = (profile: readonly ProfilePoint[]): Text => {
  const levels = profile.map((point) => point.ground_level);
  const [lowest, highest] = [Math.min, Math.max].map((pick) => levels.reduce((a, b) => pick(a, b))) as [number, number];
  const [from, to] = [profile[0]?.chainage, profile.at(-1)?.chainage] as [number, number];
  return worded((n) => [
    `${profile.length} punten, van ${n(from)} tot ${n(to)} m, met het maaiveld van ${n(lowest)} tot ${n(highest)} m NAP.`,
    `${profile.length} points, from ${n(from)} to ${n(to)} m, with the ground from ${n(lowest)} to ${n(highest)} m NAP.`,
  ]);
};

const columnsRead = (picks: Picks): Text =>
  inBoth((language) => {
    const read = pickable.flatMap(({ key, label }) => {
      const column = picks[key];
      return column === undefined ? [] : `${columnName(column)} ${say(label, language)}`;
    });
    const counted = say(
      [" De metrering telt vanaf het eerste punt.", " The chainage counts from the first point."],
      language,
    );
    return `${say(["Gelezen kolommen", "Columns read"], language)}: ${read.join(", ")}.${picks.chainage === undefined ? counted : ""}`;
  });

const backward: Text = [
  "De metrering loopt af. De boring loopt naar hogere metreringen, tenzij u de richting omkeert.",
  "The chainage falls. The bore runs toward higher chainages, unless you reverse the direction.",
];

/** Reads a profile by its header, or by the columns that were picked, and tells how. */
export function readProfile(grid: Grid, tell: Tell, picked?: Picks): Surveyed {
  const header = profileHeader(grid, picked);
  const [table, picks] = [readTable(grid, header), picksOf(header)];
  refuseSeveralLines(grid, table);
  const rows = picks.chainage === undefined ? withChainages(placedRows(table)) : placedRows(table);
  const profile = profileOf(rows);
  const line = lineOf(rows);
  if (line && picks.chainage !== undefined) refuseOtherLength(line);
  const skipped = [
    ...table.skipped,
    ...table.filled.flatMap((row, index) =>
      hasNoData(rows[index] as PlacedRow) ? { row, why: "noLevel" as const } : [],
    ),
  ];
  const winding = picks.chainage === undefined ? windingNotes(rows) : [];
  [columnsRead(picks), ...winding, ...(runsBackward(rows) ? [backward] : []), ...skippedNotes(skipped, header)].forEach(
    tell,
  );
  return { profile, line, picks, skipped };
}
