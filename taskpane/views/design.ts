import { reportOnSheet } from "../active-report";
import type { View } from "../context";
import { element } from "../dom";
import { sizingControls } from "./sizing";
import { sweepControls } from "./sweep";

export const designView: View = {
  render(pane) {
    const { controls, showReport } = sweepControls(pane);
    async function follow(): Promise<void> {
      const report = await reportOnSheet(pane, (await pane.workbook.selectedCell()).sheet);
      if (report) showReport(report);
    }
    // A failure here shows itself, in plain words, as soon as a button is pressed.
    return {
      content: element("div", {}, sizingControls(pane), controls),
      onSelection: () => void follow().catch(() => undefined),
    };
  },
};
