import type { Text } from "../src/formula/language";
import { upgradeNotes } from "../src/sheet/audit/upgrade-notes";
import type { OpenedSheet } from "../src/sheet/stored/open";
import { upgrade } from "../src/sheet/stored/upgrade";
import { version } from "../src/version";
import { activeReport, changedMeanwhile, reopened } from "./active-report";
import type { PaneContext } from "./context";
import { usableForm } from "./usable-form";

/** Lists what changes, and then adds today's report as a new sheet. `isInBook` where the old one is not in a file. */
export async function upgradeSheet(pane: PaneContext, sheet: OpenedSheet, isInBook = false): Promise<Text | void> {
  const { name } = sheet.snapshot;
  const question: Text = [
    `"${name}" van versie ${sheet.marker.version} naar ${version}, in een nieuw blad. Het oude blijft zoals het is, en andere bladen blijven daarnaar verwijzen.`,
    `"${name}" from version ${sheet.marker.version} to ${version}, in a new sheet. The old one stays as it is, and other sheets go on referring to it.`,
  ];
  const notes = upgradeNotes(sheet, upgrade(sheet), pane.language);
  if (!(await pane.confirm(question, ["Nieuw blad maken", "Make the new sheet"], notes))) return;

  const form = await usableForm(pane, sheet.options.form);
  if (!form) return;
  const now = isInBook ? await reopened(pane, sheet) : sheet;
  const upgraded = upgrade(now, form);
  if (JSON.stringify(upgradeNotes(now, upgraded, pane.language)) !== JSON.stringify(notes)) throw changedMeanwhile;
  const added = await pane.workbook.insertSheet(upgraded.model, isInBook ? name : undefined);
  pane.drafts.forget(added);
  pane.moveOn();
  return [`Het bijgewerkte blad heet "${added}".`, `The upgraded sheet is named "${added}".`];
}

export const upgradeActive = async (pane: PaneContext): Promise<Text | void> =>
  upgradeSheet(pane, await activeReport(pane), true);
