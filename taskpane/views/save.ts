import type { Text } from "../../src/formula/language";
import { writeCase } from "../../src/input/case-file";
import { isOverwritten } from "../../src/sheet/audit/finding";
import { verify } from "../../src/sheet/audit/verify";
import { workbookOf } from "../../src/sheet/files";
import { editable } from "../../src/sheet/stored/open";
import { type ActiveReport, activeReport } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint } from "../controls";
import type { Child } from "../dom";

const longestName = 80;

function fileName({ input, snapshot }: ActiveReport, extension: string): string {
  const parts = [input.input.project, input.input.part].filter((part) => typeof part === "string");
  return `${(parts.join(" - ") || snapshot.name).slice(0, longestName)}.${extension}`;
}

async function saveWorkbook(pane: PaneContext): Promise<Text | void> {
  const sheet = await activeReport(pane);
  // The file would hold other results than the sheet that the user is looking at.
  if (!sheet.isCurrent) editable(sheet);
  const differs = sheet.missingRows.length > 0 || verify(sheet).some(isOverwritten);
  const question: Text = [
    "In dit blad zijn formules overschreven. Het bestand krijgt de oorspronkelijke formules, en kan dus andere uitkomsten geven.",
    "Formulas in this sheet are overwritten. The file gets the original ones, and so may give other results.",
  ];
  if (differs && !(await pane.confirm(question, ["Toch opslaan", "Save anyway"]))) return;
  const content = await workbookOf(sheet.input, sheet.options.language);
  await pane.workbook.handOver({ name: fileName(sheet, "xlsx"), content });
}

async function saveCase(pane: PaneContext): Promise<void> {
  const sheet = await activeReport(pane);
  const content = new TextEncoder().encode(`${JSON.stringify(writeCase(sheet.input), null, 2)}\n`);
  await pane.workbook.handOver({ name: fileName(sheet, "json"), content });
}

export function saveControls(pane: PaneContext): Child {
  const { say } = pane;
  return [
    heading(say(["Opslaan", "Save"])),
    hint(
      say([
        "De xlsx wordt opgebouwd uit de invoer, zonder uw eigen rijen of notities. Iedereen kan hem openen.",
        "The xlsx is built from the inputs, without your own rows or notes. Anyone can open it.",
      ]),
    ),
    buttonRow(
      button(say(["Als xlsx", "As xlsx"]), () => pane.act(() => saveWorkbook(pane))),
      button(say(["Als invoerbestand", "As a case file"]), () => pane.act(() => saveCase(pane))),
    ),
  ];
}
