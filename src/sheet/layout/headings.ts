import type { Text } from "../../formula/language";
import type { Run } from "../../formula/print-text";
import type { StyleName } from "../model/styles";
import { type Draft, type DraftRow, endKey } from "./draft";
import type { SlotName, Span } from "./grid";

export const fullWidth = (draft: Draft): Span => draft.grid.slot("label", "basis");

export const single = (column: number): Span => ({ column, span: 1 });

export function addHeading(
  draft: Draft,
  key: string,
  text: Text | string,
  style: "heading" | "subheading" = "heading",
): DraftRow {
  const row = draft.addRow(`heading:${key}`).text(fullWidth(draft), style, text);
  row.height += style === "heading" ? 10 : 5;
  row.keepWithNext = true;
  return row;
}

export type Caption = readonly [from: SlotName, to: SlotName, text: Text | string, style?: StyleName];

export function addCaptions(draft: Draft, key: string, captions: readonly Caption[]): void {
  const row = draft.addRow(`captions:${key}`);
  for (const [from, to, text, style = "head"] of captions) row.text(draft.grid.slot(from, to), style, text);
  row.keepWithNext = true;
}

export interface ColumnHead {
  readonly span: Span;
  readonly runs: readonly Run[];
  readonly unit: string;
  readonly style?: StyleName;
}

/** A table's two header rows: symbols, then units. */
export function addTableHead(draft: Draft, block: string, heads: readonly ColumnHead[]): DraftRow {
  const gap = draft.addRow(`${block}#gap`);
  const [symbols, units] = [draft.addRow(`${block}#symbols`), draft.addRow(`${block}#units`)];
  for (const { span, runs, unit, style = "headRight" } of heads) {
    symbols.rich(span, style, runs);
    units.text(span, style, unit);
  }
  gap.height = 6;
  for (const row of [gap, symbols, units]) row.keepWithNext = true;
  return symbols;
}

/** A longer table may run over a page's end. */
export const staysOnOnePage = (rows: number): boolean => rows <= 20;

export function addTableEnd(draft: Draft, block: string): DraftRow {
  const row = draft.addRow(endKey(block));
  row.height = 4;
  row.isAnchor = true;
  return row;
}
