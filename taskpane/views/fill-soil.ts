import type { Text } from "../../src/formula/language";
import type { Layer } from "../../src/method/ground/layers";
import { isBlankRow } from "../../src/reports/case";
import { soilChanges, soilTableOf } from "../../src/sheet/edits/fill-soil";
import { activeReport } from "../active-report";
import { applyChanges } from "../apply";
import type { PaneContext } from "../context";
import { button, buttonRow } from "../controls";
import { type Child, element, fill } from "../dom";

/** A button that fills in the active report's soil. For a drilling it first asks for which locations. */
export function fillSoilControls(
  pane: PaneContext,
  label: Text,
  source: () => { layers: readonly Layer[]; file?: string },
): Child {
  const choices = element("div", { class: "choices" });
  let listed = "";

  async function fillIn(): Promise<Text | void> {
    const sheet = await activeReport(pane);
    const table = soilTableOf(sheet.input.report);
    const rows = (sheet.input.tables[table] ?? []).flatMap((row, index) =>
      isBlankRow(row)
        ? []
        : [{ id: String(sheet.options.rowIds[table]?.[index]), name: String(row.name ?? index + 1) }],
    );
    const current = JSON.stringify([sheet.snapshot.name, rows]);
    if (current !== listed)
      fill(
        choices,
        rows.map(({ id, name }) => element("label", {}, element("input", { type: "checkbox", value: id }), name)),
      );
    listed = current;
    const rowIds = [...choices.querySelectorAll<HTMLInputElement>(":checked")].map(({ value }) => Number(value));
    if (sheet.options.rowIds[table] && rowIds.length === 0)
      return ["Vink de locaties aan, en druk opnieuw op de knop.", "Tick the locations, and press the button again."];

    const { layers, file } = source();
    return applyChanges(pane, sheet, (now) => soilChanges(now, layers, rowIds, file));
  }

  return [choices, buttonRow(button(pane.say(label), () => pane.act(fillIn), "primary"))];
}
