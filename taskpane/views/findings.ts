import type { Text } from "../../src/formula/language";
import { addressOf } from "../../src/sheet/model/address";
import { type Finding, describeFinding } from "../../src/sheet/audit/finding";
import { switchForm } from "../../src/sheet/audit/switch-form";
import { restore } from "../../src/sheet/audit/verify";
import type { Form } from "../../src/sheet/stored/marker";
import { type ActiveReport, activeReport, checkedReport, reopened } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, link } from "../controls";
import { type Child, element, fill } from "../dom";
import type { OpenedSheet } from "../../src/sheet/stored/open";

const mostListed = 40;

function findingList(pane: PaneContext, { snapshot, input }: OpenedSheet, findings: readonly Finding[]): Child {
  const { variables, checks } = input.report;
  const about = (key: string): string => {
    const label =
      variables.find(key)?.quantity.label ?? checks.find((check) => `check:${check.key}`.endsWith(key))?.label;
    return label ? ` (${pane.say(label)})` : "";
  };
  const items = findings.slice(0, mostListed).map((finding) => {
    const goTo = (): void => pane.act(() => pane.workbook.select(snapshot.name, finding));
    return element(
      "li",
      {},
      link(addressOf(finding) + about(finding.key), goTo),
      `: ${describeFinding(finding, pane.language)}`,
    );
  });
  const more = findings.length - items.length;
  return [
    element("ul", { class: "findings" }, items),
    more > 0 && hint(pane.say([`… en nog ${more}.`, `… and ${more} more.`])),
  ];
}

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

export function verifyControls(pane: PaneContext): { controls: Child; clear(): void } {
  const { say } = pane;
  const list = element("div");

  async function restoreAll(sheet: ActiveReport): Promise<Text | void> {
    const question: Text = [
      `In "${sheet.snapshot.name}" de oorspronkelijke formules terugzetten? Wat er nu in die cellen staat, gaat verloren.`,
      `Put the original formulas back in "${sheet.snapshot.name}"? What those cells hold now is lost.`,
    ];
    if (!(await pane.confirm(question, ["Terugzetten", "Put back"]))) return;
    await pane.workbook.editSheet(sheet.snapshot.name, restore(await reopened(pane, sheet)));
    fill(list);
    return ["De formules zijn hersteld.", "The formulas are restored."];
  }

  async function check(): Promise<Text | void> {
    fill(list);
    const { sheet, findings } = await checkedReport(pane);
    if (findings.length === 0)
      return ["Geen bevindingen: alle formules en waarden kloppen.", "No findings: all formulas and values are right."];
    fill(
      list,
      element("p", { class: "alert", role: "alert" }, `${say(["Bevindingen", "Findings"])}: ${findings.length}`),
      sheet.isCurrent
        ? buttonRow(button(say(["Herstellen", "Restore"]), () => pane.act(() => restoreAll(sheet))))
        : hint(
            say([
              "Bijwerken geeft een nieuw blad zonder deze bevindingen.",
              "Upgrade gives a new sheet without these findings.",
            ]),
          ),
      findingList(pane, sheet, findings),
    );
  }

  const controls = [
    heading(say(["Controle", "Check"])),
    hint(
      say([
        "Rekent opnieuw vanuit de invoer, en vergelijkt elke formule en uitkomst.",
        "Recalculates from the inputs, and compares every formula and result.",
      ]),
    ),
    buttonRow(button(say(["Controleer dit rapport", "Check this report"]), () => pane.act(check))),
    list,
  ];
  return { controls, clear: () => void fill(list) };
}
