import type { View } from "../context";
import { element } from "../dom";
import { markerOnSheet } from "../sheet-marker";
import { convertControls } from "./convert";
import { switchControls, verifyControls } from "./findings";
import { saveControls } from "./save";
import { tableRowControls } from "./table-rows";

/** What can be done with the report on the active sheet. */
export const sheetView: View = {
  render(pane) {
    const [switching, checking, converting] = [switchControls(pane), verifyControls(pane), convertControls(pane)];
    let shownFor: string | undefined;
    async function follow(): Promise<void> {
      const { sheet } = await pane.workbook.selectedCell();
      if (sheet === shownFor) return;
      if (shownFor !== undefined) checking.clear();
      shownFor = sheet;
      const marker = await markerOnSheet(pane, sheet);
      switching.showForm(marker?.form);
      converting.showReport(marker?.report);
    }
    return {
      content: element(
        "div",
        {},
        tableRowControls(pane),
        switching.controls,
        saveControls(pane),
        checking.controls,
        converting.controls,
      ),
      // A failure here shows itself as soon as a button is pressed.
      onSelection: () => void follow().catch(() => undefined),
    };
  },
};
