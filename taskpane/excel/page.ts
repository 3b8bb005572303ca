import { areaAddress } from "../../src/sheet/model/address";
import type { PrintSetup } from "../../src/sheet/model/sheet";
import { wholeRows } from "./write";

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
  pageLayout.setPrintArea([print.area, ...(print.beside ?? [])].map((area) => areaAddress(area)).join(","));
  if (print.beside?.length) pageLayout.setPrintTitleColumns("B:B");
  pageLayout.setPrintTitleRows(wholeRows(sheet, print.titleRow));
  pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: print.footerLeft, rightFooter: print.footerRight });
}
