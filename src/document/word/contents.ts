import type { Block } from "../model";
import { runsXml } from "./tables";
import { setting, textXml, xml, type Xml } from "./xml";

const entryStyles: Partial<Record<string, string>> = { heading1: "TOC1", heading2: "TOC2" };

export const isListed = (block: Block): boolean => block.kind === "paragraph" && block.style in entryStyles;

const markOf = (place: number): string => `_Toc${place}`;

/** The words of the heading at this place among the blocks, with the bookmark that the contents point at. */
export const marked = (place: number, runs: readonly Xml[]): Xml[] => [
  xml("w:bookmarkStart", { "w:id": place, "w:name": markOf(place) }),
  ...runs,
  xml("w:bookmarkEnd", { "w:id": place }),
];

/** Only the reader's program knows where its pages break. So the number is left blank, and marked as to be filled in. */
const pageOf = (place: number): Xml[] =>
  [
    xml("w:tab"),
    xml("w:fldChar", { "w:fldCharType": "begin", "w:dirty": "true" }),
    textXml("w:instrText", ` PAGEREF ${markOf(place)} \\h `),
    xml("w:fldChar", { "w:fldCharType": "separate" }),
    textXml("w:t", " "),
    xml("w:fldChar", { "w:fldCharType": "end" }),
  ].map((content) => xml("w:r", {}, content));

/** A line for each heading after `start`. */
export function contentsXml(blocks: readonly Block[], start: number): Xml[] {
  const last = blocks.findLastIndex(isListed);
  return blocks.flatMap((block, place) => {
    if (place < start || block.kind !== "paragraph" || !isListed(block)) return [];
    const link = xml("w:hyperlink", { "w:anchor": markOf(place) }, ...runsXml(block.words), ...pageOf(place));
    const format = [
      setting("w:pStyle", entryStyles[block.style] as string),
      ...(place < last ? [xml("w:keepNext")] : []),
    ];
    return xml("w:p", {}, xml("w:pPr", {}, ...format), link);
  });
}
