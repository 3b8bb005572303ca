import type { IParagraphStyleOptions, IStylesOptions } from "docx";
import { type Language, say } from "../../formula/language";
import type { ParagraphStyle } from "../model";

/** In twentieths of a point: A4, with side margins of 2 cm. */
export const page = { width: 11906, height: 16838, margin: 1134 };
export const textWidth = page.width - 2 * page.margin;

export const shades = {
  accent: "0F4C81",
  muted: "5F6368",
  rule: "D9DDE1",
  band: "EAF0F6",
  bad: "A4262C",
  badBand: "FDE0E0",
};

export const styleIds: Record<ParagraphStyle, string> = {
  title: "Title",
  heading1: "Heading1",
  heading2: "Heading2",
  heading3: "Heading3",
  body: "BodyText",
  verdict: "Verdict",
  item: "ListBullet",
  note: "Note",
};

type Look = Pick<IParagraphStyleOptions, "run" | "paragraph">;

const heading = (size: number, before: number, outlineLevel?: number): Look => ({
  run: { size, bold: true, color: shades.accent },
  paragraph: { keepNext: true, keepLines: true, outlineLevel, spacing: { before, after: 50 } },
});

const style = (id: string, name: string, look: Look): IParagraphStyleOptions => ({
  id,
  name,
  basedOn: "Normal",
  quickFormat: true,
  ...look,
});

// The library writes a style's tab stops, though its types leave them out.
const atMargin = { tabStops: [{ type: "right", position: textWidth }] } as NonNullable<Look["paragraph"]>;
const toPageNumber = { tabStops: [{ type: "right", position: textWidth, leader: "dot" }] } as typeof atMargin;
const running: Look = { run: { size: 17, color: shades.muted }, paragraph: atMargin };

/** Sizes are in half points. Word's own styles keep their English names in the file, whatever its language. */
export const stylesIn = (language: Language): IStylesOptions => ({
  default: {
    document: { run: { font: "Calibri", size: 20, language: { value: say(["nl-NL", "en-GB"], language) } } },
    title: heading(36, 0),
    heading1: heading(28, 300, 0),
    heading2: heading(23, 180, 1),
    heading3: heading(20, 120, 2),
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true, paragraph: { widowControl: true } } as IParagraphStyleOptions,
    style("BodyText", "Body Text", { paragraph: { spacing: { after: 80 } } }),
    style("ListBullet", "List Bullet", { paragraph: { spacing: { after: 30 } } }),
    style("Caption", "caption", {
      run: { size: 19, italics: true, color: shades.accent },
      paragraph: { spacing: { before: 120, after: 60 } },
    }),
    style("TOC1", "toc 1", { paragraph: toPageNumber }),
    style("TOC2", "toc 2", { paragraph: { ...toPageNumber, indent: { left: 280 } } }),
    style("Header", "header", running),
    style("Footer", "footer", running),
    style("Verdict", "Verdict", {
      run: { size: 26, bold: true },
      paragraph: { keepNext: true, spacing: { after: 60 } },
    }),
    style("Note", "Note", {
      run: { size: 19, color: shades.muted },
      paragraph: { spacing: { before: 60, after: 60 } },
    }),
    style("Step", "Step", {
      run: { size: 19 },
      paragraph: { ...atMargin, keepNext: true, keepLines: true, spacing: { before: 40 } },
    }),
    style("Equation", "Equation", { paragraph: { indent: { left: 240 } } }),
    style("Figure", "Figure", { paragraph: { alignment: "center", keepNext: true, spacing: { before: 140 } } }),
    style("FigureText", "Figure Text", { run: { size: 17 } }),
    style("TableText", "Table Text", { run: { size: 19 } }),
    style("TableHead", "Table Heading", {
      run: { size: 19, bold: true, color: shades.accent },
      paragraph: { keepNext: true },
    }),
  ],
});
