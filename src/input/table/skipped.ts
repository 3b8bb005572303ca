import { inBoth, type Language, say, type Text } from "../../formula/language";
import { quoted } from "../../method/fault";
import type { Header } from "./columns";

export const reasonsToSkip = {
  title: ["boven de kopregel", "above the header"],
  caption: ["tussenkop", "caption"],
  total: ["totaal van de rijen erboven", "total of the rows above"],
  helper: ["hulprij van nen3650", "helper row of nen3650"],
  noLevel: ["zonder hoogte", "without a level"],
} as const satisfies Record<string, Text>;

export interface SkippedRow {
  /** Its place in the grid. */
  readonly row: number;
  readonly why: keyof typeof reasonsToSkip;
  /** The text that it starts with. */
  readonly text?: string;
}

/** Takes what a reader has to say of a file, besides what it read. */
export type Tell = (note: Text) => void;

const mostRuns = 100;

/** Rows without a text that follow each other are named together. */
function named(rows: readonly SkippedRow[], language: Language): string {
  const runs: { first: SkippedRow; last: number }[] = [];
  for (const each of rows) {
    const run = runs.at(-1);
    if (run?.last === each.row - 1 && !run.first.text && !each.text) run.last++;
    else runs.push({ first: each, last: each.row });
  }
  const names = runs.slice(0, mostRuns).map(({ first: { row, text }, last }) => {
    const until = last > row ? ` ${say(["t/m", "to"], language)} ${last + 1}` : "";
    return `${row + 1}${until}${text ? ` ${quoted(text)}` : ""}`;
  });
  return `${say(["rij", "row"], language)} ${names.join(", ")}${runs.length > mostRuns ? ", …" : ""}`;
}

/** Counts and names the rows and the columns that are not read. */
export function skippedNotes(rows: readonly SkippedRow[], { unused, notes = [] }: Header): Text[] {
  const ofRows = inBoth((language) => {
    const groups = Object.entries(reasonsToSkip).flatMap(([reason, words]) => {
      const own = rows.filter(({ why }) => why === reason);
      return own.length ? `${named(own, language)} (${say(words, language)})` : [];
    });
    const lead: Text = rows.length === 1 ? ["rij overgeslagen", "row skipped"] : ["rijen overgeslagen", "rows skipped"];
    return `${rows.length} ${say(lead, language)}: ${groups.join("; ")}.`;
  });
  const ofColumns: Text = [`Niet gebruikte kolommen: ${unused.join(", ")}.`, `Columns not used: ${unused.join(", ")}.`];
  return [...(rows.length ? [ofRows] : []), ...(unused.length ? [ofColumns] : []), ...notes];
}
