import { failingSide, type Lever, leversOf, sideMeanings } from "../../src/design/levers";
import { attempt } from "../../src/design/trial";
import { type Calculation, governingOutcome } from "../../src/engine/calculate";
import { assumedInputs } from "../../src/engine/case";
import { type Input, scalarInputs } from "../../src/engine/report";
import {
  acceptedRisk,
  outcomeName,
  reasonOf,
  secondVerdict,
  verdictLine,
  warningsOf,
  wayToAccept,
} from "../../src/engine/result";
import { unityText } from "../../src/engine/unity-text";
import { isOurs } from "../../src/engine/verdict";
import { crossSection } from "../../src/figures/cross-section";
import { dikeFigure } from "../../src/figures/dike";
import { formatNumber, type Text } from "../../src/formula/language";
import { type Fault, valueFault } from "../../src/method/fault";
import { typedValue } from "../../src/sheet/audit/explanation";
import { placeOfFault } from "../../src/sheet/audit/place-of-fault";
import { confirming } from "../../src/sheet/edits/change-inputs";
import { checkId } from "../../src/sheet/layout/checks";
import { ids } from "../../src/sheet/layout/formulas";
import type { Position } from "../../src/sheet/model/address";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { renewing } from "../../src/site/renew";
import { reopened } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, link } from "../controls";
import { type Child, element } from "../dom";
import { drawn, paneWidth } from "../figure";
import { withoutKey } from "../plain-words";
import { applyOffer } from "../route/put-in-sheet";

export interface WhyActions {
  goTo(position: Position): void;
  refresh(): Promise<void>;
}

const mostFaults = 30;

/** The blanks that one choice fills in, such as the material's properties, give way to that choice. */
function askingForChoosers({ input: { report, input } }: OpenedSheet, faults: readonly Fault[]): Fault[] {
  const inputs = scalarInputs(report);
  const asked = faults.map((fault) => {
    const key = inputs.find(({ name }) => name === fault.key)?.definition.origin?.key;
    const isOpen = fault.isBlank && !fault.table && key !== undefined && input[key] === undefined;
    return isOpen ? valueFault(report.variables.get(key).quantity, undefined) : fault;
  });
  return [...new Map(asked.map((fault) => [fault.text[0], fault])).values()];
}

