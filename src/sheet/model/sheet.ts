import type { SeriesDefinition } from "../../engine/definition";
import type { Run } from "../../formula/print-text";
import type { Scalar } from "../../formula/tree";
import type { Area, Position } from "./address";
import type { StyleName, Tone } from "./styles";

export type Validation = (
  | { readonly kind: "decimal"; readonly min: number; readonly max: number; readonly message: string }
  /** Without a message, other values may be typed too. */
  | { readonly kind: "list"; readonly source: Area; readonly message?: string }
) & {
  /** Shown while the cell is selected. */
  readonly prompt?: { readonly title: string; readonly text: string };
};

const cutTo =
  (longest: number) =>
  (text: string): string =>
    text.length > longest ? `${text.slice(0, longest - 1)}…` : text;

// What Excel takes in a validation's error text, and in its prompt's title.
export const asAlert = cutTo(225);
export const asTitle = cutTo(32);

/** Colours a cell when the cell in `column` of the same row passes `test`, such as `="voldoet"`. */
export interface Highlight {
  readonly column: number;
  readonly test: string;
  readonly tone: Tone;
}

/** The input, result or check that a cell is about, and for a table the id of its row. */
export interface Subject {
  readonly name: string;
  readonly rowId?: number;
  readonly isCheck?: boolean;
}

export interface Cell extends Position {
  /** The number of columns that it is merged over. */
  readonly span: number;
  /** Left out for a cell that is never seen. */
  readonly style?: StyleName;
  /** Text is always text, whatever it starts with. */
  readonly value?: Scalar;
  /** The text of `value` with its subscripts. */
  readonly runs?: readonly Run[];
  /** In English notation, with its equals sign. */
  readonly formula?: string;
  readonly format?: string;
  readonly isInput?: boolean;
  /** A step, whose formula is right both as a call and written out. */
  readonly hasTwin?: boolean;
  /** A hidden constant of a plain sheet: the result of a search, or a copy of an input that it came from. */
  readonly isKept?: boolean;
  readonly keptResult?: boolean;
  /** A part of what the sheet records of itself. */
  readonly isRecord?: boolean;
  readonly validation?: Validation;
  readonly highlights?: readonly Highlight[];
  readonly subject?: Subject;
}

export interface Row {
  readonly key: string;
  readonly index: number;
  /** In points. */
  readonly height: number;
  readonly hidden: boolean;
}

export interface Series extends Omit<SeriesDefinition, "name" | "points"> {
  readonly name: string;
  readonly x: Area;
  readonly y: Area;
  /** The cells with a name for each point. */
  readonly labels?: Area;
}

/** More names than this cannot be read in a chart. */
export const mostLabels = 30;

/** A scatter chart that covers `area`. */
export interface Chart {
  readonly id: string;
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly area: Area;
  readonly series: readonly Series[];
}

/** A4, one page wide. Lengths are in points. */
export interface PrintSetup {
  readonly area: Area;
  /** What stands right of `area`. Each gets pages of its own, with the first column of `area` beside it. */
  readonly beside?: readonly Area[];
  readonly landscape: boolean;
  readonly scale: number;
  readonly margins: { readonly side: number; readonly top: number; readonly bottom: number; readonly footer: number };
  /** The row that is repeated on each page. */
  readonly titleRow: number;
  /** The rows that start a new page. */
  readonly breaks: readonly number[];
  /** In Excel's header codes. They hold nothing that the user typed. */
  readonly footerLeft: string;
  readonly footerRight: string;
}

/** A worksheet, in terms that every writer understands. */
export interface SheetModel {
  readonly name: string;
  /** Widths are in points. */
  readonly columns: readonly { readonly width: number; readonly hidden: boolean }[];
  readonly rows: readonly Row[];
  readonly cells: readonly Cell[];
  readonly charts: readonly Chart[];
  readonly print: PrintSetup;
  /** How many rows and columns stay in view. */
  readonly frozen: { readonly rows: number; readonly columns: number };
  /** The cell to select. Left on a hidden cell, the cursor would let a stray key overwrite it unseen. */
  readonly cursor: Position;
}
