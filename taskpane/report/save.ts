import { inBoth, say as sayIn, type Text } from "../../src/formula/language";
import { writeCase } from "../../src/input/case-file";
import { refusal } from "../../src/method/fault";
import { author, project } from "../../src/method/project";
import { requireNoFindings } from "../../src/sheet/audit/cleared";
import { isOverwritten } from "../../src/sheet/audit/finding";
import { verify } from "../../src/sheet/audit/verify";
import { workbookOf } from "../../src/sheet/files";
import { editable, whole } from "../../src/sheet/stored/open";
import { activeReport, type ActiveReport, checkedReport, unchanged } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, link } from "../controls";
import { type Child, fill } from "../dom";
import { bytesOf, fileButton } from "../files";

const longestName = 80;

function fileName({ input, snapshot }: ActiveReport, extension: string): string {
  const parts = [input.input.project, input.input.part].filter((part) => typeof part === "string");
  return `${(parts.join(" - ") || snapshot.name).slice(0, longestName)}.${extension}`;
}

/** A file holds what the sheet holds, which is not what the pane shows while that has a draft. */
function refuseDraft({ drafts }: PaneContext, { snapshot }: ActiveReport): void {
  const [nl, en] = drafts.of(snapshot.name) ?? [];
  if (nl)
    throw refusal([
      `Bij Invoer staat een wijziging die nog niet in het blad staat. ${nl}.`,
      `Input has a change that is not in the sheet yet. ${en}.`,
    ]);
}

async function saveWorkbook(pane: PaneContext): Promise<Text | void> {
  const sheet = await activeReport(pane);
  refuseDraft(pane, sheet);
  // The file would hold other results than the sheet that the user is looking at.
  if (!sheet.isCurrent) editable(sheet);
  const differs = sheet.missingRows.length > 0 || verify(sheet).some(isOverwritten);
  const question: Text = [
    "In dit blad zijn formules overschreven. Het bestand krijgt de oorspronkelijke formules, en kan dus andere uitkomsten geven.",
    "Formulas in this sheet are overwritten. The file gets the original ones, and so may give other results.",
  ];
  if (differs && !(await pane.confirm(question, ["Toch opslaan", "Save anyway"]))) return;
  if (differs) await unchanged(pane, sheet);
  const content = await workbookOf(sheet.input, sheet.options.language);
  await pane.workbook.handOver({ name: fileName(sheet, "xlsx"), content });
}

/** Whether the report has a project name and an author, or may go without. Their fields stand under the button. */
async function isNamed(pane: PaneContext, sheet: ActiveReport): Promise<boolean> {
  const missing = [project, author].filter(({ key }) => sheet.input.input[key] === undefined);
  const [nl, en] = inBoth((language) =>
    missing.map(({ label }) => sayIn(label, language)).join(sayIn([" en ", " and "], language)),
  );
  const question: Text = [
    `Nog niet ingevuld: ${nl}. Vul dat hieronder in, en druk dan opnieuw op de knop.`,
    `Not filled in yet: ${en}. Type that below, and then press the button again.`,
  ];
  if (missing.length === 0) return true;
  return (
    (await pane.confirm(question, ["Toch zonder maken", "Make it without"])) && Boolean(await unchanged(pane, sheet))
  );
}

async function saveReport(pane: PaneContext, logo?: Uint8Array): Promise<void> {
  const { sheet, findings } = await checkedReport(pane);
  refuseDraft(pane, sheet);
  requireNoFindings(whole(sheet), findings);
  if (!(await isNamed(pane, sheet))) return;
  const content = await (await import("../../src/document/file")).wordReportOf(sheet.input, pane.language, logo);
  await pane.workbook.handOver({ name: fileName(sheet, "docx"), content });
}

export function wordControls(pane: PaneContext): Child {
  const { say } = pane;
  let logo: { name: string; bytes: Uint8Array } | undefined = pane.carriedOver("logo", () => logo);
  const chosen = hint();
  function show(now: typeof logo): void {
    logo = now;
    fill(chosen, now && [`Logo: ${now.name} · `, link(say(["zonder logo", "no logo"]), () => show(undefined))]);
  }
  async function take(file: File): Promise<void> {
    const { bytes } = (await import("../../src/document/logo")).readLogo(await bytesOf(file));
    show({ name: file.name, bytes });
  }
  show(logo);
  return [
    heading(say(["Indienen", "Hand in"])),
    hint(
      say([
        "Controleert het blad, en maakt dan het rapport met formules en figuren.",
        "Checks the sheet, and then makes the report with equations and figures.",
      ]),
    ),
    buttonRow(
      button(
        say(["Rapport in Word", "Report in Word"]),
        () => pane.act(() => saveReport(pane, logo?.bytes)),
        "primary",
      ),
      fileButton("Logo…", ".png,.jpg,.jpeg", (file) => pane.act(() => take(file))),
    ),
    chosen,
  ];
}

async function saveCase(pane: PaneContext): Promise<void> {
  const sheet = await activeReport(pane);
  refuseDraft(pane, sheet);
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