/** Why a report has its verdict, and what can be done about it. */
export function why(pane: PaneContext, sheet: OpenedSheet, { goTo, refresh }: WhyActions): Child {
  const { say, language } = pane;
  const linkTo = (words: string, position?: Position): Child => (position ? link(words, () => goTo(position)) : words);
  const { calculation, faults = [] } = attempt(sheet.input);
  const acting = (action: () => Promise<Text | void>) => (): void => pane.act(() => action().finally(refresh));

  function faultItem(fault: Fault): HTMLElement {
    const words = withoutKey(fault, language);
    return element(
      "li",
      {},
      linkTo(
        fault.isBlank ? words.replace(/: [^:]*; [^;]*$|: (ontbreekt|is missing).*/, "") : words,
        placeOfFault(sheet, fault),
      ),
    );
  }

  function leverCard({ quantity, value, effect, passing }: Lever): HTMLElement {
    const shown = (number: number): string => typedValue(number, quantity, language);
    const percent = `${effect > 0 ? "+" : "−"}${formatNumber(Math.abs(effect), language, 0)}%`;
    const apply = acting(() => applyOffer(pane, sheet, passing?.changes ?? {}));
    const sdr =
      passing?.changes.SDR === undefined ? "" : ` (SDR ${formatNumber(passing.changes.SDR as number, language)})`;
    return element(
      "div",
      { class: "answer", "data-key": quantity.key },
      element(
        "div",
        {},
        linkTo(say(quantity.label), sheet.layout.find(ids.typed(quantity.key))),
        element("div", {}, shown(value), passing && [" → ", element("strong", {}, shown(passing.value) + sdr)]),
      ),
      passing && sheet.isCurrent && button(say(["Toepassen", "Apply"]), apply),
      hint(say([`10% meer geeft ${percent} op de unity check.`, `10% more gives ${percent} on the unity check.`])),
    );
  }

  function checks(calculated: Calculation): Child {
    const { verdict } = calculated;
    if (verdict === "onvolledig" || verdict === "methode niet van toepassing") {
      const [, ...advice] =
        verdict === "onvolledig" ? [] : warningsOf({ ...calculated, assumed: [] }, language, false).slice(0, 3);
      return [reasonOf(calculated, language), ...advice].map((line) => element("p", {}, line));
    }
    const governing = governingOutcome(calculated);
    const [side, levers] = [failingSide(calculated), leversOf(renewing(sheet.input, language), calculated)];
    if (!governing) return undefined;
    const unity = unityText(governing.check.definition, governing.unity, language);
    return [
      element(
        "p",
        {},
        say(["Maatgevend: ", "Governing: "]),
        linkTo(outcomeName(governing, language), sheet.layout.find(checkId(governing.check, "unity"))),
        `, unity check ${unity}.`,
      ),
      side
        ? hint(say(sideMeanings[side]))
        : isOurs(governing.check.definition) &&
          hint(
            say([
              "Dat is een strikte waarde of een extra toets van ons.",
              "That is a strict value or an added check of ours.",
            ]),
          ),
      levers.length > 0 &&
        heading(say(side ? ["Wat helpt", "What helps"] : ["Wat het meeste uitmaakt", "What matters most"])),
      levers.map(leverCard),
      wayToAccept(calculated, language).map((line) => hint(line)),
      side &&
        sheet.input.report.route &&
        hint(
          say([
            "Een diepere of ondiepere boring zoekt u bij Tracé.",
            "Look for a deeper or shallower bore under Route.",
          ]),
        ),
    ];
  }

  function assumptions(inputs: readonly Input[]): Child {
    const confirm = (some: readonly Input[]): (() => void) =>
      acting(async () => {
        await pane.workbook.editSheet(sheet.snapshot.name, confirming(await reopened(pane, sheet), some));
        return ["Bevestigd.", "Confirmed."];
      });
    const rows = inputs.map((input) => {
      const { label, key } = input.quantity;
      const yes = link(say(["bevestig", "confirm"]), confirm([input]));
      yes.ariaLabel = `${say(["bevestig", "confirm"])} ${say(label)}`;
      const cells = [
        linkTo(say(label), sheet.layout.find(ids.typed(key))),
        typedValue(sheet.input.input[key] as number, input.quantity, language),
        sheet.isCurrent && yes,
      ];
      return element(
        "tr",
        {},
        cells.map((cell) => element("td", {}, cell)),
      );
    });
    return [
      heading(say(["Aangenomen", "Assumed"])),
      hint(
        say([
          "Deze waarden komen uit een gepubliceerd rapport. Bevestig ze, of typ de uwe.",
          "These values come from a published report. Confirm them, or type your own.",
        ]),
      ),
      element("table", {}, rows),
      sheet.isCurrent && buttonRow(button(say(["Bevestig alle", "Confirm all"]), confirm(inputs))),
    ];
  }

  const assumed = assumedInputs(sheet.input);
  const [blank, wrong] = [true, false].map((isBlank) =>
    askingForChoosers(sheet, faults)
      .filter((fault) => Boolean(fault.isBlank) === isBlank)
      .slice(0, mostFaults),
  ) as [Fault[], Fault[]];
  const listed = (title: Text, some: readonly Fault[]): Child =>
    some.length > 0 && [heading(say(title)), element("ul", { class: "findings" }, some.map(faultItem))];
  return [
    element("p", { class: "result" }, verdictLine(calculation, language)),
    calculation &&
      [...secondVerdict(calculation, language), ...acceptedRisk(calculation, language)].map((line) =>
        element("p", {}, line),
      ),
    !sheet.isCurrent &&
      hint(say(["Volgens deze versie; het blad zelf is ouder.", "By this version; the sheet itself is older."])),
    listed(["Dit klopt niet", "This is wrong"], wrong),
    listed(["Dit ontbreekt nog", "This is still missing"], blank),
    calculation && checks(calculation),
    assumed.length > 0 && assumptions(assumed),
    calculation &&
      [crossSection, dikeFigure]
        .flatMap((draw) => draw(calculation, language, paneWidth) ?? [])
        .map((figure) => [heading(figure.title), drawn(figure)]),
  ];
}
