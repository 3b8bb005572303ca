import { rangeFunctions } from "../../functions/range-functions";
import type { Report } from "../../src/engine/report";
import { symbolRuns } from "../../src/formula/print-text";
import { steps } from "../../src/method/steps";
import { areasOf, callIn, explainCall, misspeltIn } from "../../src/sheet/audit/explain-call";
import { explainInReport } from "../../src/sheet/audit/explain-report";
import type { ArgumentShown, CellExplanation, Link } from "../../src/sheet/audit/explanation";
import { verdictId } from "../../src/sheet/layout/verdict";
import { addressOf } from "../../src/sheet/model/address";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import type { PaneContext } from "../context";
import { heading, hint, link } from "../controls";
import { type Child, element, fill, richText } from "../dom";
import { inputHelp } from "../input-help";
import { basisNote } from "../more/function-form";
import { plainWords } from "../plain-words";
import type { Seen } from "../seen";
import { typeset } from "../typeset";
import type { SelectedCell } from "../workbook";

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

const functionNames = [...steps, ...rangeFunctions].map(({ fn }) => fn);

/** The selected cell explained, with a trail back to the inputs. It is empty for a cell that has nothing to explain. */
export function selectedCell(pane: PaneContext): { node: HTMLElement; follow(seen: Seen): Promise<void> } {
  const node = element("div", { class: "explanation" });
  const trail: Link[] = [];
  let latest = 0;
  const goTo = (target: Link): void => pane.act(() => pane.workbook.select(target.sheet, target));

  async function contentFor(cell: SelectedCell, sheet?: OpenedSheet): Promise<Child> {
    const misspelt = misspeltIn(cell.formula ?? "", functionNames);
    const explanation = misspelt ? undefined : await explanationOf(pane, cell, sheet);
    if (!misspelt && !explanation) return undefined;
    const follow = (target: Link): void => (trail.push(cell), goTo(target));
    const verdict = sheet?.layout.find(verdictId);
    const links = [
      trail.length > 0 && link(pane.say(["← terug", "← back"]), () => goTo(trail.pop() ?? cell)),
      verdict &&
        link(pane.say(["naar het oordeel", "to the verdict"]), () => follow({ ...verdict, sheet: cell.sheet })),
    ];
    return [
      hint(
        `${cell.sheet}!${addressOf(cell)}`,
        links.map((each) => each && [" · ", each]),
      ),
      misspelt && element("p", { class: "alert" }, pane.say(misspelt)),
      explanation && shown(pane, explanation, follow, sheet?.input.report),
    ];
  }

  async function follow({ selected, report }: Seen): Promise<void> {
    const request = ++latest;
    const content = await (selected ? contentFor(selected, report?.sheet) : Promise.resolve(undefined)).catch(
      (error: unknown) => plainWords(error, pane.language).map((line) => element("p", { class: "alert" }, line)),
    );
    if (request === latest) fill(node, content);
  }
  return { node, follow };
}
