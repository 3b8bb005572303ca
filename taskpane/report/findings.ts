import type { Text } from "../../src/formula/language";
import { describeFinding, type Finding } from "../../src/sheet/audit/finding";
import { restore } from "../../src/sheet/audit/verify";
import { addressOf } from "../../src/sheet/model/address";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { type ActiveReport, checkedReport, reopened } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, link } from "../controls";
import { type Child, element, fill } from "../dom";

const mostListed = 40;

export function findingList(pane: PaneContext, { snapshot, input }: OpenedSheet, findings: readonly Finding[]): Child {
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
