import type { Text } from "../../src/formula/language";
import { refusal } from "../../src/method/fault";
import { switchForm } from "../../src/sheet/audit/switch-form";
import { addressOf } from "../../src/sheet/model/address";
import type { Form } from "../../src/sheet/stored/marker";
import { activeReport } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { findingList } from "../report/findings";
import { functionsLag } from "../usable-form";

const switchLabels: Record<Form | "unknown", Text> = {
  functions: ["Nu NEN-functies: wissel naar gewoon", "Now NEN functions: switch to plain"],
  plain: ["Nu gewone formules: wissel naar NEN", "Now plain formulas: switch to NEN"],
  unknown: ["Wissel NEN ⇄ gewoon", "Switch NEN ⇄ plain"],
};

export function switchControls(pane: PaneContext): { controls: Child; showForm(form?: Form): void } {
  const { say } = pane;
  const list = element("div");

  const switchButton = button(say(switchLabels.unknown), () => pane.act(switchActive));
  const showForm = (form?: Form): void => void fill(switchButton, say(switchLabels[form ?? "unknown"]));

  async function switchActive(): Promise<Text | void> {
    const sheet = await activeReport(pane);
    const { form, edit, leftAlone, callsLeft } = switchForm(sheet);
    if (form === "functions" && !(await pane.workbook.knowsFunctions())) throw refusal(functionsLag);
    await pane.workbook.editSheet(sheet.snapshot.name, edit);
    fill(
      list,
      leftAlone.length > 0 && [
        hint(say(["Overschreven, en daarom niet aangeraakt:", "Overwritten, and so left alone:"])),
        findingList(pane, sheet, leftAlone),
      ],
    );
    showForm(form);
    if (callsLeft.length > 0) {
      const cells =
        callsLeft
          .slice(0, 8)
          .map((cell) => addressOf(cell))
          .join(", ") + (callsLeft.length > 8 ? ", …" : "");
      const text: Text = [
        `De stappen zijn omgezet, maar het blad heeft de invoegtoepassing nog nodig voor: ${cells}.`,
        `The steps are converted, but the sheet still needs the add-in for: ${cells}.`,
      ];
      return pane.workbook.notify({ kind: "warning", text });
    }
    return form === "plain"
      ? [
          "Het blad rekent nu met gewone Excel-formules, zonder invoegtoepassing.",
          "The sheet now calculates with plain Excel formulas, without the add-in.",
        ]
      : ["Het blad rekent nu met NEN-functies.", "The sheet now calculates with NEN functions."];
  }

  const controls = [
    heading(say(["Formules", "Formulas"])),
    hint(
      say([
        "Gewone Excel-formules rekenen direct, werken met Doelzoeken, en hebben geen invoegtoepassing nodig.",
        "Plain Excel formulas calculate at once, work with Goal Seek, and need no add-in.",
      ]),
    ),
    buttonRow(switchButton),
    list,
  ];
  return { controls, showForm };
}
