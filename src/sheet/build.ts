import type { Case } from "../reports/case";
import { version } from "../version";
import type { Position } from "./address";
import { Draft, type DraftRow, type SheetOptions } from "./layout/draft";
import { printSetup } from "./layout/pages";
import { layOut, markerKey } from "./layout/report";
import { bounds } from "./layout/verdict";
import { sheetFormat, writeMarker } from "./marker";
import type { Cell, SheetModel } from "./model";

export interface ReportSheet extends SheetModel {
  /** The place of a cell by its id: a key for the value that is used, `typed:<key>` for an input, or `verdict`. */
  find(id: string): Position;
}

const hiddenColumn = { width: 48, hidden: true };
const hiddenRowHeight = 15;

export function draftOf(input: Case, options: SheetOptions): Draft {
  const draft = new Draft(input, options);
  layOut(draft);
  // The user may delete a heading or a note, which nothing refers to.
  const isLeft = (row: DraftRow): boolean =>
    (options.positions?.has(row.key) ?? true) ||
    row.isAnchor ||
    Object.values(bounds).includes(row.key) ||
    row.cells.some(({ formula }) => formula);
  draft.rows = draft.rows.filter(isLeft);
  return draft;
}

/** Lays a case out as a worksheet. */
export function buildSheet(input: Case, options: SheetOptions): ReportSheet {
  const draft = draftOf(input, options);

  const { language, form } = options;
  const marker = writeMarker({ report: input.report.id, format: sheetFormat, version, language, form });
  const cells = draft.rows.flatMap(({ key, cells: drafted }): Cell[] => {
    const row = draft.rowIndex(key);
    const finished = drafted.map(({ formula, validation, kept, ...cell }) => ({
      ...cell,
      row,
      formula: formula && `=${formula()}`,
      validation: validation?.(),
      ...(kept && { value: kept() }),
    }));
    // LibreOffice puts the first hidden cell of a row in a PDF's text, and for a number that is ###.
    const firstHidden = Math.min(
      ...drafted.map(({ column }) => column).filter((column) => column >= draft.grid.hidden),
    );
    const shield =
      Number.isFinite(firstHidden) && firstHidden > draft.grid.hidden
        ? [{ row, column: draft.grid.hidden, span: 1, value: " " }]
        : [];
    return [{ row, column: 0, span: 1, value: key === markerKey ? marker : key }, ...finished, ...shield];
  });

  const visible = draft.grid.widths.map((width) => ({ width, hidden: false }));
  const lastHelper = cells.reduce(
    (last, { column, formula, isKept }) => (formula || isKept ? Math.max(last, column) : last),
    0,
  );
  return {
    name: draft.say(input.report.name),
    columns: [
      hiddenColumn,
      ...visible,
      ...new Array<typeof hiddenColumn>(lastHelper - visible.length).fill(hiddenColumn),
    ],
    rows: draft.rows.map(({ key, height, hidden }) => ({
      key,
      index: draft.rowIndex(key),
      height: height || hiddenRowHeight,
      hidden,
    })),
    cells,
    charts: draft.charts.map((chart) => chart()),
    print: printSetup(draft, bounds.end),
    frozen: { rows: 1, columns: 0 },
    cursor: { row: 1, column: 1 },
    find: (id) => draft.position(id),
  };
}
