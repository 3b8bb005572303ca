import { guidedCase } from "../../src/design/guided";
import type { Guide, GuidedQuestion } from "../../src/engine/definition";
import type { Report } from "../../src/engine/report";
import { validate } from "../../src/engine/validate";
import { inBoth, say as sayIn, type Text } from "../../src/formula/language";
import type { Scalar } from "../../src/formula/tree";
import { shifted } from "../../src/input/units";
import { InputError, missing } from "../../src/method/fault";
import { between, type Quantity } from "../../src/method/quantity";
import { typedValue } from "../../src/sheet/audit/explanation";
import type { Form } from "../../src/sheet/stored/marker";
import type { PaneContext } from "../context";
import { button, buttonRow, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { fieldFor } from "../fields";
import { insertReport } from "../insert";
import { inputHelp } from "./input-help";

function asAsked(quantity: Quantity, { label = quantity.label, unit }: GuidedQuestion): Quantity {
  if (!unit) return { ...quantity, label };
  const [min, max] = [quantity.range.min, quantity.range.max].map((end) => shifted(end as number, -unit.shift));
  return { ...quantity, label, unit: unit.name, range: between(min as number, max as number) };
}

/** Asks what an engineer knows, and offers published values for the rest. */
export function guidedForm(pane: PaneContext, report: Report, guide: Guide, form: () => Form): Child {
  const { say, language } = pane;
  const quantityOf = (key: string): Quantity => report.variables.get(key).quantity;
  const rows = guide.questions.map((pair) =>
    pair.map((question) => {
      const quantity = asAsked(quantityOf(question.key), question);
      return { ...question, label: quantity.label, ...fieldFor(pane, quantity) };
    }),
  );
  const fields = rows.flat();
  const help = element("div");
  for (const { key, control } of fields) {
    const input = report.inputs.find(({ name }) => name === key);
    control.addEventListener("focusin", () => fill(help, input && inputHelp(pane, report, input)));
  }
  const offered = Object.entries(guide.offers({})).map(([key, value]) => {
    const box = element<HTMLInputElement>("input", { type: "checkbox", value: key });
    const quantity = quantityOf(key);
    return {
      box,
      node: element("label", {}, box, `${say(quantity.label)}: ${typedValue(value as Scalar, quantity, language)}`),
    };
  });

  async function insert(): Promise<Text> {
    const answers = Object.fromEntries(
      fields.map(({ key, unit, read }) => {
        const value = read();
        return [key, unit && typeof value === "number" ? shifted(value, unit.shift) : value];
      }),
    );
    const confirmed = offered.filter(({ box }) => box.checked).map(({ box }) => box.value);
    const input = guidedCase(report, answers, confirmed);
    const unanswered = fields.filter(({ key, isNeeded }) => isNeeded && answers[key] === undefined);
    const faults = unanswered.length
      ? unanswered.map(({ label }) => ({ text: inBoth((each) => `${sayIn(label, each)}: ${sayIn(missing, each)}`) }))
      : validate(input).faults.filter(({ key = "", isBlank }) => !isBlank || key in answers);
    if (faults.length) throw new InputError(faults);
    await insertReport(pane, input, form());
    return [
      "Het rapport is ingevoegd. Bij Uitleg ziet u waarom het wel of niet voldoet, en bevestigt u de aannamen.",
      "The report is inserted. Explain tells why it passes or not, and lets you confirm what is assumed.",
    ];
  }

  return [
    rows.map((pair) =>
      element(
        "div",
        { class: "side-by-side" },
        pair.map(({ node }) => node),
      ),
    ),
    element(
      "details",
      {},
      element(
        "summary",
        {},
        say([
          `Voor de rest: ${offered.length} waarden uit een gepubliceerd rapport`,
          `For the rest: ${offered.length} values from a published report`,
        ]),
      ),
      hint(
        say(guide.source),
        " ",
        say([
          "Vink aan wat ook voor u geldt. De andere blijven gemerkt als aangenomen.",
          "Tick what holds for you too. The others stay marked as assumed.",
        ]),
      ),
      element(
        "div",
        { class: "choices stacked" },
        offered.map(({ node }) => node),
      ),
    ),
    buttonRow(button(say(["Maak het rapport", "Make the report"]), () => pane.act(insert), "primary")),
    help,
  ];
}
