import { type Language, say } from "../../formula/language";
import { version } from "../../version";
import type { PrintSetup } from "../model/sheet";
import type { Draft, DraftRow } from "./draft";

const a4 = { short: 595, long: 842 };
const margins = { side: 30, top: 34, bottom: 44, footer: 22 };

/** Programs round column widths and row heights differently. */
const allowance = 0.96;

/** The rows that start a page, such that rows which belong together stay together where they fit. */
function breaksOf(rows: readonly DraftRow[], pageHeight: number): DraftRow[] {
  const breaks: DraftRow[] = [];
  let used = 0;
  rows.forEach((row, index) => {
    let together = row.height;
    if (!rows[index - 1]?.keepWithNext) {
      for (let next = index; rows[next]?.keepWithNext; next++) together += rows[next + 1]?.height ?? 0;
    }
    if (used + (together <= pageHeight ? together : row.height) > pageHeight) {
      breaks.push(row);
      used = 0;
    }
    used += row.height;
  });
  return breaks;
}

function fitted(widths: readonly number[], landscape: boolean): number {
  return Math.min(1, ((landscape ? a4.long : a4.short) - 2 * margins.side) / widths.reduce((a, b) => a + b));
}

export const pageSetup = (
  widths: readonly number[],
  landscape: boolean,
  language: Language,
): Omit<PrintSetup, "area" | "titleRow" | "breaks"> => ({
  landscape,
  scale: Math.floor(100 * fitted(widths, landscape) * allowance),
  margins,
  footerLeft: `&8nen3650 ${version}`,
  footerRight: say(["&8Pagina &P van &N", "&8Page &P of &N"], language),
});

/** Prints the rows up to and including `lastKey`. The first row is repeated on each page. */
export function printSetup(draft: Draft, lastKey: string): PrintSetup {
  const { widths, landscape } = draft.grid;
  const [running, ...rest] = draft.rows.slice(0, draft.rows.findIndex(({ key }) => key === lastKey) + 1) as [
    DraftRow,
    ...DraftRow[],
  ];
  const printable = (landscape ? a4.short : a4.long) - margins.top - margins.bottom;
  const pageHeight = (printable / fitted(widths, landscape)) * allowance - running.height;
  const titleRow = draft.rowIndex(running.key);
  return {
    ...pageSetup(widths, landscape, draft.options.language),
    area: { row: titleRow, column: 1, rows: draft.rowIndex(lastKey) - titleRow + 1, columns: widths.length },
    titleRow,
    breaks: breaksOf(rest, pageHeight).map(({ key }) => draft.rowIndex(key)),
  };
}
