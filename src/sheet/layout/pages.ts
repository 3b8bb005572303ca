import { type Language, say } from "../../formula/language";
import { version } from "../../version";
import type { Area } from "../model/address";
import type { PrintSetup } from "../model/sheet";
import type { Draft, DraftRow } from "./draft";

const a4 = { short: 595, long: 842 };
const margins = { side: 22, top: 34, bottom: 44, footer: 22 };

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

const fitted = (widths: readonly number[], landscape: boolean): number =>
  Math.min(1, (allowance * ((landscape ? a4.long : a4.short) - 2 * margins.side)) / widths.reduce((a, b) => a + b));

export const pageSetup = (
  widths: readonly number[],
  landscape: boolean,
  language: Language,
): Omit<PrintSetup, "area" | "titleRow" | "breaks"> => ({
  landscape,
  scale: Math.floor(100 * fitted(widths, landscape)),
  margins,
  footerLeft: `&8nen3650 ${version}`,
  footerRight: say(["&8Pagina &P van &N", "&8Page &P of &N"], language),
});

/** The rows that run on past the steps' last column, as far as they reach. */
function areasBeside(draft: Draft, rows: readonly DraftRow[], column: number): Area[] {
  const areas: Area[] = [];
  for (const { key, cells } of rows) {
    const beyond = cells.filter((cell) => cell.style && cell.column >= column && cell.style !== "aside");
    if (beyond.length === 0) continue;
    const [row, last] = [draft.rowIndex(key), areas.at(-1)];
    const first = last && last.row + last.rows >= row ? (areas.pop() as Area).row : row;
    // With the row after it, so that the area grows when a row is added at the table's end.
    areas.push({ row: first, column, rows: row - first + 2, columns: draft.grid.hidden - column });
  }
  return areas;
}

/** Prints the rows up to and including `lastKey`, at full size. The first row is repeated on each page. */
export function printSetup(draft: Draft, lastKey: string): PrintSetup {
  const { span } = draft.grid.slot("label", "basis");
  const [running, ...rest] = draft.rows.slice(0, draft.rows.findIndex(({ key }) => key === lastKey) + 1) as [
    DraftRow,
    ...DraftRow[],
  ];
  const pageHeight = (a4.short - margins.top - margins.bottom) * allowance - running.height;
  const titleRow = draft.rowIndex(running.key);
  return {
    ...pageSetup(draft.grid.widths.slice(0, span), true, draft.options.language),
    area: { row: titleRow, column: 1, rows: draft.rowIndex(lastKey) - titleRow + 1, columns: span },
    beside: areasBeside(draft, rest, span + 1),
    titleRow,
    breaks: breaksOf(rest, pageHeight).map(({ key }) => draft.rowIndex(key)),
  };
}
