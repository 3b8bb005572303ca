import type { Text } from "../src/formula/language";
import { version } from "../src/version";
import type { PaneContext } from "./context";
import { button } from "./controls";
import { element, fill } from "./dom";
import { markerOnSheet } from "./sheet-marker";

/** Stands above every view while the active sheet is a report of an earlier release. */
export function upgradeNotice(pane: PaneContext): { node: HTMLElement; refresh(): Promise<void> } {
  const node = element("div", { class: "notice", hidden: true });
  const message = element("p");
  let shownFor = "";

  async function refresh(): Promise<void> {
    const { sheet } = await pane.workbook.selectedCell();
    if (sheet === shownFor) return;
    const marker = await markerOnSheet(pane, sheet);
    shownFor = sheet;
    const isShown = marker && (await import("./upgrade")).isOutdated(marker);
    if (sheet !== shownFor) return;
    node.hidden = !isShown;
    const text: Text = [
      `Dit blad komt uit versie ${marker?.version}, en mist de toetsen en correcties van ${version}.`,
      `This sheet comes from version ${marker?.version}, and lacks the checks and corrections of ${version}.`,
    ];
    fill(message, pane.say(text));
  }

  const start = (): void => pane.act(async () => (await import("./upgrade")).upgradeActive(pane));
  fill(node, message, button(pane.say(["Bijwerken", "Upgrade"]), start, "primary"));
  return { node, refresh };
}
