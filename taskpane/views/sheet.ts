import { markerOnSheet } from "../active-report";
import type { View } from "../context";
import { element } from "../dom";
import { switchControls, verifyControls } from "./findings";
import { saveControls } from "./save";
import { tableRowControls } from "./table-rows";

/** What can be done with the report on the active sheet. */
export const sheetView: View = {
  render(pane) {
    const [switching, checking] = [switchControls(pane), verifyControls(pane)];
    let shownFor: string | undefined;
    async function follow(): Promise<void> {
      const { sheet } = await pane.workbook.selectedCell();
      if (sheet === shownFor) return;
      if (shownFor !== undefined) checking.clear();
      shownFor = sheet;
      switching.showForm((await markerOnSheet(pane, sheet))?.form);
    }
    return {
      content: element("div", {}, tableRowControls(pane), switching.controls, saveControls(pane), checking.controls),
      // A failure here shows itself as soon as a button is pressed.
      onSelection: () => void follow().catch(() => undefined),
    };
  },
};
