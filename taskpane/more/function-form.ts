import { blanksAsText, rangeSignature } from "../../functions/range-functions";
import type { RangeFunction } from "../../functions/ranges";
import type { Text } from "../../src/formula/language";
import { equationsOf } from "../../src/formula/print-tex";
import { symbolRuns } from "../../src/formula/print-text";
import { callFormula } from "../../src/input/typed-call";
import { argumentLimits, helpPath, inWords, signatureOf, withUnit } from "../../src/method/describe";
import { type Argument, type Basis, basisLabels, basisMeanings, ownCall, type Step } from "../../src/method/step";
import { addressOf } from "../../src/sheet/model/address";
import { isEmpty } from "../../src/sheet/model/snapshot";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, textInput } from "../controls";
import { type Child, element, richText } from "../dom";
import { typesetAll } from "../typeset";

export function basisNote({ say }: PaneContext, bases: readonly Basis[], source?: Text): HTMLElement {
  const parts = [...new Set(bases)].map((basis, index): Child => [
    index > 0 && say([" In sommige gevallen ", " In some cases "]),
    element("strong", {}, say(basisLabels[basis])),
    `: ${say(basisMeanings[basis])}.`,
  ]);
  return hint("Basis: ", parts, source && ` ${say(source)}`);
}

export function formulaOf({ say, language }: PaneContext, step: Step): Child {
  if (step.body.kind === "formula") return typesetAll(equationsOf(step.result.symbol, ownCall(step), language));
  return element("p", {}, say(inWords(step.body)));
}

async function insertCall(pane: PaneContext, formula: string): Promise<Text | void> {
  const cell = await pane.workbook.selectedCell();
  const address = addressOf(cell);
  const question: Text = [`Cel ${address} is niet leeg. Overschrijven?`, `Cell ${address} is not empty. Overwrite it?`];
  if (!isEmpty(cell) && !(await pane.confirm(question, ["Overschrijven", "Overwrite"]))) return;
  await pane.workbook.editSheet(cell.sheet, { contents: [{ row: cell.row, column: cell.column, formula }] });
  return [`De functie staat in ${address}.`, `The function is in ${address}.`];
}

/** A function's formula and arguments, with a field for each to insert the call. */
export function functionForm(pane: PaneContext, step: Step): HTMLElement {
  const { say, language } = pane;
  const fieldFor = (arg: Argument): ReturnType<typeof textInput> =>
    textInput(
      [element("strong", {}, richText(symbolRuns(arg.quantity.symbol))), ` ${withUnit(arg.quantity, language)}`],
      {
        name: arg.quantity.key,
        placeholder: argumentLimits(arg, language),
        title: argumentLimits(arg, language),
      },
    );
  const fields = step.args.map(fieldFor);
  const insert = (): void =>
    pane.act(() =>
      insertCall(
        pane,
        callFormula(
          step,
          fields.map(({ value }) => value ?? ""),
        ),
      ),
    );
  return element(
    "div",
    {},
    heading(withUnit(step.result, language)),
    element("p", {}, element("code", {}, signatureOf(step, say(["; ", ", "])))),
    formulaOf(pane, step),
    basisNote(pane, [step.basis, ...step.otherBases.map(({ basis }) => basis)], step.source),
    hint(
      say([
        "Geef per argument een waarde, of een celadres zoals B4.",
        "For each argument give a value, or a cell address such as B4.",
      ]),
    ),
    fields,
    buttonRow(
      button(say(["In de cel zetten", "Put in the cell"]), insert, "primary"),
      element("a", { href: helpPath(step.fn), target: "_blank", rel: "noopener" }, "Help"),
    ),
  );
}

/** These take ranges, which are easier to point at in the sheet than to type here. */
export function rangeFunctionHelp({ say }: PaneContext, described: RangeFunction): HTMLElement {
  const rows = described.parameters.map(({ name, description }) =>
    element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, say(description))),
  );
  return element(
    "div",
    {},
    heading(say(described.description)),
    element("p", {}, element("code", {}, `=${rangeSignature(described, say(["; ", ", "]))}`)),
    element("table", {}, rows),
    hint(say(blanksAsText)),
  );
}
