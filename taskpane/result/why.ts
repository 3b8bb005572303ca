import { failingSide, sideMeanings } from "../../src/design/levers";
import { type Calculation, governingOutcome, type Outcome } from "../../src/engine/calculate";
import { chartsOf } from "../../src/engine/chart-points";
import { acceptedRisk, outcomeName, reasonOf, secondVerdict, warningsOf } from "../../src/engine/result";
import { unityText } from "../../src/engine/unity-text";
import { reasonLeads, strictMeaning } from "../../src/engine/verdict";
import { chartFigure } from "../../src/figures/chart";
import { crossSection } from "../../src/figures/cross-section";
import { dikeFigure } from "../../src/figures/dike";
import { reportChart } from "../../src/figures/report-chart";
import { inBoth, say as sayIn, type Text } from "../../src/formula/language";
import { checkId } from "../../src/sheet/layout/checks";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { cellLink } from "../cell-link";
import type { PaneContext } from "../context";
import { heading, hint } from "../controls";
import { type Child, element } from "../dom";
import { drawn, paneWidth } from "../figure";
import { withoutKey } from "../plain-words";
import type { SeenReport } from "../seen";
function governingLine(pane: PaneContext, sheet: OpenedSheet, outcome: Outcome, lead: Text): HTMLElement {
  const { check, unity } = outcome;
  const name = cellLink(pane, sheet, outcomeName(outcome, pane.language), sheet.layout.find(checkId(check, "unity")));
  return element("p", {}, pane.say(lead), name, `, unity check ${unityText(check.definition, unity, pane.language)}.`);
}

function reasons(pane: PaneContext, sheet: OpenedSheet, calculation: Calculation): Child {
  const { say, language } = pane;
  const { verdict, outcomes } = calculation;
  const governing = governingOutcome(calculation);
  if (verdict === "onvolledig" || verdict === "methode niet van toepassing" || !governing) {
    const [, ...advice] =
      verdict === "onvolledig" ? [] : warningsOf({ ...calculation, assumed: [] }, language, false).slice(0, 3);
    return [reasonOf(calculation, language), ...advice].map((line) => element("p", {}, line));
  }
  const plain = outcomes.filter(({ status, check }) => status === "voldoet niet" && check.definition.plainly);
  const side = failingSide(calculation);
  const second = secondVerdict(calculation, language);
  return [
    plain.map((outcome) =>
      governingLine(
        pane,
        sheet,
        outcome,
        inBoth(
          (each) => `${sayIn(outcome.check.definition.plainly as Text, each)} ${sayIn(["Toets: ", "Check: "], each)}`,
        ),
      ),
    ),
    !plain.includes(governing) && governingLine(pane, sheet, governing, reasonLeads.governing),
    (governing.check.definition.origin === "strict" || second.length > 0) && hint(say(strictMeaning)),
    side && hint(say(sideMeanings[side])),
    [...second, ...acceptedRisk(calculation, language)].map((line) => element("p", {}, line)),
  ];
}

/** Why a report has its verdict. */
export function why(pane: PaneContext, { sheet, calculation, toMend }: SeenReport): Child {
  if (calculation) return reasons(pane, sheet, calculation);
  const [first] = toMend;
  const waiting: Text = [
    "Er is nog niet gerekend. Bij Invoer staat wat daarvoor nodig is.",
    "Nothing is calculated yet. Input shows what that takes.",
  ];
  return [element("p", {}, pane.say(waiting)), first && hint(withoutKey(first, pane.language))];
}

export const warningList = (lines: readonly string[]): HTMLElement =>
  element(
    "ul",
    { class: "findings" },
    lines.map((line) => element("li", {}, line)),
  );

export function drawingsOf({ language }: PaneContext, { sheet, calculation }: SeenReport): Child {
  if (!calculation) return undefined;
  const profiles = chartsOf(calculation.report)
    .filter(({ ground }) => ground)
    .map((chart) =>
      chartFigure(reportChart(calculation, chart, sheet.input.site, language), { width: paneWidth }, language),
    );
  const figures = [crossSection, dikeFigure].flatMap((draw) => draw(calculation, language, paneWidth) ?? []);
  return [...profiles, ...figures].map((figure) => [heading(figure.title), drawn(figure)]);
}
