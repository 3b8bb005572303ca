import { remarksOf } from "../../src/engine/result";
import type { View } from "../context";
import { button, buttonRow, heading, hint } from "../controls";
import { element, fill } from "../dom";
import type { Seen, SeenReport } from "../seen";
import { noReport } from "../stored-fields";
import { selectedCell } from "./explain";
import { suggestions } from "./suggestions";
import { sweepControls } from "./sweep";
import { whatHelps } from "./what-helps";
import { drawingsOf, warningList, why } from "./why";

/** Why this verdict, what helps, sizing and sweeps; and above those, the selected cell explained. */
export const resultView: View = {
  render(pane) {
    const { say, language } = pane;
    const [cell, helps, sizing, sweep] = [
      selectedCell(pane),
      whatHelps(pane),
      suggestions(pane, "sizing"),
      sweepControls(pane),
    ];
    const [reason, warnings, drawings] = [element("div", { "data-key": "why" }), element("div"), element("div")];
    let shown: SeenReport | undefined;
    const absent = element(
      "div",
      {},
      noReport(pane),
      hint(
        say([
          "Een cel met een NEN-functie wordt hier uitgelegd zodra u die selecteert.",
          "A cell with a NEN function is explained here once you select it.",
        ]),
      ),
    );
    const draft = hint(
      say([
        "Bij Invoer staat een wijziging die nog niet in het blad staat. Het resultaat volgt zodra zij erin staat.",
        "Input has a change that is not in the sheet yet. The result follows once it is.",
      ]),
    );
    const own = element(
      "div",
      {},
      heading(say(["Waarom dit oordeel", "Why this verdict"])),
      reason,
      helps.node,
      warnings,
      drawings,
      heading(say(["Ontwerpen", "Sizing"])),
      hint(
        say([
          "Elk antwoord varieert één invoer, en laat de andere zoals ze zijn.",
          "Each answer varies one input, and leaves the others as they are.",
        ]),
      ),
      buttonRow(button(say(["Zoek wat voldoet", "Find what passes"]), () => shown && sizing.find(shown.sheet))),
      sizing.node,
      sweep.controls,
    );

    function follow(seen: Seen): void {
      const { report } = seen;
      void cell.follow(seen);
      const hasDraft = Boolean(report && pane.drafts.of(report.sheet.snapshot.name));
      [absent.hidden, draft.hidden, own.hidden] = [Boolean(report), !hasDraft, !report || hasDraft];
      if (report === shown) return;
      shown = report;
      // An answer goes when its inputs change.
      sizing.clear();
      helps.follow(report);
      if (!report) return;
      const { calculation } = report;
      const lines = calculation?.verdict.startsWith("voldoet")
        ? remarksOf(calculation, language, ({ effect }) => effect === "warning")
        : [];
      fill(reason, why(pane, report));
      fill(warnings, lines.length > 0 && [heading(say(["Waarschuwingen", "Warnings"])), warningList(lines)]);
      fill(drawings, drawingsOf(pane, report));
      sweep.showReport(report.sheet.input.report);
    }
    return { content: element("div", {}, cell.node, absent, draft, own), follow };
  },
};
