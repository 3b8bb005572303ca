import { isBlankRow } from "../../src/engine/case";
import type { Text } from "../../src/formula/language";
import { soilChanges, type SoilSource } from "../../src/sheet/edits/fill-soil";
import { activeReport } from "../active-report";
import { applyChanges } from "../apply";
import type { PaneContext } from "../context";
import { button, buttonRow } from "../controls";
import { type Child, element, fill } from "../dom";

/** A button that fills in the active report's soil. For a drilling it first asks for which locations. */
export function fillSoilControls(
  pane: PaneContext,
  label: Text,
  source: () => SoilSource,
  offersWeakest = false,
): Child {
  const choices = element("div", { class: "choices" });
  const weakest = element<HTMLInputElement>("input", { type: "checkbox" });
  let listed = "";

  async function fillIn(): Promise<Text | void> {
    const sheet = await activeReport(pane);
    const table = sheet.input.report.soil?.table ?? "";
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

    const chosen = { ...source(), takesWeakest: weakest.checked };
    return applyChanges(pane, sheet, (now) => soilChanges(now, chosen, rowIds));
  }

  const offer = element(
    "label",
    {},
    weakest,
    pane.say(["neem de slapste laag binnen 0,5 m van de leiding", "take the weakest layer within 0.5 m of the pipe"]),
  );
  return [
    choices,
    offersWeakest && element("div", { class: "choices" }, offer),
    buttonRow(button(pane.say(label), () => pane.act(fillIn), "primary")),
  ];
}
