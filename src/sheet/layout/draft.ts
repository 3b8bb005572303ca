import type { Case } from "../../engine/case";
import type { Report } from "../../engine/report";
import { type Language, say, type Text } from "../../formula/language";
import { plainText, type Run } from "../../formula/print-text";
import { addressOf, type Area, areaAddress, areaBetween, type Position } from "../model/address";
import type { Cell, Chart, Validation } from "../model/sheet";
import { indentWidth, type Style, type StyleName, styles } from "../model/styles";
import type { Form } from "../stored/marker";
import { type Grid, gridFor, type Span } from "./grid";

export interface SheetOptions {
  readonly language: Language;
  readonly form: Form;
  /** The ids of each table's rows, for a sheet that exists. They pair up with the rows of the case. */
  readonly rowIds?: Readonly<Record<string, readonly number[]>>;
  /** Where each row stands, for a sheet that exists. */
  readonly positions?: ReadonlyMap<string, number>;
}

/** A cell whose formula waits until every row has its place. */
export interface DraftCell extends Omit<Cell, "row" | "formula" | "validation"> {
  /** The name by which formulas find this cell. */
  readonly id?: string;
  readonly formula?: () => string;
  readonly validation?: () => Validation;
  readonly kept?: () => Cell["value"];
}

type Content = Omit<DraftCell, "column" | "span" | "style"> & {
  /** The longest text that a formula is expected to give, a line per element. */
  readonly expected?: readonly string[];
};

/** The hidden columns that mean the same in every row of the inputs, counted from the first hidden one. */
export const reserved = { message: 0, flag: 1, changed: 2, fingerprint: 3 };

const rowPadding = 3.5;
const lineSpacing = 1.32;
/** A generous mean width of a character, as a share of the font size. */
const characterWidth = 0.475;

export function linesNeeded(text: string, width: number, size: number): number {
  const room = (width - 5) / (size * characterWidth);
  let [lines, used] = [1, 0];
  for (const word of text.split(" ")) {
    if (used > 0 && used + word.length > room) [lines, used] = [lines + 1, 0];
    used += word.length + 1;
  }
  return lines;
}

export class DraftRow {
  readonly cells: DraftCell[] = [];
  height = 0;
  hidden = false;
  /** A page may not end after this row. */
  keepWithNext = false;
  /** A range, a chart or a list refers to this row, though it has no formula. */
  isAnchor = false;
  private nextHelper: number;

  constructor(
    private readonly draft: Draft,
    readonly key: string,
  ) {
    this.nextHelper = draft.grid.hidden + Object.keys(reserved).length;
  }

  /** Adds a visible cell, and makes the row high enough for its text: Excel does not fit merged or live text. */
  put(span: Span, style: StyleName, { id, expected, ...content }: Content = {}): this {
    this.add({ ...span, style, ...content }, id);
    const { size, wrap, indented }: Style = styles[style];
    const paragraphs =
      expected ?? (content.runs?.map(({ text }) => text).join("") ?? String(content.value ?? "")).split("\n");
    const width = this.draft.grid.widthOf(span) - (indented ? indentWidth : 0);
    const lines = wrap ? paragraphs.reduce((total, text) => total + linesNeeded(text, width, size), 0) : 1;
    this.height = Math.max(this.height, Math.ceil(lines * size * lineSpacing + rowPadding));
    return this;
  }

  text(span: Span, style: StyleName, text: Text | string): this {
    const value = typeof text === "string" ? text : this.draft.say(text);
    return this.put(span, style, value ? { value } : {});
  }

  /** The space sets it apart from the number on its left. */
  unit(unit: string): this {
    return this.text(this.draft.grid.slot("unit"), "smallLine", unit && ` ${unit}`);
  }

  rich(span: Span, style: StyleName, all: readonly Run[]): this {
    // Excel offers to repair a file that has an empty run.
    const runs = all.filter(({ text }) => text !== "");
    const value = plainText(runs);
    return this.put(span, style, runs.some(({ subscript }) => subscript) ? { value, runs } : value ? { value } : {});
  }

  /** Adds a cell in the next free hidden column, or in a reserved one, and gives that column. */
  helper(id: string, formula: () => string, place?: keyof typeof reserved): number {
    const column = place ? this.draft.grid.hidden + reserved[place] : this.nextHelper++;
    this.add({ column, span: 1, formula }, id);
    return column;
  }

