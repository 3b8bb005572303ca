import type { PrintSetup } from "../../src/sheet/model/sheet";
import { rangeOf, wholeRows } from "./write";

export function writeBreaks(sheet: Excel.Worksheet, breaks: readonly number[]): void {
  sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of breaks) sheet.horizontalPageBreaks.add(sheet.getCell(row, 0));
}

export function writePage(sheet: Excel.Worksheet, print: PrintSetup): void {
  const { pageLayout } = sheet;
  const { side, top, bottom, footer } = print.margins;
  pageLayout.set({
    paperSize: "A4",
    orientation: print.landscape ? "Landscape" : "Portrait",
    centerHorizontally: true,
    leftMargin: side,
    rightMargin: side,
    topMargin: top,
    bottomMargin: bottom,
    footerMargin: footer,
  });
  // A percentage, because fit-to-width has been reported not to take effect, and would drop the page breaks.
  pageLayout.zoom = { scale: print.scale };
  pageLayout.setPrintTitleRows(wholeRows(sheet, print.titleRow));
  pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: print.footerLeft, rightFooter: print.footerRight });
  if (print.beside?.length) pageLayout.setPrintTitleColumns("B:B");
  // One area that holds all, since the sign between several differs by locale.
  const { area, beside = [] } = print;
  const right = Math.max(...[area, ...beside].map(({ column, columns }) => column + columns));
  pageLayout.setPrintArea(rangeOf(sheet, { ...area, columns: right - area.column }));
}
