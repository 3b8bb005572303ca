import type { Case } from "../engine/case";
import { version } from "../version";
import type { Position } from "./model/address";
import { Draft, type SheetOptions } from "./layout/draft";
import { printSetup } from "./layout/pages";
import { layOut, markerKey } from "./layout/report";
import { sheetFormat, writeMarker } from "./stored/marker";
import type { Cell, SheetModel } from "./model/sheet";
import { recordParts } from "./stored/record";
import { isNeeded, recordOf } from "./stored/recorder";
import { allWarningsKey } from "./layout/warnings";

export interface ReportSheet extends SheetModel {
  /** The place of a cell by its id: a key for the value that is used, `typed:<key>` for an input, or `verdict`. */
  find(id: string): Position;
}

const hiddenColumn = { width: 48, hidden: true };
const hiddenRowHeight = 15;

export function draftOf(input: Case, options: SheetOptions): Draft {
  const draft = new Draft(input, options);
  layOut(draft);
  draft.rows = draft.rows.filter((row) => (options.positions?.has(row.key) ?? true) || isNeeded(row));
  return draft;
}

/** Lays a case out as a worksheet. */
export function buildSheet(input: Case, options: SheetOptions): ReportSheet {
  const draft = draftOf(input, options);

  const { language, form } = options;
  const { record, text, layout } = recordOf(input.report, language);
  const marker = writeMarker({ report: input.report.id, format: sheetFormat, version, language, form, layout });
  const cells = draft.rows.flatMap(({ key, cells: drafted }): Cell[] => {
    const row = draft.rowIndex(key);
    const finished = drafted.map(({ id: _id, formula, validation, kept, ...cell }) => ({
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
    if (key !== markerKey) return [{ row, column: 0, span: 1, value: key }, ...finished, ...shield];
    const recorded = recordParts(text).map((value, index) => ({
      row,
      column: record.edge + 1 + index,
      span: 1,
      value,
    }));
    return [
      { row, column: 0, span: 1, value: marker },
      ...finished,
      ...recorded.map((cell) => ({ ...cell, isRecord: true })),
    ];
  });

  const visible = draft.grid.widths.map((width) => ({ width, hidden: false }));
  return {
    name: draft.say(input.report.name),
    columns: [
      hiddenColumn,
      ...visible,
      ...new Array<typeof hiddenColumn>(record.width - 1 - visible.length).fill(hiddenColumn),
    ],
    rows: draft.rows.map(({ key, height, hidden }) => ({
      key,
      index: draft.rowIndex(key),
      height: height || hiddenRowHeight,
      hidden,
    })),
    cells,
    charts: draft.charts.map((chart) => chart()),
    print: printSetup(draft, allWarningsKey),
    frozen: { rows: 1, columns: 0 },
    cursor: { row: 1, column: 1 },
    find: (id) => draft.position(id),
  };
}
