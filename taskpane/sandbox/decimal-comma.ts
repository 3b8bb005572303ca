import { CellValueType } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";

/** Univer knows the decimal point alone, and would take 0,8 for text and 1,250 for 1250. */
export function takeDecimalCommas(api: FUniver): void {
  let typed = "";
  api.addEvent(api.Event.BeforeSheetEditEnd, ({ value }) => void (typed = value.toPlainText().trim()));
  api.addEvent(api.Event.SheetEditEnded, ({ worksheet, row, column, isConfirm }) => {
    const cell = worksheet.getRange(row, column);
    const [text, format] = [typed, cell.getNumberFormat()];
    if (!isConfirm || !/^[-+]?\d*,\d+$/.test(text) || format === "@") return;
    // After Univer has written its own reading.
    setTimeout(() => {
      cell.setValue({ v: Number(text.replace(",", ".")), t: CellValueType.NUMBER });
      if (cell.getNumberFormat().includes("#,##")) cell.setNumberFormat("General");
    }, 50);
  });
}