  /** A hidden value that belongs to the case, as an input does. */
  constant(id: string, value: Cell["value"]): void {
    this.add({ column: this.nextHelper++, span: 1, value }, id);
  }

  kept(id: string, kept: () => Cell["value"], keptResult = false): void {
    this.add({ column: this.nextHelper++, span: 1, kept, isKept: true, keptResult }, id);
  }

  /** Gives the visible cells a subject where they have none, and highlights after their own. */
  share({ subject, highlights = [] }: Pick<DraftCell, "subject" | "highlights">): void {
    this.cells.forEach((cell, index) => {
      const all = [...(cell.highlights ?? []), ...highlights];
      if (cell.style) this.cells[index] = { subject, ...cell, highlights: all.length ? all : undefined };
    });
  }

  add(cell: DraftCell, id?: string): void {
    this.cells.push({ ...cell, id });
    if (id) this.draft.name(id, this.key, cell.column);
  }
}

export const inRow = (id: string, rowId?: number): string => (rowId === undefined ? id : `${id}#${rowId}`);

/** The key of the thin row that closes a table. Ranges include it, so that they grow when rows are added above it. */
export const endKey = (block: string): string => `${block}#end`;

/** A report sheet being laid out. Formulas find cells by id, so they come out right wherever the rows stand. */
export class Draft {
  rows: DraftRow[] = [];
  readonly charts: (() => Chart)[] = [];
  readonly report: Report;
  readonly grid: Grid;
  private readonly named = new Map<string, { key: string; column: number }>();
  private readonly indexes = new Map<string, number>();
  private readonly words: ReadonlyMap<unknown, Text>;

  constructor(
    readonly input: Case,
    readonly options: SheetOptions,
  ) {
    this.report = input.report;
    this.grid = gridFor(this.report);
    const choices = this.report.variables.all().flatMap(({ quantity }) => quantity.options ?? []);
    this.words = new Map(choices.map(({ value, label }) => [value, label]));
  }

  say(text: Text): string {
    return say(text, this.options.language);
  }

  /** A choice as this sheet spells it. */
  word(value: string): string {
    return this.say(this.words.get(value) ?? [value, value]);
  }

  rowIds(table: string): readonly number[] {
    const known = this.options.rowIds?.[table];
    if (known) return known;
    const { definition } = this.report.inputs.find(({ name }) => name === table) ?? {};
    const count = this.input.tables[table]?.length || (definition?.blankRows ?? 1);
    return Array.from({ length: Math.max(count, definition?.quantity.range.min || 1) }, (_, index) => index + 1);
  }

  addRow(key: string): DraftRow {
    if (this.indexes.has(key)) throw new Error(`Row ${key} is laid out twice`);
    const row = new DraftRow(this, key);
    this.indexes.set(key, this.rows.push(row) - 1);
    return row;
  }

  name(id: string, key: string, column: number): void {
    this.named.set(id, { key, column });
  }

  rowIndex(key: string): number {
    const index = (this.options.positions ?? this.indexes).get(key);
    if (index === undefined) throw new Error(`The sheet has no row ${key}`);
    return index;
  }

  position(id: string): Position {
    const place = this.named.get(id);
    if (!place) throw new Error(`The sheet has no cell ${id}`);
    return { row: this.rowIndex(place.key), column: place.column };
  }

  ref(id: string, lock?: "$"): string {
    return addressOf(this.position(id), lock);
  }

  between(firstId: string, lastId: string): string {
    return areaAddress(areaBetween(this.position(firstId), this.position(lastId)));
  }

  /** The cells with this id in every row of a table, out to the column of `lastId`. */
  columnArea(id: string, table: string, lastId = id): Area {
    const [first] = this.rowIds(table);
    const block = this.named.get(inRow(id, first))?.key.replace(/#.*/, "") ?? id;
    const { column } = this.position(inRow(lastId, first));
    return areaBetween(this.position(inRow(id, first)), { row: this.rowIndex(endKey(block)), column });
  }

  column(id: string, table: string, lastId = id): string {
    return areaAddress(this.columnArea(id, table, lastId), "$");
  }
}
