import type { Guide } from "../../src/engine/definition";
import type { Report } from "../../src/engine/report";
import { examples } from "../../src/reports/examples";
import { reports, reportWithId } from "../../src/reports/reports";
import type { Form } from "../../src/sheet/stored/marker";
import type { PaneContext, View } from "../context";
import { button, buttonRow, heading, hint, labelled, optionsOf, select } from "../controls";
import { element, fill } from "../dom";
import { fileButton } from "../files";
import type * as Inserting from "../insert";
import { selfTestControls } from "./self-test";

/** Laying out a sheet is loaded when it is first needed, to keep the first load small. */
const inserting = (): Promise<typeof Inserting> => import("../insert");

function quickStart(
  pane: PaneContext,
  report: Report,
  guide: Guide,
  form: () => Form,
): { node: HTMLElement; ready?: Promise<void> } {
  const { say } = pane;
  let isAsking = false;
  const begin = button(say(["Begin met vragen", "Start with questions"]), () => pane.act(ask), "primary");
  const node = element("div", {}, hint(say(guide.invitation)), buttonRow(begin));
  async function ask(): Promise<void> {
    fill(node, (await import("./guided")).guidedForm(pane, report, guide, form));
    isAsking = true;
  }
  return { node, ready: pane.carriedOver(`asking ${report.id}`, () => isAsking) ? ask() : undefined };
}

export const reportView: View = {
  render(pane) {
    const { say } = pane;
    const kind = select(
      reports.map(({ id, name }) => [id, say(name)]),
      showReport,
    );
    const start = select([]);
    const form = select([
      ["functions", say(["NEN-functies", "NEN functions"])],
      ["plain", say(["Gewone Excel-formules", "Plain Excel formulas"])],
    ]);
    const standing = hint();
    const chosen = (): Report => reportWithId(kind.value) as Report;

    function showReport(): void {
      const own = examples.flatMap(({ name, file }, index) =>
        file.report === kind.value ? [[String(index), say(name)] as const] : [],
      );
      const published = element(
        "optgroup",
        { label: say(["Gepubliceerde voorbeelden", "Published examples"]) },
        optionsOf(own),
      );
      fill(start, optionsOf([["", say(["Leeg blad", "Empty sheet"])]]), published);
      start.value = "";
      fill(standing, say(chosen().standing));
    }

    function insert(): void {
      const example = start.value ? examples[Number(start.value)] : undefined;
      pane.act(async () => (await inserting()).insertNew(pane, chosen(), example?.file, form.value as Form));
    }

    const quickStarts = reports.flatMap((report) =>
      report.guide ? [quickStart(pane, report, report.guide, () => form.value as Form)] : [],
    );

    showReport();
    const content = element(
      "div",
      {},
      heading(say(["Snel beginnen", "Quick start"])),
      quickStarts.map(({ node }) => node),
      heading(say(["Nieuw rapport", "New report"])),
      labelled(say(["Rapport", "Report"]), kind),
      labelled(say(["Begin met", "Start from"]), start),
      labelled(say(["Rekent met", "Calculates with"]), form),
      buttonRow(button(say(["Invoegen", "Insert"]), insert)),
      standing,
      heading(say(["Openen", "Open"])),
      hint(
        say([
          "Zet een invoerbestand (.json), of de invoer uit een werkmap, in een nieuw blad.",
          "Puts a case file (.json), or the inputs of a workbook, in a new sheet.",
        ]),
      ),
      buttonRow(
        fileButton(say(["Bestand openen…", "Open a file…"]), ".json,.xlsx", (file) =>
          pane.act(async () => (await inserting()).openFile(pane, file, form.value as Form)),
        ),
      ),
      selfTestControls(pane),
    );
    return { content, ready: Promise.all(quickStarts.map(({ ready }) => ready)).then(() => undefined) };
  },
};
