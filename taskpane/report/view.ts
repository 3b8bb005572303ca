import { scalarInputs } from "../../src/engine/report";
import { uncheckedIn, uncheckedLine, warningsOf } from "../../src/engine/result";
import type { PaneContext, View } from "../context";
import { heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import type { Seen, SeenReport } from "../seen";
import { noReport, storedFields } from "../stored-fields";
import { verifyControls } from "./findings";
import { saveControls, wordControls } from "./save";

function openPoints({ say, language }: PaneContext, { calculation }: SeenReport): Child {
  if (!calculation) return hint(say(["De invoer is nog niet compleet.", "The inputs are not complete yet."]));
  const lines = [
    ...warningsOf(calculation, language, false),
    uncheckedLine(uncheckedIn(calculation, language), language),
  ];
  return element(
    "ul",
    { class: "findings" },
    lines.map((line) => element("li", {}, line)),
  );
}

/** The project's fields, what is still open, the check of the sheet, and the files to hand in. */
export const reportView: View = {
  render(pane) {
    const { say } = pane;
    const [fields, points, checking, absent] = [
      storedFields(pane),
      element("div"),
      verifyControls(pane),
      noReport(pane),
    ];
    const own = element(
      "div",
      {},
      wordControls(pane),
      heading("Project"),
      fields.node,
      heading(say(["Open punten", "Open points"])),
      points,
      checking.controls,
      saveControls(pane),
    );
    let shown: SeenReport | undefined;

    function follow({ report }: Seen): void {
      [absent.hidden, own.hidden] = [Boolean(report), !report];
      if (report === shown) return;
      shown = report;
      checking.clear();
      if (!report) return;
      const { sheet } = report;
      const ofProject = scalarInputs(sheet.input.report).filter(
        ({ definition }) => definition.help.source === "project",
      );
      fields.show(sheet, sheet.isCurrent ? ofProject : []);
      fill(points, openPoints(pane, report));
    }
    return { content: element("div", {}, absent, own), follow };
  },
};
