import type { Figure } from "../figures/figure";
import { type Language, say, type Text } from "../formula/language";
import type { Run } from "../formula/print-text";
import type { Part } from "../formula/typeset";

export type Words = readonly (Run & { readonly isItalic?: boolean })[];

export interface TableColumn {
  readonly head: Words;
  readonly unit?: string;
  /** Its share of the table's width. */
  readonly width: number;
  readonly isNumeric?: boolean;
}

export interface TableRow {
  readonly cells: readonly Words[];
  readonly look?: "governing" | "failing" | "group" | "roomy";
}

export type ParagraphStyle = "title" | "heading1" | "heading2" | "heading3" | "body" | "verdict" | "item" | "note";

export interface Equation {
  readonly kind: "equation";
  readonly lines: readonly (readonly Part[])[];
  /** Another equation of the same step follows. */
  readonly isLetter?: boolean;
}

export type Block =
  | {
      readonly kind: "paragraph";
      readonly style: ParagraphStyle;
      readonly words: Words;
      readonly startsPage?: boolean;
      readonly keepsNext?: boolean;
    }
  /** The headings of the first two levels that come after it, with their pages. */
  | { readonly kind: "contents" }
  /** The name of the equation that follows, with its basis at the margin. */
  | { readonly kind: "step"; readonly words: Words; readonly basis: string }
  | Equation
  /** It has a header if any column has a head. */
  | {
      readonly kind: "table";
      readonly caption?: string;
      readonly columns: readonly TableColumn[];
      readonly rows: readonly TableRow[];
    }
  | { readonly kind: "figure"; readonly figure: Figure };

export interface Picture {
  readonly type: "png" | "jpg";
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** A report to hand in, in terms that know nothing of Word. */
export interface DocumentModel {
  readonly language: Language;
  readonly title: string;
  readonly author: string;
  readonly header: string;
  readonly footer: string;
  readonly logo?: Picture;
  readonly blocks: readonly Block[];
}

/** Of the page's text, in a figure's pixels. */
export const figureWidth = 640;

export const plain = (text: string): Words => [{ text }];

export const columnsOf = (
  language: Language,
  ...heads: [head: Text, width: number, isNumeric?: boolean][]
): TableColumn[] => heads.map(([head, width, isNumeric]) => ({ head: plain(say(head, language)), width, isNumeric }));

export const paragraph = (style: ParagraphStyle, text: string): Extract<Block, { kind: "paragraph" }> => ({
  kind: "paragraph",
  style,
  words: plain(text),
});
