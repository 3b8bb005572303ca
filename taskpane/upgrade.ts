import type { Text } from "../src/formula/language";
import { reportWithId } from "../src/reports/reports";
import { upgradeNotes } from "../src/sheet/audit/upgrade-notes";
import { isCurrent, type OpenedSheet } from "../src/sheet/stored/open";
import { upgrade } from "../src/sheet/stored/upgrade";
import { isBefore, version } from "../src/version";
import { activeReport, changedMeanwhile, markerOnSheet, reopened } from "./active-report";
import type { PaneContext } from "./context";
import { button } from "./controls";
import { element, fill } from "./dom";

const action: Text = ["Bijwerken", "Upgrade"];

/** Lists what changes, and then adds today's report as a new sheet. `isInBook` where the old one is not in a file. */
export async function upgradeSheet(pane: PaneContext, sheet: OpenedSheet, isInBook = false): Promise<Text | void> {
  const { name } = sheet.snapshot;
  const question: Text = [
    `"${name}" van versie ${sheet.marker.version} naar ${version}, in een nieuw blad. Het oude blijft zoals het is, en andere bladen blijven daarnaar verwijzen.`,
    `"${name}" from version ${sheet.marker.version} to ${version}, in a new sheet. The old one stays as it is, and other sheets go on referring to it.`,
  ];
  const notes = upgradeNotes(sheet, upgrade(sheet), pane.language);
  if (!(await pane.confirm(question, ["Nieuw blad maken", "Make the new sheet"], notes))) return;

  const now = isInBook ? await reopened(pane, sheet) : sheet;
  const upgraded = upgrade(now);
  if (JSON.stringify(upgradeNotes(now, upgraded, pane.language)) !== JSON.stringify(notes)) throw changedMeanwhile;
  const added = await pane.workbook.insertSheet(upgraded.model, isInBook ? name : undefined);
  return [`Het bijgewerkte blad heet "${added}".`, `The upgraded sheet is named "${added}".`];
}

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
    const report = reportWithId(marker?.report);
    node.hidden = !marker || !report || isBefore(version, marker.version) || isCurrent(marker, report);
    const text: Text = [
      `Dit blad komt uit versie ${marker?.version}, en mist de toetsen en correcties van ${version}.`,
      `This sheet comes from version ${marker?.version}, and lacks the checks and corrections of ${version}.`,
    ];
    fill(message, pane.say(text));
  }

  const start = (): void => pane.act(async () => upgradeSheet(pane, await activeReport(pane), true));
  fill(node, message, button(pane.say(action), start, "primary"));
  return { node, refresh };
}
