import { version } from "../../version";
import type { PrintSetup } from "../model";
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

/** Prints the rows up to and including `lastKey`. The first row is repeated on each page. */
export function printSetup(draft: Draft, lastKey: string): PrintSetup {
  const { grid } = draft;
  const [width, height] = grid.landscape ? [a4.long, a4.short] : [a4.short, a4.long];
  const fit = (width - 2 * margins.side) / grid.widths.reduce((a, b) => a + b);
  const [running, ...rest] = draft.rows.slice(0, draft.rows.findIndex(({ key }) => key === lastKey) + 1) as [
    DraftRow,
    ...DraftRow[],
  ];
  const pageHeight = ((height - margins.top - margins.bottom) / fit) * allowance - running.height;
  const titleRow = draft.rowIndex(running.key);
  return {
    area: { row: titleRow, column: 1, rows: draft.rowIndex(lastKey) - titleRow + 1, columns: grid.widths.length },
    landscape: grid.landscape,
    scale: Math.floor(100 * fit * allowance),
    margins,
    titleRow,
    breaks: breaksOf(rest, pageHeight).map(({ key }) => draft.rowIndex(key)),
    footerLeft: `&8nen3650 ${version}`,
    footerRight: draft.say(["&8Pagina &P van &N", "&8Page &P of &N"]),
  };
}
