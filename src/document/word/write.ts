import {
  Document,
  type FileChild,
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  type ParagraphChild,
  SimpleField,
  Tab,
  TextRun,
} from "docx";
import { say, type Text } from "../../formula/language";
import type { Block, DocumentModel, Picture, Words } from "../model";
import { contentsXml, isListed, marked } from "./contents";
import { figureXml } from "./drawing";
import { equationXml } from "./math";
import { page, shades, styleIds, stylesIn } from "./styles";
import { runsXml, tableXml } from "./tables";
import { printableText, Ready, type Xml } from "./xml";

const ready = (content: Xml): ParagraphChild & FileChild => new Ready(content) as unknown as ParagraphChild & FileChild;
const runs = (words: Words): ParagraphChild[] => runsXml(words).map(ready);

const logoBox = { width: 220, height: 64 };

function logoParagraph({ type, bytes, width, height }: Picture): Paragraph {
  const scale = Math.min(logoBox.width / width, logoBox.height / height);
  const transformation = { width: width * scale, height: height * scale };
  const altText = { name: "Logo", description: "Logo" };
  return new Paragraph({
    alignment: "right",
    children: [new ImageRun({ type, data: bytes, transformation, altText })],
  });
}

function body({ blocks, language }: DocumentModel): FileChild[] {
  const counts = new Map<string, number>();
  // The library numbers its own pictures from 1.
  let shapeId = 1000;

  function caption(kind: Text, text: string, isAbove: boolean): Paragraph {
    const word = say(kind, language);
    counts.set(word, (counts.get(word) ?? 0) + 1);
    const number = new SimpleField(`SEQ ${word} \\* ARABIC`, String(counts.get(word)));
    const children = [new TextRun(`${word} `), number, ...runs([{ text: `. ${text}` }])];
    return new Paragraph({ style: "Caption", children, ...(isAbove ? { keepNext: true } : { alignment: "center" }) });
  }

  return blocks.flatMap((block: Block, place): FileChild[] => {
    switch (block.kind) {
      case "paragraph": {
        const numbering = block.style === "item" ? { reference: "bullets", level: 0 } : undefined;
        const children = isListed(block) ? marked(place, runsXml(block.words)).map(ready) : runs(block.words);
        return [
          new Paragraph({
            style: styleIds[block.style],
            numbering,
            children,
            pageBreakBefore: block.startsPage,
            keepNext: block.keepsNext,
          }),
        ];
      }
      case "contents":
        return contentsXml(blocks, place).map(ready);
      case "step": {
        const basis = new TextRun({ children: [new Tab(), block.basis], color: shades.muted });
        return [new Paragraph({ style: "Step", children: [...runs(block.words), basis] })];
      }
      case "equation":
        return block.lines.map((line, index) => {
          const keepNext = block.isLetter || index < block.lines.length - 1;
          return new Paragraph({ style: "Equation", keepNext, children: [ready(equationXml(line, index > 0))] });
        });
      case "table": {
        // Word joins two tables that nothing stands between.
        const gap = blocks[place - 1]?.kind === "table" ? [new Paragraph({ style: "TableText" })] : [];
        return [...(block.caption ? [caption(["Tabel", "Table"], block.caption, true)] : gap), ready(tableXml(block))];
      }
      case "figure":
        return [
          new Paragraph({ style: "Figure", children: [ready(figureXml(block.figure, () => ++shapeId))] }),
          caption(["Figuur", "Figure"], block.figure.title, false),
        ];
    }
  });
}

export async function writeWord(model: DocumentModel): Promise<Uint8Array> {
  const { language, logo } = model;
  const { width, height, margin } = page;
  const pages = [
    say(["Pagina ", "Page "], language),
    PageNumber.CURRENT,
    say([" van ", " of "], language),
    PageNumber.TOTAL_PAGES,
  ];
  const bullet = {
    level: 0,
    format: "bullet",
    text: "•",
    style: { paragraph: { indent: { left: 280, hanging: 280 } } },
  } as const;
  const document = new Document({
    title: model.title,
    creator: printableText(model.author) || "nen3650",
    lastModifiedBy: "nen3650",
    styles: stylesIn(language),
    numbering: { config: [{ reference: "bullets", levels: [bullet] }] },
    sections: [
      {
        properties: {
          page: {
            size: { width, height },
            margin: { top: 900, bottom: 900, left: margin, right: margin, header: 460, footer: 460 },
          },
        },
        headers: {
          default: new Header({
            children: [new Paragraph({ style: "Header", children: runs([{ text: model.header }]) })],
          }),
        },
        footers: {
          default: new Footer({
            children: [
              new Paragraph({
                style: "Footer",
                children: [
                  new TextRun(model.footer),
                  new TextRun({ children: [new Tab()] }),
                  ...pages.map((each) => new TextRun({ children: [each] })),
                ],
              }),
            ],
          }),
        },
        children: [...(logo ? [logoParagraph(logo)] : []), ...body(model)],
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
