import type { View } from "../context";
import { element } from "../dom";
import { switchControls, verifyControls } from "./findings";
import { saveControls } from "./save";
import { tableRowControls } from "./table-rows";

/** What can be done with the report on the active sheet. */
export const sheetView: View = {
  render: (pane) => ({
    content: element("div", {}, tableRowControls(pane), switchControls(pane), saveControls(pane), verifyControls(pane)),
  }),
};
