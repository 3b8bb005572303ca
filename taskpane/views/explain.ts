import type { Report } from "../../src/engine/report";
import { symbolRuns } from "../../src/formula/print-text";
import { addressOf, type Position } from "../../src/sheet/model/address";
import { areasOf, callIn, explainCall } from "../../src/sheet/audit/explain-call";
import { explainInReport } from "../../src/sheet/audit/explain-report";
import type { ArgumentShown, CellExplanation, Link } from "../../src/sheet/audit/explanation";
import { type OpenedSheet, openSheet } from "../../src/sheet/stored/open";
import { reportOnSheet } from "../active-report";
import type { PaneContext, View } from "../context";
import { heading, hint, link } from "../controls";
import { type Child, element, fill, richText } from "../dom";
import { plainWords } from "../plain-words";
import { typeset } from "../typeset";
import type { SelectedCell } from "../workbook";
import { basisNote } from "./function-form";
import { verdictId } from "../../src/sheet/layout/verdict";
import { inputHelp } from "./input-help";
import { why } from "./why";

async function explanationOf(
  pane: PaneContext,
  cell: SelectedCell,
  sheet?: OpenedSheet,
): Promise<CellExplanation | undefined> {
  const { workbook, language } = pane;
  const inReport = sheet && explainInReport(sheet, cell, language);
  if (inReport) return inReport;
  const call = callIn(cell.formula ?? "", cell.sheet);
  if (!call) return undefined;
  const areas = areasOf(call);
  const values = await workbook.readAreas(areas);
  return explainCall(
    call,
    (area) => values[areas.indexOf(area)] ?? [],
    language,
    call.isWhole ? cell.value : undefined,
  );
}

function shown(
  pane: PaneContext,
  explanation: CellExplanation,
  follow: (target: Link) => void,
  report?: Report,
): Child {
  const { say } = pane;
  const { quantity, result, location, step, basis, branch, formulas, filledIn, notes, warning, args } = explanation;
  const argumentRow = ({ quantity: { symbol, label }, value, links }: ArgumentShown): HTMLElement => {
    const [only] = links.length === 1 ? links : [];
    const name = only
      ? link(say(label), () => follow(only))
      : [say(label), links.map((each) => [" ", link(addressOf(each), () => follow(each))])];
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, richText(symbolRuns(symbol))),
      element("td", {}, name),
      element("td", {}, value),
    );
  };
  return [
    heading(say(quantity.label) + (location ? ` (${location})` : "")),
    element("p", { class: "result" }, richText(symbolRuns(quantity.symbol)), quantity.symbol && " = ", result),
    warning && element("p", { class: "alert" }, warning),
    branch && hint(say(["Geval: ", "Case: "]), richText(branch)),
    formulas.slice(0, 1).map(typeset),
    filledIn && typeset(filledIn),
    formulas.slice(1).map(typeset),
    explanation.input && report && inputHelp(pane, report, explanation.input),
    notes.map((note) => element("p", {}, note)),
    basis && basisNote(pane, [basis], step?.source),
    basis && explanation.origin && hint(explanation.origin),
    step && hint(element("code", {}, `NEN.${step.fn}`)),
    args.length > 0 && element("table", { class: "arguments" }, args.map(argumentRow)),
  ];
}

const settleTime = 150;

export const explainView: View = {
  render(pane) {
    const content = element("div", { class: "explanation" });
    const trail: Link[] = [];
    let latest = 0;

    const goTo = (target: Link): void => pane.act(() => pane.workbook.select(target.sheet, target).then(refresh));

    async function refresh(): Promise<void> {
      const request = ++latest;
      // Arrow keys give a burst of selections, and only the last one counts.
      await new Promise((resolve) => setTimeout(resolve, settleTime));
      if (request !== latest) return;
      let children: Child;
      try {
        const cell = await pane.workbook.selectedCell();
        const sheet =
          (await reportOnSheet(pane, cell.sheet)) && (await openSheet(await pane.workbook.readSheet(cell.sheet)));
        const explanation = await explanationOf(pane, cell, sheet);
        const follow = (target: Link): void => (trail.push(cell), goTo(target));
        const followHere = (position: Position): void => follow({ ...position, sheet: cell.sheet });
        const verdict = sheet?.layout.find(verdictId);
        const toVerdict = explanation &&
          verdict && [" · ", link(pane.say(["waarom dit oordeel?", "why this verdict?"]), () => followHere(verdict))];
        const nothing = hint(
          pane.say([
            "Selecteer een invoer, stap of toets in een rapport, of een cel met een NEN-functie.",
            "Select an input, step or check in a report, or a cell with a NEN function.",
          ]),
        );
        const back = trail.length > 0 && [
          " · ",
          link(pane.say(["← terug", "← back"]), () => goTo(trail.pop() ?? cell)),
        ];
        children = [
          hint(`${cell.sheet}!${addressOf(cell)}`, back, toVerdict),
          explanation
            ? shown(pane, explanation, follow, sheet?.input.report)
            : sheet
              ? why(pane, sheet, { goTo: followHere, refresh })
              : nothing,
        ];
      } catch (error) {
        children = plainWords(error, pane.language).map((line) => element("p", { class: "alert" }, line));
      }
      if (request === latest) fill(content, children);
    }

    return { content, onSelection: () => void refresh() };
  },
};
