import type { Language, Text } from "../../src/formula/language";
import { quoted } from "../../src/method/fault";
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
    const picker = select(languageNames, () => changeLanguage(picker.value as Language));
    picker.value = pane.language;

    // The forms are made anew, and do not keep all that is half typed.
    function changeLanguage(next: Language): void {
      const sheets = pane.drafts.sheets.map(quoted).join(", ");
      if (!sheets) return pane.setLanguage(next);
      picker.value = pane.language;
      const question: Text = [
        `Bij Invoer staat voor ${sheets} iets dat nog niet in het blad staat. Met een andere taal kan dat verloren gaan.`,
        `Input has something for ${sheets} that is not in the sheet yet. Another language may lose that.`,
      ];
      pane.act(async () => {
        if (await pane.confirm(question, ["Toch wisselen", "Change anyway"])) pane.setLanguage(next);
      });
    }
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
