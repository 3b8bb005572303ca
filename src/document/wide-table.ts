import { type Language, say } from "../formula/language";
import type { Block, TableColumn, TableRow, Words } from "./model";

export interface FilledColumn extends Omit<TableColumn, "width"> {
  readonly cells: readonly Words[];
}

/** In characters of a table's text, with two for each cell's margins. */
const pageWidth = 100;
const longestCell = 48;

const lengthOf = (words: Words): number =>
  words.reduce((total, { text, subscript }) => total + text.length * (subscript ? 0.75 : 1), 0);

/** A header may wrap between words. */
function widthOf({ head, unit = "", cells }: FilledColumn): number {
  const inHead = head.length === 1 ? (head[0]?.text ?? "").split(" ").map(({ length }) => length) : [lengthOf(head)];
  return Math.min(Math.max(4, unit.length, ...inHead, ...cells.map(lengthOf)), longestCell) + 2.5;
}

/** A table in as many parts as it needs to fit the page, each with the first column. */
export function wideTable(
  caption: string,
  all: readonly FilledColumn[],
  language: Language,
  looks: readonly TableRow["look"][] = [],
): Block[] {
  const [first, ...others] = all.map((column) => ({ ...column, width: widthOf(column) }));
  if (!first) return [];
  const total = (columns: readonly TableColumn[]): number => columns.reduce((sum, { width }) => sum + width, 0);
  const room = pageWidth - first.width;
  const even = total(others) / Math.ceil(total(others) / room);
  const parts: (typeof others)[] = [[]];
  for (const column of others) {
    const used = total(parts.at(-1) ?? []);
    if (used > 0 && (used + column.width > room || used >= even)) parts.push([]);
    parts.at(-1)?.push(column);
  }
  return parts.map((part, index) => ({
    kind: "table",
    caption: index ? `${caption}, ${say(["vervolg", "continued"], language)}` : caption,
    columns: [first, ...part],
    rows: first.cells.map((_, row) => ({
      cells: [first, ...part].map(({ cells }) => cells[row] ?? []),
      look: looks[row],
    })),
  }));
}
