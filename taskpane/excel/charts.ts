import { addressOf, type Area, lastOf, onSheet } from "../../src/sheet/model/address";
import { type Chart, mostLabels } from "../../src/sheet/model/sheet";
import { colours, font } from "../../src/sheet/model/styles";
import { rangeOf } from "./write";

const nameOf = (id: string): string => `nen3650 ${id}`;

function namePoints(series: Excel.ChartSeries, sheetName: string, labels: Area): void {
  for (let point = 0; point < Math.min(labels.rows, mostLabels); point++) {
    const shown = series.points.getItemAt(point);
    shown.hasDataLabel = true;
    const cell = addressOf({ row: labels.row + point, column: labels.column }, "$");
    shown.dataLabel.set({ formula: `=${onSheet(sheetName, cell)}`, position: "Bottom" });
  }
}

/** For a table that has grown. Gives what is left to do after a sync, which tells whether the user has kept the chart. */
export function renamePoints(sheet: Excel.Worksheet, sheetName: string, { id, series }: Chart): () => void {
  const chart = sheet.charts.getItemOrNullObject(nameOf(id));
  return () =>
    series.forEach(({ labels }, index) => {
      if (labels && !chart.isNullObject) namePoints(chart.series.getItemAt(index), sheetName, labels);
    });
}

/** Adds a chart. Excel guesses series from its source, differently on each platform, so their number is loaded. */
export function startChart(sheet: Excel.Worksheet, { id, title, area, series }: Chart, isRetry: boolean): Excel.Chart {
  const name = nameOf(id);
  if (isRetry) sheet.charts.getItemOrNullObject(name).delete();
  const chart = sheet.charts.add("XYScatterLines", rangeOf(sheet, series[0]?.y ?? area), "Columns");
  const last = lastOf(area);
  chart.name = name;
  chart.title.text = title;
  chart.setPosition(sheet.getCell(area.row, area.column), sheet.getCell(last.row, last.column));
  chart.series.load("count");
  return chart;
}

/** Replaces the guessed series by the model's. Call it after a sync. */
export function finishChart(
  sheet: Excel.Worksheet,
  sheetName: string,
  chart: Excel.Chart,
  { xTitle, yTitle, series }: Chart,
): void {
  for (let guessed = chart.series.count - 1; guessed >= 0; guessed--) chart.series.getItemAt(guessed).delete();
  for (const { name, look, colour, x, y, labels } of series) {
    const added = chart.series.add(name);
    added.setXAxisValues(rangeOf(sheet, x));
    added.setValues(rangeOf(sheet, y));
    const hasMarkers = look === "markers" || look === "both";
    added.set({ smooth: false, markerStyle: hasMarkers ? "Circle" : "None" });
    if (hasMarkers) added.set({ markerSize: 5, markerBackgroundColor: colour, markerForegroundColor: colour });
    if (labels) namePoints(added, sheetName, labels);
    if (look === "markers") added.format.line.lineStyle = "None";
    else added.format.line.set({ color: colour, weight: 2, lineStyle: look === "dashed" ? "Dash" : "Continuous" });
  }
  const { categoryAxis, valueAxis } = chart.axes;
  categoryAxis.title.text = xTitle;
  categoryAxis.tickLabelPosition = "Low";
  valueAxis.title.text = yTitle;
  chart.legend.position = "Bottom";
  chart.title.format.font.set({ name: font, size: 11, bold: true, color: colours.accent });
}
