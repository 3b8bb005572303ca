import type { Block, TableColumn, TableRow, Words } from "../model";
import { shades, textWidth } from "./styles";
import { setting, textXml, xml, type Xml } from "./xml";

/** A longer table may run over a page's end. */
const mostRowsTogether = 8;
/** In twentieths of a point. */
const roomToSign = 800;

export const runsXml = (words: Words, ...shared: Xml[]): Xml[] =>
  words.map(({ text, subscript, isItalic }) => {
    const [bold, ...later] = shared;
    const look = [
      bold ?? [],
      isItalic ? xml("w:i") : [],
      later,
      subscript ? setting("w:vertAlign", "subscript") : [],
    ].flat();
    return xml("w:r", {}, ...(look.length ? [xml("w:rPr", {}, ...look)] : []), textXml("w:t", text));
  });

const width = (name: string, twips: number): Xml => xml(name, { "w:w": twips, "w:type": "dxa" });
const rule = (name: string): Xml => xml(name, { "w:val": "single", "w:sz": 4, "w:space": 0, "w:color": shades.rule });

const looks: Record<NonNullable<TableRow["look"]> | "head", { style: string; fill?: string; run: Xml[] }> = {
  head: { style: "TableHead", fill: shades.band, run: [] },
  group: { style: "TableHead", run: [] },
  roomy: { style: "TableText", run: [] },
  governing: { style: "TableText", fill: shades.band, run: [xml("w:b")] },
  failing: { style: "TableText", fill: shades.badBand, run: [xml("w:b"), setting("w:color", shades.bad)] },
};

export function tableXml({ columns, rows }: Extract<Block, { kind: "table" }>): Xml {
  const total = columns.reduce((sum, column) => sum + column.width, 0);
  const widths = columns.map((column) => Math.floor((textWidth * column.width) / total));

  function rowXml(cells: readonly (readonly Words[])[], kind: keyof typeof looks | undefined, keepsNext: boolean): Xml {
    const { style, fill, run } = kind ? looks[kind] : { style: "TableText", fill: undefined, run: [] };
    const cellsXml = cells.map((lines, index) => {
      const isWhole = cells.length < columns.length;
      const cell = xml(
        "w:tcPr",
        {},
        width("w:tcW", isWhole ? textWidth : (widths[index] as number)),
        ...(isWhole ? [setting("w:gridSpan", columns.length)] : []),
        ...(fill ? [xml("w:shd", { "w:val": "clear", "w:color": "auto", "w:fill": fill })] : []),
      );
      const format = xml(
        "w:pPr",
        {},
        setting("w:pStyle", style),
        ...(keepsNext ? [xml("w:keepNext")] : []),
        ...((columns[index] as TableColumn).isNumeric ? [setting("w:jc", "right")] : []),
      );
      return xml("w:tc", {}, cell, ...lines.map((words) => xml("w:p", {}, format, ...runsXml(words, ...run))));
    });
    return xml(
      "w:tr",
      {},
      xml(
        "w:trPr",
        {},
        xml("w:cantSplit"),
        ...(kind === "roomy" ? [xml("w:trHeight", { "w:val": roomToSign })] : []),
        ...(kind === "head" ? [xml("w:tblHeader")] : []),
      ),
      ...cellsXml,
    );
  }

  const head = columns.map(({ head: words, unit }) => [words, ...(unit ? [[{ text: unit }]] : [])]);
  const together = rows.length <= mostRowsTogether ? rows.length - 1 : 2;
  return xml(
    "w:tbl",
    {},
    xml(
      "w:tblPr",
      {},
      width("w:tblW", textWidth),
      xml("w:tblBorders", {}, ...["w:top", "w:bottom", "w:insideH"].map(rule)),
      xml("w:tblLayout", { "w:type": "fixed" }),
      xml("w:tblCellMar", {}, width("w:left", 60), width("w:right", 60)),
    ),
    xml("w:tblGrid", {}, ...widths.map((twips) => xml("w:gridCol", { "w:w": twips }))),
    ...(columns.some((column) => column.head.length > 0) ? [rowXml(head, "head", true)] : []),
    ...rows.map(({ cells, look }, index) =>
      rowXml(
        cells.map((words) => [words]),
        look,
        index < together || look === "group",
      ),
    ),
  );
}
