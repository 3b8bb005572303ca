import { arc, box, type Figure, fontSize, type Point, type Shape, widthOfWords } from "../../figures/figure";
import { printableText, setting, textXml, xml, type Xml } from "./xml";

// A figure as a group of Word's own shapes: sharp at any size, and without a picture to fall back on.

const emu = (pixels: number): number => Math.round(pixels * 9525);

const fill = (colour?: string): Xml =>
  colour ? xml("a:solidFill", {}, xml("a:srgbClr", { val: colour.slice(1) })) : xml("a:noFill");

const placed = ([x, y]: Point, [width, height]: Point, prefix = "a:"): Xml[] => [
  xml(prefix === "a:" ? "a:off" : `${prefix}Off`, { x: emu(x), y: emu(y) }),
  xml(prefix === "a:" ? "a:ext" : `${prefix}Ext`, { cx: emu(width), cy: emu(height) }),
];

function lineXml({ points, colour, fill: inside, width = 1, isDashed }: Extract<Shape, { kind: "line" }>): Xml[] {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const corner: Point = [Math.min(...xs), Math.min(...ys)];
  const size: Point = [Math.max(Math.max(...xs) - corner[0], 0.1), Math.max(Math.max(...ys) - corner[1], 0.1)];
  const path = points.map(([x, y], index) =>
    xml(index ? "a:lnTo" : "a:moveTo", {}, xml("a:pt", { x: emu(x - corner[0]), y: emu(y - corner[1]) })),
  );
  const geometry = xml(
    "a:custGeom",
    {},
    ...["a:avLst", "a:gdLst", "a:ahLst", "a:cxnLst"].map((name) => xml(name)),
    xml("a:rect", { l: 0, t: 0, r: "r", b: "b" }),
    xml(
      "a:pathLst",
      {},
      xml("a:path", { w: emu(size[0]), h: emu(size[1]) }, ...path, ...(inside ? [xml("a:close")] : [])),
    ),
  );
  const stroke = xml(
    "a:ln",
    { w: emu(width) },
    fill(colour),
    ...(isDashed ? [xml("a:prstDash", { val: "dash" })] : []),
  );
  return [
    xml("wps:cNvSpPr"),
    xml("wps:spPr", {}, xml("a:xfrm", {}, ...placed(corner, size)), geometry, fill(inside), stroke),
    xml("wps:bodyPr"),
  ];
}

const outlineOf = ({ at, radius, colour }: Extract<Shape, { kind: "dot" }>): Extract<Shape, { kind: "line" }> => ({
  kind: "line",
  points: arc(at, radius).filter((_, index) => index % 4 === 0),
  fill: colour,
});

/** Its box stays inside the figure, since a reader scales the group to hold all its shapes. */
function textBoxXml(
  { at: [x, y], text, anchor, colour = "#000000" }: Extract<Shape, { kind: "text" }>,
  figure: Figure,
): Xml[] {
  const [width, height] = [Math.min(widthOfWords(text) * 1.2 + 8, figure.width), fontSize + 4];
  const left = Math.min(Math.max(x - width * { start: 0, middle: 0.5, end: 1 }[anchor], 0), figure.width - width);
  const words = xml(
    "w:p",
    {},
    xml(
      "w:pPr",
      {},
      setting("w:pStyle", "FigureText"),
      setting("w:jc", { start: "left", middle: "center", end: "right" }[anchor]),
    ),
    xml("w:r", {}, xml("w:rPr", {}, setting("w:color", colour.slice(1))), textXml("w:t", text)),
  );
  const frame = xml(
    "a:xfrm",
    {},
    ...placed([left, Math.min(Math.max(y - height / 2, 0), figure.height - height)], [width, height]),
  );
  return [
    xml("wps:cNvSpPr", { txBox: 1 }),
    xml("wps:spPr", {}, frame, xml("a:prstGeom", { prst: "rect" }, xml("a:avLst")), fill(), xml("a:ln", {}, fill())),
    xml("wps:txbx", {}, xml("w:txbxContent", {}, words)),
    xml("wps:bodyPr", { wrap: "square", lIns: 0, tIns: 0, rIns: 0, bIns: 0, anchor: "ctr" }, xml("a:noAutofit")),
  ];
}

/** `nextId` gives numbers that no other shape in the document has. */
export function figureXml(figure: Figure, nextId: () => number): Xml {
  const size: Point = [figure.width, figure.height];
  const named = (): Record<string, string | number> => {
    const id = nextId();
    return { id, name: `Shape ${id}` };
  };
  const shapes = [box([0, 0], size, "#FFFFFF"), ...figure.shapes]
    .map((shape) => (shape.kind === "dot" ? outlineOf(shape) : shape))
    .filter((shape) => (shape.kind === "text" ? shape.text : shape.points.length > 1))
    .map((shape) =>
      xml(
        "wps:wsp",
        {},
        xml("wps:cNvPr", named()),
        ...(shape.kind === "text" ? textBoxXml(shape, figure) : lineXml(shape)),
      ),
    );
  const frame = xml("wpg:grpSpPr", {}, xml("a:xfrm", {}, ...placed([0, 0], size), ...placed([0, 0], size, "a:ch")));
  const graphic = xml(
    "a:graphic",
    { "xmlns:a": "http://schemas.openxmlformats.org/drawingml/2006/main" },
    xml(
      "a:graphicData",
      { uri: "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup" },
      xml("wpg:wgp", {}, xml("wpg:cNvGrpSpPr"), frame, ...shapes),
    ),
  );
  const inline = xml(
    "wp:inline",
    { distT: 0, distB: 0, distL: 0, distR: 0 },
    xml("wp:extent", { cx: emu(size[0]), cy: emu(size[1]) }),
    xml("wp:docPr", { ...named(), descr: printableText(figure.title) }),
    graphic,
  );
  return xml(
    "w:r",
    {},
    xml("mc:AlternateContent", {}, xml("mc:Choice", { Requires: "wpg" }, xml("w:drawing", {}, inline))),
  );
}
