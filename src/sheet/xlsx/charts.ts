import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { type Area, areaAddress, onSheet } from "../model/address";
import { mostLabels, type Chart, type Series } from "../model/sheet";
import { colours, font } from "../model/styles";
import type { AddChartOptions, AddDataLabelsOptions, ChartTitle, Worksheet } from "./library";

const hex = (colour: string): string => colour.slice(1);
const textOf = (size: number, colour = colours.muted, bold = false): object => ({
  size: size * 100,
  bold,
  fontFamily: font,
  color: { srgb: hex(colour) },
});

/** In 60,000ths of a degree. */
const upright = -90 * 60_000;

const titleOf = (text: string, properties: object, rotation = 0): ChartTitle => ({
  overlay: false,
  text: { bodyProperties: { rotation, vertical: "horz" }, paragraphs: [{ runs: [{ text, properties }] }] },
});

const noParts = {
  showVal: false,
  showCatName: false,
  showSerName: false,
  showLegendKey: false,
  showPercent: false,
  showBubbleSize: false,
};

/** The library cannot link a label to a cell, so each gets its address as text, for `withLinkedLabels`. */
const labelsOf = (cells: Area, reference: (area: Area) => string): AddDataLabelsOptions => ({
  ...noParts,
  entries: Array.from({ length: Math.min(cells.rows, mostLabels) }, (_, index) => ({
    ...noParts,
    index,
    showVal: true,
    position: "b",
    txPr: textOf(9),
    text: `link:${reference({ ...cells, row: cells.row + index, rows: 1 })}`,
  })),
});

/** `textAt` gives what a cell holds, by its address. */
export function withLinkedLabels(workbook: Uint8Array, textAt: (address: string) => string): Uint8Array {
  const parts = unzipSync(workbook);
  const label = /<c:rich>(?:(?!<\/c:rich>).)*?<a:t>link:([^<]*!([^<!]*))<\/a:t>.*?<\/c:rich>/gs;
  const escaped = (text: string): string =>
    text.replace(/\p{Cc}/gu, " ").replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  for (const [path, content] of Object.entries(parts).filter(([name]) => /charts\/chart\d+\.xml$/.test(name))) {
    const linked = strFromU8(content).replace(label, (_, cell: string, address: string) => {
      const cache = `<c:ptCount val="1"/><c:pt idx="0"><c:v>${escaped(textAt(address.replaceAll("$", "")))}</c:v></c:pt>`;
      return `<c:strRef><c:f>${cell}</c:f><c:strCache>${cache}</c:strCache></c:strRef>`;
    });
    parts[path] = strToU8(linked);
  }
  return zipSync(parts);
}

function seriesOf(
  { name, look, colour, x, y, labels }: Series,
  reference: (area: Area) => string,
): NonNullable<AddChartOptions["series"]>[number] {
  const hasMarkers = look === "markers" || look === "both";
  return {
    name,
    xValues: reference(x),
    values: reference(y),
    smooth: false,
    ...(labels && { dataLabels: labelsOf(labels, reference) }),
    marker: hasMarkers ? { symbol: "circle", size: 5, fill: hex(colour), border: hex(colour) } : { symbol: "none" },
    ...(look === "markers"
      ? { spPr: { line: { noFill: true } } }
      : { line: hex(colour), lineWidth: 1.5, lineDash: look === "dashed" ? "dash" : "solid" }),
  };
}

export function addChart(sheet: Worksheet, { title, xTitle, yTitle, area, series }: Chart): void {
  const reference = (cells: Area): string => onSheet(sheet.name, areaAddress(cells, "$"));
  const axis: AddChartOptions["valueAxis"] = {
    txPr: textOf(9),
    numFmt: "General",
    numFmtLinked: false,
    tickLblPos: "low",
    majorTickMark: "none",
    minorTickMark: "none",
    majorGridlines: true,
    majorGridlinesStyle: { border: hex(colours.rule), borderWidth: 0.5 },
    lineColor: hex(colours.muted),
  };
  const options: AddChartOptions = {
    type: "scatter",
    scatterStyle: "lineMarker",
    varyColors: false,
    title: titleOf(title, textOf(11, colours.accent, true)).text,
    titleOptions: { overlay: false },
    legendPosition: "b",
    legendOptions: { txPr: textOf(9) },
    categoryAxis: axis,
    valueAxis: axis,
    series: series.map((each) => seriesOf(each, reference)),
  };
  sheet.addChart(options, {
    tl: { col: area.column, row: area.row },
    br: { col: area.column + area.columns, row: area.row + area.rows },
  });
  // The options for an axis take its title as bare text only, which comes out large and not turned.
  const [xAxis, yAxis] = sheet.getCharts().at(-1)?.axes ?? [];
  if (xAxis) xAxis.title = titleOf(xTitle, textOf(9));
  if (yAxis) yAxis.title = titleOf(yTitle, textOf(9), upright);
}
