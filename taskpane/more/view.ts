import type { Language } from "../../src/formula/language";
import type { View } from "../context";
import { folded, labelled, type Options, select } from "../controls";
import { element } from "../dom";
import type { Seen } from "../seen";
import { convertControls } from "./convert";
import { functionsView } from "./functions";
import { selfTestControls } from "./self-test";
import { switchControls } from "./switch-form";
import { tableRowControls } from "./table-rows";

const languageNames: Options = [
  ["nl", "Nederlands"],
  ["en", "English"],
];

/** Functions, tools for a report's sheet, the language and the self-test. */
export const moreView: View = {
  render(pane) {
    const { say } = pane;
    const [switching, converting] = [switchControls(pane), convertControls(pane)];
    const picker = select(languageNames, () => pane.setLanguage(picker.value as Language));
    picker.value = pane.language;
    const tools = element("div", {}, tableRowControls(pane), switching.controls, converting.controls);
    let shownReport: string | undefined;

    function follow({ marker }: Seen): void {
      tools.hidden = !marker;
      switching.showForm(marker?.form);
      if (marker?.report !== shownReport) converting.showReport((shownReport = marker?.report));
    }
    const content = element(
      "div",
      {},
      element("div", { "data-stored": true }, labelled("Taal / language", picker)),
      folded(say(["Functies", "Functions"]), functionsView.render(pane).content),
      tools,
      selfTestControls(pane),
    );
    return { content, follow };
  },
};
