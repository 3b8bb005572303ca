// The one module that names the xlsx library. It is large, so import this folder lazily.
import { installChartSupport } from "@cj-tech-master/excelts/chart";

export { type Cell as XlsxCell, type Style as XlsxStyle, Workbook, type Worksheet } from "@cj-tech-master/excelts";
export type { AddChartOptions, AddDataLabelsOptions, ChartTitle } from "@cj-tech-master/excelts/chart";
export { calculateFormulas } from "@cj-tech-master/excelts/formula";

installChartSupport();
