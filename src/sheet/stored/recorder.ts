import { emptyCase } from "../../engine/case";
import { type Report, tableInputs } from "../../engine/report";
import type { Language } from "../../formula/language";
import { Draft, type DraftCell, type DraftRow } from "../layout/draft";
import { layOut } from "../layout/report";
import { bounds } from "../layout/verdict";
import type { Form } from "./marker";
import {
  digest,
  layoutDigits,
  recordCells,
  type RecordedCell,
  type RecordedRow,
  type SheetRecord,
  splitRow,
} from "./record";
import { Sealer } from "./seal";

export interface WrittenRecord {
  readonly record: SheetRecord;
  readonly text: string;
  /** Equal for two sheets exactly when they have the same rows, columns and formulas. */
  readonly layout: string;
}

/** The user may delete a heading or a note, which nothing refers to. */
export const isNeeded = ({ key, isAnchor, cells }: DraftRow): boolean =>
  isAnchor || Object.values(bounds).includes(key) || cells.some(({ formula }) => formula);

/** Each table gets two rows, with ids that no stage has and that tell the tables apart. */
const firstId = (index: number): number => 1000 * (index + 1);

function recordFor(report: Report, language: Language): SheetRecord {
  const names = tableInputs(report).map(({ name }) => name);
  const rowIds = Object.fromEntries(names.map((name, index) => [name, [firstId(index), firstId(index) + 1]]));
  const [calls, plain] = (["functions", "plain"] as Form[]).map((form) => {
    const draft = new Draft(emptyCase(report), { language, form, rowIds });
    layOut(draft);
    return draft;
  }) as [Draft, Draft];

  const tables: Record<string, string> = {};
  for (const [block, rowId] of calls.rows.map(({ key }) => splitRow(key))) {
    const table = names.find((_, index) => firstId(index) === rowId);
    if (table) tables[block] = table;
  }
  const sealer = new Sealer(tables, new Map(calls.rows.map(({ key }, index) => [key, index])), rowIds);

  function sealAt(row: number, place: number): string {
    const [cell, twin] = [calls, plain].map(({ rows }) => rows[row]?.cells[place]) as [DraftCell, DraftCell];
    if (!cell.formula || !twin.formula) return "";
    const [own, other] = [cell.formula, twin.formula].map((formula) =>
      sealer.seal(`=${formula()}`, calls.rows[row]?.key as string),
    );
    return own === other ? (own as string) : `${own}${cell.hasTwin ? "=" : "/"}${other}`;
  }

  const isRead = (id: string): boolean =>
    report.variables.find(id)?.name === id ||
    /^(typed:.*|assumed:.*|confirmed:.*|check:[^:]*:(unity|status|each:unity)|verdict|faults)$/.test(id);

  function idOf({ id = "", subject }: DraftCell, key: string): string {
    const [bare] = splitRow(id);
    if (isRead(bare)) return tables[splitRow(key)[0]] ? bare : id;
    // A table's cell that repeats another's value. In any other row the key says what a cell is about.
    return subject && key.includes("#") ? `shown:${subject.name}` : "";
  }

  const rows = calls.rows.flatMap((row, index): [string, RecordedRow][] => {
    const [block, rowId] = splitRow(row.key);
    const isTableRow = tables[block] !== undefined && rowId !== undefined;
    if (isTableRow && rowId % 2 === 0) return [];
    const cells = row.cells.map((cell, place): number | RecordedCell => {
      const [id, seal] = [idOf(cell, row.key), sealAt(index, place)];
      const first = isTableRow ? sealAt(index - 1, place) : seal;
      if (!seal) return id ? [cell.column, id] : cell.column;
      return first === seal ? [cell.column, id, seal] : [cell.column, id, seal, first];
    });
    return [[isTableRow ? `${block}#` : row.key, [isNeeded(row) ? 1 : 0, ...cells]]];
  });

  const edge = calls.grid.hidden;
  const lastHelper = calls.rows
    .flatMap(({ cells }) => cells)
    .reduce((last, { column, formula, isKept }) => (formula || isKept ? Math.max(last, column) : last), 0);
  return { edge, width: Math.max(lastHelper, edge + recordCells) + 1, tables, rows: Object.fromEntries(rows) };
}

const written = new WeakMap<Report, Partial<Record<Language, WrittenRecord>>>();

/** What a sheet of this report records today. It does not depend on the inputs. */
export function recordOf(report: Report, language: Language): WrittenRecord {
  const known = written.get(report) ?? {};
  written.set(report, known);
  if (!known[language]) {
    const record = recordFor(report, language);
    const text = JSON.stringify(record);
    known[language] = { record, text, layout: digest(text, layoutDigits) };
  }
  return known[language];
}
